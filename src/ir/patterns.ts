import * as templates from "../runtime/templates";
import type { TemplateShape } from "./shape";

/** Maps each kind of template hole to the name of its test in runtime/templates.ts. A `string` hole needs no test. */
export const HOLE_TESTS = {
  number: "isNumberText",
  int: "isIntegerText",
  bigint: "isBigintText",
  uppercase: "isUppercase",
  lowercase: "isLowercase",
  capitalized: "isCapitalized",
  uncapitalized: "isUncapitalized",
} as const;

/** Tells whether a text that is known at compile time matches a template, as generated code would at run time. */
export function matchesPattern({ texts, holes }: TemplateShape, text: string): boolean {
  return templates.matchesTemplate(
    text,
    texts,
    holes.map((hole) => (hole === "string" ? null : templates[HOLE_TESTS[hole]])),
  );
}

/** Returns the template and the templates that it is intersected with. A string must match all of them. */
export function patternsOf(template: TemplateShape): TemplateShape[] {
  return [template, ...(template.also ?? [])];
}

/** Tells whether a value that is known at compile time is a string of the template's type. */
export function fitsTemplate(template: TemplateShape, value: unknown): boolean {
  return typeof value === "string" && patternsOf(template).every((pattern) => matchesPattern(pattern, value));
}
