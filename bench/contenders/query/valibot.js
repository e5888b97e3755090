import * as v from "valibot";
import { asList, flags, fromSearchParams, sorts } from "./parts.js";

const whole = (...bounds) => v.pipe(v.string(), v.transform(Number), v.integer(), ...bounds);

export function query() {
  const flag = v.transform((text) => flags.get(text.toLowerCase()));
  return v.parser(
    v.object({
      q: v.pipe(v.string(), v.minLength(1)),
      page: v.optional(whole(v.minValue(1)), "1"),
      size: v.optional(whole(v.minValue(1), v.maxValue(100)), "20"),
      tags: v.optional(v.pipe(v.unknown(), v.transform(asList), v.array(v.string())), () => []),
      done: v.optional(v.pipe(v.string(), flag, v.boolean())),
      sort: v.optional(v.picklist(sorts), "new"),
    }),
  );
}

export const searchParams = () => fromSearchParams(query());
