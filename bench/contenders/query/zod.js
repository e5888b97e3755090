import * as z from "zod";
import { asList, falsy, fromSearchParams, sorts, truthy } from "./parts.js";

export function query() {
  const schema = z.object({
    q: z.string().min(1),
    page: z.coerce.number().int().min(1).default(1),
    size: z.coerce.number().int().min(1).max(100).default(20),
    tags: z.preprocess(asList, z.array(z.string())).default(() => []),
    done: z.stringbool({ truthy, falsy }).optional(),
    sort: z.enum(sorts).default("new"),
  });
  return z.compile(schema, { strict: true }).parse;
}

export const searchParams = () => fromSearchParams(query());
