// Words the `expected` of an issue. The limits here and in runtime/issues.ts keep a message under 300 characters.
import { builtInOf } from "../../ir/built-ins";
import type { Exact } from "../../ir/normal/extent";
import { isClosed } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { candidateShapesOf, containerOf, lengthsOf, type ListShape } from "../../ir/normal/sides";
import { patternsOf } from "../../ir/patterns";
import { demandsAmong, kindOfRule, showRule, type Demand } from "../../ir/rules";
import type { TemplateShape } from "../../ir/shape";
import { counted, eitherOf } from "../../ir/words";
import { cut } from "../../runtime/issues";

const MAX_EXPECTED = 110;
const MAX_LITERAL = 60;
const MAX_NAME = 30;

const KEYED_OBJECT = "an object whose key is the tag";

/** Describes what the shape takes, such as `"a" | "b" or a number`. `tags` are more values to list with its own. */
export function expectationOf(shape: Shape, tags: readonly Exact[] = []): string {
  const shapes = candidateShapesOf(shape, "wire");
  const values = [...tags, ...shapes.flatMap((one) => (one.kind === "literal" ? [one.spellings[0]] : []))];
  const isBoolean = values.includes(true) && values.includes(false);
  const named = values.filter((value) => value !== null && !(isBoolean && typeof value === "boolean"));
  const wide = [
    ...shapes.flatMap((one) => {
      const rules =
        shapes.length + tags.length > 1
          ? demandsAmong(one.rules)
              .map((rule) => (rule.value === true ? rule.keyword : showRule(rule)))
              .join(", ")
          : "";
      return describe(one).map((words) => (rules ? `${words} (${rules})` : words));
    }),
    ...(isBoolean ? ["a boolean"] : []),
    ...(values.includes(null) ? ["null"] : []),
  ];
  const distinct = [...new Set(wide)].filter((words) => words !== KEYED_OBJECT || !wide.includes("an object"));
  const others = eitherOf(distinct);
  if (named.length === 0)
    return clip(
      others || (shape.kind === "union" && shape.reason ? `nothing (${shape.reason})` : "nothing"),
      MAX_EXPECTED,
    );
  if (others === "") return listValues(named);
  return clip(`${listValues(named, Math.max(MAX_EXPECTED - others.length - 4, 40))} or ${others}`, MAX_EXPECTED);
}

export function listValues(values: readonly Exact[], room = MAX_EXPECTED): string {
  const texts = [...new Set(values)].map((value) =>
    clip(typeof value === "string" ? JSON.stringify(value) : String(value), MAX_LITERAL),
  );
  if (texts.join(" | ").length <= room) return texts.join(" | ");
  const cut = (count: number): string => `${texts.slice(0, count).join(" | ")} | … (${texts.length - count} more)`;
  let count = 1;
  while (cut(count + 1).length <= room) count++;
  return cut(count);
}

/** Returns the type name for a message such as `Unknown Fruit "Durian"`. Only a union of literals has such a name. */
export function enumNameOf(shape: Shape): string | undefined {
  return isClosed(shape) && expectationOf(shape) !== "a boolean" ? nameOf(shape) : undefined;
}

export function nameOf({ name }: Shape): string | undefined {
  return name && clip(name, MAX_NAME);
}

/**
 * Describes a rule, as in `a number of at least 1 (minimum)`. `subject` replaces the opening words, here `a number`.
 */
export function ruleExpectation(
  rule: Demand,
  subject = { string: "a string", number: "a number", array: "an array" }[kindOfRule(rule)],
): string {
  return `${clip(`${subject} ${demandOf(rule)}`, MAX_EXPECTED - 20)} (${rule.keyword})`;
}

function demandOf({ keyword, value }: Demand): string {
  switch (keyword) {
    case "minimum":
      return `of at least ${value}`;
    case "maximum":
      return `of at most ${value}`;
    case "exclusiveMinimum":
      return `above ${value}`;
    case "exclusiveMaximum":
      return `below ${value}`;
    case "multipleOf":
      return `that is a multiple of ${value}`;
    case "minLength":
      return `of at least ${counted(Number(value), "character")}`;
    case "maxLength":
      return `of at most ${counted(Number(value), "character")}`;
    case "format":
      return `that is a valid ${value}`;
    case "pattern":
      return `that matches /${value}/`;
    case "minItems":
      return `of at least ${counted(Number(value), "item")}`;
    case "maxItems":
      return `of at most ${counted(Number(value), "item")}`;
    case "uniqueItems":
      return "in which no item is repeated";
  }
}

function describe(shape: Shape): string[] {
  switch (shape.kind) {
    case "primitive":
    case "catch":
      return [{ string: "a string", number: "a number", int: "an integer" }[shape.type]];
    case "template":
      return [`a string like ${patternsOf(shape).map(showPattern).join(" and ")}`];
    case "undefined":
      return ["undefined"];
    case "nonNullish":
      return ["anything but null or undefined"];
    case "builtIn":
      if (shape.only && shape.isBare) return [shape.only.join(" | ")];
      return [shape.only ? listValues(shape.only) : builtInOf(shape).expected];
    case "codec":
      return [`a valid ${shape.codec}`];
    case "instance":
      return [`a ${shape.type}`];
    case "object":
      return ["an object"];
    case "record":
      return [shape.external ? KEYED_OBJECT : "an object"];
    case "array":
    case "tuple":
    case "set":
    case "map":
      return [containerOf(shape, "wire") === "record" ? "an object" : describeList(shape)];
    case "literal":
    case "unknown":
    case "any":
    case "union":
    case "unboxed":
      return [];
  }
}

function describeList(list: ListShape): string {
  if (list.kind === "map") return "an array of pairs";
  const { least, most } = lengthsOf(list);
  if (most === 0) return "an empty array";
  if (most === Infinity) return least === 0 ? "an array" : `an array of length ${least} or more`;
  return least === most ? `an array of length ${least}` : `an array of length ${least} to ${most}`;
}

function showPattern({ texts, holes }: TemplateShape): string {
  const escaped = texts.map((text) => JSON.stringify(text).slice(1, -1));
  return `\`${escaped.map((text, index) => (index === 0 ? text : `\${${holes[index - 1]}}${text}`)).join("")}\``;
}

function clip(text: string, length: number): string {
  const line = text.replace(
    /[\n\r\x85\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return line.length > length ? `${cut(line, 0, length - 1)}…` : line;
}
