import type { Origin } from "../../ir/origin";
import type { Hole } from "../../ir/shape";
import { literal, primitive } from "./create";
import { compoundId } from "./identity";
import { within } from "./limits";
import type { Case, TemplateType } from "./type";

/** A string type as fixed texts with holes between them. A literal has one text and no holes. */
export type Pattern = Pick<TemplateType, "texts" | "holes">;

export const CASE_CHANGES = {
  uppercase: (text: string): string => text.toUpperCase(),
  lowercase: (text: string): string => text.toLowerCase(),
  capitalized: (text: string): string => text.charAt(0).toUpperCase() + text.slice(1),
  uncapitalized: (text: string): string => text.charAt(0).toLowerCase() + text.slice(1),
} as const;

export function patternOf(type: Case): Pattern | undefined {
  if (type.kind === "template") return type;
  return type.kind === "literal" && typeof type.value === "string" ? { texts: [type.value], holes: [] } : undefined;
}

/** Tells whether a type is `${number}`. */
export function isNumberPattern(type: Case): boolean {
  return type.kind === "template" && type.texts.join("") === "" && type.holes.join() === "number";
}

export function fromPattern({ texts, holes }: Pattern, origin: Origin): Case {
  const length = texts.reduce((sum, text) => sum + text.length, holes.length);
  within("literalLength", length, origin);
  if (holes.length === 0) return literal(texts[0], origin);
  if (length === holes.length && holes.every((hole) => hole === "string")) return primitive("string", origin);
  const parts = holes.map((hole) => (typeof hole === "string" ? hole : hole.id));
  return { kind: "template", id: compoundId("template", [JSON.stringify(texts), ...parts]), origin, texts, holes };
}

export function concat(left: Pattern, right: Pattern): Pattern {
  return {
    texts: [...left.texts.slice(0, -1), left.texts.at(-1) + right.texts[0], ...right.texts.slice(1)],
    holes: [...left.holes, ...right.holes],
  };
}

/**
 * Returns the part of `source` that each hole of `target` matches. As in tsc, there is no backtracking. A hole ends at
 * the first occurrence of the text after it, and takes one character if another hole follows directly.
 */
export function split(source: Pattern, target: Pattern): Pattern[] | undefined {
  const [prefix, suffix] = [target.texts[0], target.texts[target.holes.length]];
  const texts = [...source.texts];
  const last = texts.length - 1;
  if (!texts[0].startsWith(prefix)) return undefined;
  texts[0] = texts[0].slice(prefix.length);
  if (!texts[last].endsWith(suffix)) return undefined;
  texts[last] = texts[last].slice(0, texts[last].length - suffix.length);

  const pieces: Pattern[] = [];
  let rest: Pattern = { texts, holes: source.holes };
  for (const delimiter of target.texts.slice(1, -1)) {
    const halves = delimiter === "" ? cutFirst(rest) : cutAt(rest, delimiter);
    if (!halves) return undefined;
    pieces.push(halves[0]);
    rest = halves[1];
  }
  return [...pieces, rest];
}

function cutFirst(pattern: Pattern): [Pattern, Pattern] | undefined {
  if (pattern.texts[0] !== "") return cut(pattern, 0, 1, 1);
  return pattern.holes.length > 0 ? cut(pattern, 1, 0, 0) : undefined;
}

function cutAt(pattern: Pattern, delimiter: string): [Pattern, Pattern] | undefined {
  const index = pattern.texts.findIndex((text) => text.includes(delimiter));
  if (index < 0) return undefined;
  const offset = pattern.texts[index].indexOf(delimiter);
  return cut(pattern, index, offset, offset + delimiter.length);
}

function cut({ texts, holes }: Pattern, index: number, end: number, start: number): [Pattern, Pattern] {
  return [
    { texts: [...texts.slice(0, index), texts[index].slice(0, end)], holes: holes.slice(0, index) },
    { texts: [texts[index].slice(start), ...texts.slice(index + 1)], holes: holes.slice(index) },
  ];
}

export function fitsPattern(type: Case, target: TemplateType): boolean {
  const sources = type.kind === "template" ? [type, ...(type.also ?? [])] : [patternOf(type)];
  return [target, ...(target.also ?? [])].every((pattern) =>
    sources.some((source) => source && fitsOne(source, pattern)),
  );
}

function fitsOne(source: Pattern, target: Pattern): boolean {
  const pieces = split(source, target);
  return !!pieces && target.holes.every((hole, index) => typeof hole === "string" && fitsHole(pieces[index], hole));
}

export function bothPatterns(left: TemplateType, right: TemplateType): TemplateType {
  const also = [...(left.also ?? []), { ...right, also: undefined }, ...(right.also ?? [])];
  return { ...left, id: compoundId("&", [left.id, right.id]), name: undefined, also };
}

function fitsHole({ texts, holes }: Pattern, hole: Hole): boolean {
  if (hole === "string") return true;
  if (holes.length > 0) {
    const widen = (each: Pattern["holes"][number]): unknown => (each === "int" ? "number" : each);
    return holes.length === 1 && texts.join("") === "" && widen(holes[0]) === widen(hole);
  }
  const [text] = texts;
  if (hole === "number" || hole === "int") return text !== "" && Number.isFinite(Number(text));
  if (hole === "bigint") return /^-?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
  return CASE_CHANGES[hole](text) === text;
}
