import { hasRule, isPassword } from "../../ir/rules";
import type { Alternative, CodecForm, Scalar } from "../form";
import { OPAQUE, readsScalar } from "../reads";
import { bigintsOf, coversBigints, goesByValue } from "./bigints";
import { MOST_STEPS, numbersOf, stepsOf } from "./number-samples";
import type { Stray } from "./stray";
import { coversTexts } from "./text-cover";
import { textsOf } from "./text-samples";

/** Returns sample values that the form writes. A value may occur twice. */
export function samplesOf(form: Scalar, others: readonly Scalar[], count: number): Iterable<unknown> {
  switch (form.kind) {
    case "literal":
      return [form.value];
    case "absent":
      return [undefined];
    case "instance":
      return [];
    case "number":
    case "int":
      return numbersOf(form, others, count);
    case "bigint":
      return bigintsOf(form, others, count);
    case "string":
    case "date":
    case "url":
    case "bytes":
      return textsOf(form, others, count);
  }
}

export function isFew(form: Alternative): boolean {
  return form.kind === "literal" || form.kind === "absent" || (form.kind === "bigint" && !!form.only);
}

export function strayScalar(writer: Scalar, all: readonly Scalar[]): Stray | undefined {
  if (writer.kind === "literal")
    return all.some((one) => readsScalar(one, writer.value)) ? undefined : { value: writer.value };
  if (writer.kind === "instance") {
    const isTaken = all.some((one) => one.kind === "instance" && (one.of === writer.of || one.of === "Blob"));
    return isTaken ? undefined : { value: OPAQUE };
  }
  const readers = all.map((reader) => beside(writer, reader));
  // Samples say too little about how two patterns relate, so a change from one pattern to another is left undecided.
  const hasPattern = writer.rules?.some(({ keyword }) => keyword === "pattern");
  const judges = hasPattern ? readers.map(withoutPatterns) : readers;
  const count = readers.filter(({ kind }) => kind === "literal").length + 2;
  for (const value of samplesOf(writer, readers, count))
    if (!judges.some((one) => readsScalar(one, value))) return { value };

  if (isFew(writer)) return undefined;
  if (writer.kind === "number" || writer.kind === "int") {
    const isSampled = new Set(readers.flatMap(stepsOf)).size <= MOST_STEPS && !readers.some(leavesMultiples);
    const isTaken = isSampled || readers.some((reader) => reader.kind === writer.kind && asksNoMore(reader, writer));
    return isTaken ? undefined : { doubt: "the multipleOf rules are too complex to compare" };
  }
  if (writer.kind === "bigint" && goesByValue(writer, readers)) {
    const isTaken =
      coversBigints(readers, writer, count) || (writer.bare !== "written" && coversTexts(readers, writer));
    return isTaken ? undefined : { doubt: "the two have different rules on a bigint" };
  }
  if (coversTexts(readers, writer)) return undefined;
  if (!readers.some(mayTakeText)) return { value: OPAQUE };
  return { doubt: "the two differ in a pattern, a format or a length" };
}

/**
 * Removes the reader's `except` if the writer is a catch-all that passes values on. Such a value came from a sender
 * that knew the case, and its payload is kept as undeclared keys. So adding a case next to a catch-all is as safe as
 * adding an optional field.
 */
function beside(writer: Scalar, reader: Scalar): Scalar {
  return passesOn(writer) && "except" in reader && reader.except ? { ...reader, except: undefined } : reader;
}

/** Whether the writer also has every rule and every `except` entry of the reader. */
function asksNoMore(reader: Alternative, writer: Alternative): boolean {
  const exceptionsOf = (form: Alternative): string[] =>
    (("except" in form && form.except) || []).map((one) => JSON.stringify(one));
  const excepted = exceptionsOf(writer);
  return (
    (reader.rules ?? []).every((rule) => isPassword([rule]) || hasRule(writer.rules, rule)) &&
    exceptionsOf(reader).every((one) => excepted.includes(one))
  );
}

/** Whether a catch-all excludes the multiples of some number. The samples may miss those multiples. */
function leavesMultiples(reader: Scalar): boolean {
  return (
    "except" in reader && !!reader.except?.some(({ rules }) => rules?.some(({ keyword }) => keyword === "multipleOf"))
  );
}

export function passesOn(writer: Alternative): boolean {
  return "isCatchAll" in writer && !!writer.isCatchAll && !writer.losesPayload;
}

function withoutPatterns(reader: Scalar): Scalar {
  return { ...reader, rules: reader.rules?.filter(({ keyword }) => keyword !== "pattern") };
}

function mayTakeText(reader: Scalar): boolean {
  if (reader.kind === "literal")
    return [reader.value, ...(reader.also ?? [])].some((value) => typeof value === "string");
  return !["number", "int", "absent", "instance"].includes(reader.kind);
}

/** Looks for a stray among a codec's values. Two codecs with the same name are assumed to be the same. */
export function strayOfCodec(writer: CodecForm, readers: readonly Alternative[]): Stray | undefined {
  const isSame = (reader: Alternative): boolean =>
    reader.kind === "codec" && reader.codec === writer.codec && asksNoMore(reader, writer);
  if (readers.some(isSame)) return undefined;
  const isNothing = (reader: Alternative): boolean =>
    reader.kind === "absent" || (reader.kind === "literal" && reader.value === null);
  return readers.every(isNothing) ? { value: OPAQUE } : doubtOf(writer);
}

export function doubtOf({ codec }: CodecForm): Stray {
  return { doubt: `the wire form of the codec for ${codec} is not known` };
}
