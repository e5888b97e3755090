// Turns templates and keys into regular expressions. Many validators are built on RE2, so the patterns avoid what RE2
// lacks: lookahead, `\P{…}` for letter case, and counts above 1000.
import type { Hole } from "../../ir/shape";
import type { PrimitiveForm, Template } from "../form";

/**
 * Without lookahead, some templates have no exact pattern. The wide pattern then accepts more strings than the
 * template, and the narrow pattern accepts fewer. For most templates, the two patterns are the same.
 */
export type Reach = "wide" | "narrow";

/** An intersection of templates has no narrow pattern. */
export interface KeyPatterns {
  readonly wide: string;
  readonly narrow?: string;
}

const ANY = "[\\s\\S]";
const INTEGER_KEY = "^(?:0|-?[1-9]\\d*)$";
const NUMBER_KEY = "^(?:0|-?(?:[1-9]\\d*(?:\\.\\d*[1-9])?|0\\.\\d*[1-9])(?:e[+-]\\d+)?|NaN|-?Infinity)$";
const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join("");

/**
 * Returns the pattern for a template. A hole ends at the first occurrence of the text that follows it. A hole that is
 * directly followed by another hole matches one character.
 */
export function patternOf({ texts, holes }: Template, reach: Reach): string {
  const parts = holes.map((hole, index) => {
    const next = texts[index + 1];
    if (index === holes.length - 1) return holeOf(hole, "", reach) + escaped(next);
    if (next === "") return characterOf(hole, "", reach);
    const [first, second] = next;
    // If only `string` holes are left, ending this hole later matches no additional strings.
    const mayEndLater = reach === "wide" || holes.slice(index).every((one) => one === "string");
    return holeOf(hole, second && mayEndLater ? "" : first, reach) + escaped(next);
  });
  return `^${escaped(texts[0])}${parts.join("")}$`.replace(/\[\\s\\S\]\*\$$/, "");
}

/** Returns the pattern for one hole. `barred` is a character that the hole must not contain, or an empty string. */
function holeOf(hole: Hole, barred: string, reach: Reach): string {
  const oneOf = (characters: string): string => classOf(characters.replace(barred, ""));
  const [sign, digit] = [oneOf("+-"), oneOf("0123456789")];
  switch (hole) {
    case "string":
    case "uppercase":
    case "lowercase":
      return `${characterOf(hole, barred, reach)}*`;
    case "capitalized":
    case "uncapitalized":
      return `(?:${characterOf(hole, barred, reach)}${characterOf("string", barred, reach)}*)?`;
    case "int":
      return `${sign}?${digit}+`;
    case "bigint":
      return `${oneOf("-")}?(?:${oneOf("0")}|${oneOf("123456789")}${digit}*)`;
    case "number": {
      const point = oneOf(".");
      return `${sign}?(?:${digit}+(?:${point}${digit}*)?|${point}${digit}+)(?:${oneOf("eE")}${sign}?${oneOf("12")}?${digit}{1,2})?`;
    }
  }
}

/**
 * Returns the pattern for one character of a hole. Letter case is only checked for ASCII. A wide pattern accepts all
 * other characters, and a narrow pattern accepts none of them.
 */
function characterOf(hole: Hole, barred: string, reach: Reach): string {
  if (hole === "string") return barred ? `[^${inClass(barred)}]` : ANY;
  if (hole === "int" || hole === "bigint" || hole === "number") return "\\d";
  const otherCase = hole === "uppercase" || hole === "capitalized" ? "a-z" : "A-Z";
  if (reach === "wide") return `[^${otherCase}${inClass(barred)}]`;
  return classOf(PRINTABLE_ASCII.replace(new RegExp(`[${otherCase}${inClass(barred)}]`, "gu"), ""));
}

/** Returns a pattern that matches any one of the characters. Three or more consecutive characters become a range. */
function classOf(characters: string): string {
  if (characters === "") return "[^\\s\\S]";
  if (characters.length === 1) return escaped(characters);
  if (characters === "0123456789") return "\\d";
  const follows = (at: number): boolean => characters.charCodeAt(at) === characters.charCodeAt(at - 1) + 1;
  const parts = Array.from(characters, (one, at) => (follows(at) && follows(at + 1) ? undefined : inClass(one)));
  return `[${parts.map((part, at) => part ?? (parts[at - 1] ? "-" : "")).join("")}]`.replace(/\\-]$/, "-]");
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function inClass(character: string): string {
  return character.replace(/[\\^[\]-]/, "\\$&");
}

/** Returns the patterns for the keys that the form accepts, ignoring its rules. Returns `undefined` for any string. */
export function keyPatternsOf({ kind, templates = [] }: PrimitiveForm): KeyPatterns | undefined {
  if (kind !== "string") {
    const pattern = kind === "int" ? INTEGER_KEY : NUMBER_KEY;
    return { wide: pattern, narrow: pattern };
  }
  const [first, second] = templates;
  return first && { wide: patternOf(first, "wide"), narrow: second ? undefined : patternOf(first, "narrow") };
}
