// Proves that some readers accept every string that a form writes.
import { demandsAmong, hasRule, isInt64, isTrimmed, ofTexts, type Format, type Rule } from "../../ir/rules";
import type { Scalar, Template } from "../form";

type Span = readonly [least: number, most: number];

const LENGTHS: Readonly<Record<Format, Span>> = {
  date: [10, 10],
  time: [9, Infinity],
  "date-time": [20, Infinity],
  duration: [3, Infinity],
  email: [3, 254],
  hostname: [1, 253],
  ipv4: [7, 15],
  ipv6: [2, 45],
  uri: [2, Infinity],
  uuid: [36, 36],
  int64: [1, 20],
  password: [0, Infinity],
};

export function coversTexts(readers: readonly Scalar[], writer: Scalar): boolean {
  const spans = readers
    .filter((reader) => takesAtItsLengths(reader, writer))
    .map(({ rules }) => within(boundsOf(rules)));
  const [least, most] = lengthsOf(writer);
  let next = least;
  for (const [from, to] of spans.toSorted((one, other) => one[0] - other[0]))
    if (from <= next) next = Math.max(next, to + 1);
  return next > most || next === Infinity;
}

function boundsOf(rules: readonly Rule[] = []): Span[] {
  return rules.flatMap(({ keyword, value }): Span[] =>
    keyword === "minLength" ? [[value, Infinity]] : keyword === "maxLength" ? [[0, value]] : [],
  );
}

function within(spans: readonly Span[]): Span {
  return [Math.max(0, ...spans.map(([least]) => least)), Math.min(...spans.map(([, most]) => most))];
}

function lengthsOf(writer: Scalar): Span {
  const own: Partial<Record<Scalar["kind"], Span>> = { date: [24, 24], bigint: [1, 10_001], url: [2, Infinity] };
  return within([
    own[writer.kind] ?? [0, Infinity],
    ...boundsOf(writer.rules),
    ...(writer.rules ?? []).flatMap((rule) => (rule.keyword === "format" ? [LENGTHS[rule.value]] : [])),
    ...templatesOf(writer).map(({ texts, holes }): Span => {
      const filled = holes.filter((hole) => hole === "number" || hole === "int" || hole === "bigint");
      return [[...texts.join("")].length + filled.length, Infinity];
    }),
  ]);
}

function templatesOf(form: Scalar): readonly Template[] {
  if (form.kind === "bigint") return [{ texts: ["", ""], holes: ["bigint"] }];
  return (form.kind === "string" && form.templates) || [];
}

/**
 * Whether the reader accepts every string of the writer, apart from limits on length. The literals that a catch-all
 * excludes are ignored here, because each is tried as a sample.
 */
function takesAtItsLengths(reader: Scalar, writer: Scalar): boolean {
  const has = (rule: Rule): boolean =>
    (writer.kind === "date" && rule.keyword === "format" && rule.value === "date-time") || hasRule(writer.rules, rule);
  if (isTrimmed(reader.rules) && mayBePadded(writer) && mindsTrimming(reader)) return false;
  if (!demandsAmong(ofTexts(reader.rules)).every((rule) => /Length$/.test(rule.keyword) || has(rule))) return false;
  const keepsByValue = (rule: Rule): boolean =>
    rule.keyword === "format"
      ? has(rule)
      : hasRule(
          writer.rules?.filter(({ isByValue }) => isByValue),
          rule,
        );
  if (!(reader.rules ?? []).every((rule) => !rule.isByValue || keepsByValue(rule))) return false;
  if (reader.kind === "bigint" && !reader.only && isInt64(writer.rules)) return true;
  if (reader.kind === "date" && has({ keyword: "format", value: "date" })) return true;
  if (reader.kind !== "string") return reader.kind === writer.kind && !("only" in reader && reader.only);
  const leftOut = (form: Scalar): Scalar[] =>
    ((form.kind === "string" && form.except) || []).filter(({ kind }) => kind !== "literal");
  const isPartOf = (narrow: Scalar, wide: Scalar): boolean =>
    hasTemplatesOf(narrow, wide) && (wide.rules ?? []).every((rule) => hasRule(narrow.rules, rule));
  return (
    hasTemplatesOf(writer, reader) &&
    leftOut(reader).every((narrow) => leftOut(writer).some((wide) => isPartOf(narrow, wide)))
  );
}

/** Whether a string of the form may start or end with white space. No `format` allows that. */
function mayBePadded({ kind, rules }: Scalar): boolean {
  return kind === "string" && !isTrimmed(rules) && !demandsAmong(rules).some(({ keyword }) => keyword === "format");
}

/** Whether trimming could turn a string that the form accepts into one that it refuses. */
function mindsTrimming(form: Scalar): boolean {
  return templatesOf(form).length > 0 || demandsAmong(form.rules).some(({ keyword }) => keyword !== "maxLength");
}

function hasTemplatesOf(narrow: Scalar, wide: Scalar): boolean {
  return templatesOf(wide).every((outer) => templatesOf(narrow).some((inner) => isWithin(inner, outer)));
}

function isWithin(narrow: Template, wide: Template): boolean {
  if (wide.holes.join() === "string")
    return narrow.texts[0].startsWith(wide.texts[0]) && narrow.texts.at(-1)!.endsWith(wide.texts[1]);
  return (
    JSON.stringify(narrow.texts) === JSON.stringify(wide.texts) &&
    wide.holes.every((hole, index) => {
      const own = narrow.holes[index];
      return (
        hole === own ||
        hole === "string" ||
        `${own} ${hole}`.match(/^(?:int number|uppercase capitalized|lowercase uncapitalized)$/)
      );
    })
  );
}
