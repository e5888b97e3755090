import { type } from "arktype";
import { asList, flags, fromSearchParams, sorts } from "./parts.js";

export function query() {
  const { assert } = type({
    "+": "delete",
    q: "string >= 1",
    page: type("string.integer.parse").to("number >= 1").default("1"),
    size: type("string.integer.parse").to("1 <= number <= 100").default("20"),
    tags: type("string | string[]")
      .pipe(asList)
      .default(() => []),
    "done?": type.enumerated(...flags.keys()).pipe((text) => flags.get(text)),
    sort: type.enumerated(...sorts).default("new"),
  });
  return assert;
}

export const searchParams = () => fromSearchParams(query());
