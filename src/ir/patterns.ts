import * as templates from "../runtime/templates";
import type { TemplateShape } from "./shape";

/** Each hole that not every text fills, with the name of its test in runtime/templates.ts. */
export const HOLE_TESTS = {
  number: "isNumberText",
  int: "isIntegerText",
  bigint: "isBigintText",
  uppercase: "isUppercase",
  lowercase: "isLowercase",
  capitalized: "isCapitalized",
  uncapitalized: "isUncapitalized",
} as const;

/** What generated code would find of a text that is known at compile time. */
export function matchesPattern({ texts, holes }: TemplateShape, text: string): boolean {
  return templates.matchesTemplate(
    text,
    texts,
    holes.map((hole) => (hole === "string" ? null : templates[HOLE_TESTS[hole]])),
  );
}
