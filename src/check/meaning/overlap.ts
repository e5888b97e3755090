// Whether wide shapes can take the same string or number.
import { builtInOf } from "../../ir/built-ins";
import { kindsOf } from "../../ir/normal/extent";
import { primitiveHolds } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { fitsTemplate } from "../../ir/patterns";
import type { Literal, TemplateShape } from "../../ir/shape";

/** Tells whether a shape that is not a literal may accept `value` and leave it unchanged. */
export function mayHold(shape: Shape, value: Literal): boolean {
  if (shape.kind === "primitive" || shape.kind === "catch") return primitiveHolds(shape.type, value);
  if (shape.kind === "template") return fitsTemplate(shape, value);
  return shape.kind === "unknown" || shape.kind === "any" || (shape.kind === "nonNullish" && value !== null);
}

export function mayShareScalar(one: Shape, other: Shape): boolean {
  if (other.kind === "template" && one.kind !== "template") return mayShareScalar(other, one);
  if (one.kind === "template" && other.kind === "template") return endsAgree(one, other);
  if (one.kind === "builtIn" && other.kind === "builtIn")
    return one.type === other.type || [one, other].some((shape) => builtInOf(shape).readsLast);
  if (one.kind === "template" && other.kind === "builtIn") {
    const { alphabet, readsNumbers } = builtInOf(other);
    if (alphabet) return isOneNumber(one) ? !!readsNumbers : alphabet.test(one.texts.join(""));
  }
  const kinds = kindsOf(other, "wire");
  return kindsOf(one, "wire").some((kind) => kind !== "record" && kind !== "array" && kinds.includes(kind));
}

function isOneNumber({ texts, holes }: TemplateShape): boolean {
  return texts.join("") === "" && holes.length === 1 && ["number", "int", "bigint"].includes(holes[0]);
}

function endsAgree(one: TemplateShape, other: TemplateShape): boolean {
  const [start, otherStart] = [one.texts[0], other.texts[0]];
  const [end, otherEnd] = [one.texts.at(-1)!, other.texts.at(-1)!];
  return (
    (start.startsWith(otherStart) || otherStart.startsWith(start)) && (end.endsWith(otherEnd) || otherEnd.endsWith(end))
  );
}
