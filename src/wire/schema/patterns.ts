// Templates and keys as regular expressions.
import type { Hole } from "../../ir/shape";
import type { PrimitiveForm, Template } from "../form";

const ANY = "[\\s\\S]";
const INTEGER_KEY = "^(?:0|-?[1-9]\\d*)$";
const NUMBER_KEY = "^(?!-0$)(?:-?(?:0|[1-9]\\d*)(?:\\.\\d*[1-9])?(?:e[+-]\\d+)?|NaN|-?Infinity)$";

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A hole ends where the text after it is first found, and takes one character where another hole follows at once. */
export function patternOf({ texts, holes }: Template): string {
  const parts = holes.map((hole, index) => {
    const next = texts[index + 1];
    if (index === holes.length - 1) return holeOf(hole, "") + escaped(next);
    if (next === "") return characterOf(hole);
    return holeOf(hole, next) + escaped(next);
  });
  return `^${escaped(texts[0])}${parts.join("")}$`.replace(/\[\\s\\S\]\*\$$/, "");
}

function holeOf(hole: Hole, stop: string): string {
  const before = (character: string): string => (stop ? `(?:(?!${escaped(stop)})${character})` : character);
  const [sign, digit] = [before("[+-]"), before("\\d")];
  switch (hole) {
    case "string":
    case "uppercase":
    case "lowercase":
      return `${before(characterOf(hole))}*`;
    case "capitalized":
    case "uncapitalized":
      return `(?:${before(characterOf(hole))}${before(ANY)}*)?`;
    case "int":
      return `${sign}?${digit}+`;
    case "bigint":
      return `${before("-")}?(?:${before("0")}|${before("[1-9]")}${digit}*)`;
    case "number": {
      const point = before("\\.");
      return `${sign}?(?:${digit}+(?:${point}${digit}*)?|${point}${digit}+)(?:${before("[eE]")}${sign}?[12]?${digit}{1,2})?`;
    }
  }
}

function characterOf(hole: Hole): string {
  if (hole === "string") return ANY;
  if (hole === "uppercase" || hole === "capitalized") return "\\P{Changes_When_Uppercased}";
  return hole === "lowercase" || hole === "uncapitalized" ? "\\P{Changes_When_Lowercased}" : "\\d";
}

/** Of the keys that the form takes, its rules aside. Nothing where that is every key. */
export function keyPatternOf({ kind, templates = [] }: PrimitiveForm): string | undefined {
  if (kind !== "string") return kind === "int" ? INTEGER_KEY : NUMBER_KEY;
  return templates.length > 1 ? templates.map((one) => `(?=${patternOf(one)})`).join("") : templates.map(patternOf)[0];
}
