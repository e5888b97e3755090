// The declared types of `toJs` and `fromJs` must be true of the generated functions.
import * as problems from "../../diagnostics/check-problems";
import { at, type Diagnostic, type Problem } from "../../diagnostics/diagnostic";
import { builtInOf } from "../../ir/built-ins";
import type { NormalConverter, NormalForm } from "../../ir/normal/form";
import { isAnything, isPrimitive, membersOf, primitiveHolds } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, isOnlyRead } from "../../ir/normal/sides";
import type { BuiltInShape } from "../../ir/shape";
import { showPath } from "../../ir/ways";
import { differencesOf } from "../../wire/compare";
import { describeChange } from "../../wire/compare/wording";
import { formFrom } from "../../wire/from-shapes";
import { leafOf, type Leaf } from "../../wire/leaves";
import { mayHold } from "./overlap";

export function wireType(converter: NormalConverter): Diagnostic[] {
  const { type, wire, origin, label } = converter;
  const isStructured = wire && !membersOf(wire.root).some(isAnything) && !membersOf(wire.root).every(isPlainPrimitive);
  const problem =
    falseTotality(type.root) ?? (wire ? badPrimitiveWire(type.root, wire.root) : badDefaultWire(type.root));
  if (problem) return [{ ...at(origin, problem), way: label }];
  return isStructured ? wireMismatches(converter, wire) : [];
}

/** Reports the places where `toJs` writes, or may write, a value that does not fit `Wire`. */
function wireMismatches({ type, unknownKeys, origin, label }: NormalConverter, wire: NormalForm): Diagnostic[] {
  const written = formFrom(type, { side: "wire", isJson: false, unknownKeys });
  const allowed = formFrom(wire, { side: "program", isJson: false, unknownKeys: "keep" });
  return differencesOf(written, allowed)
    .filter(({ verdict }) => verdict !== "misread")
    .map(({ change, path, origin: field }) => ({
      ...at(origin, problems.wireParts(describeChange(change, "toJs", "Wire"), change.kind === "undecided")),
      related: field,
      way: label + showPath(path),
    }));
}

function isPlainPrimitive(shape: Shape): boolean {
  return shape.kind !== "catch" && isPrimitive(shape);
}

function falseTotality(shape: Shape): Problem | undefined {
  const written = writtenBy(shape);
  const codec = written.find((one) => one.kind === "codec" && one.takesAnyString);
  const isTotal = written.some((one) => (one.kind === "primitive" || one.kind === "catch") && one.type === "string");
  return codec && !isTotal ? problems.notTotal(codec) : undefined;
}

function badPrimitiveWire(shape: Shape, wire: Shape): Problem | undefined {
  const allowed = membersOf(wire);
  if (!allowed.every(isPlainPrimitive)) return undefined;
  const stray = writtenBy(shape).find((written) =>
    writesNumbers(written) ? !holdsAll(wire, written) : !allowed.some((one) => covers(one, written)),
  );
  return stray && problems.wireTooNarrow(stray, "the second type argument");
}

function writesNumbers(shape: Shape): shape is BuiltInShape {
  return shape.kind === "builtIn" && !!builtInOf(shape).writesNumbers;
}

/**
 * Tells whether `wire` covers every value of a `bigint` under `bigints: "number"`. Depending on the range of the
 * `bigint`, that takes `number`, `bigint` or both.
 */
function holdsAll(wire: Shape, written: BuiltInShape): boolean {
  const members = membersOf(wire).map((one) => leafOf(one as Leaf, { side: "program", isJson: false }));
  return differencesOf(leafOf(written, { side: "wire", isJson: false }), { kind: "union", members }).every(
    ({ verdict }) => verdict === "misread",
  );
}

function badDefaultWire(shape: Shape): Problem | undefined {
  const members = membersOf(shape);
  const type = (["string", "number"] as const).find((one) => members.every((member) => programTypeOf(member) === one));
  if (!type) return undefined;
  const wire: Shape = { kind: "primitive", type, form: "plain", origin: shape.origin };
  const stray = writtenBy(shape).find((written) => !covers(wire, written));
  return stray && problems.wireTooNarrow(stray, `its default, ${type},`);
}

function writtenBy(shape: Shape): Shape[] {
  return candidatesOf(shape, "wire").flatMap((candidate) => (isOnlyRead(candidate) ? [] : candidate.shape));
}

function programTypeOf(member: Shape): string | undefined {
  if (member.kind === "literal") return typeof member.value;
  if (member.kind === "codec") return member.extends;
  if (member.kind === "primitive" || member.kind === "catch") return member.type === "string" ? "string" : "number";
  return member.kind === "template" ? "string" : undefined;
}

function covers(allowed: Shape, written: Shape): boolean {
  if (written.kind === "literal") {
    const [spelling] = written.spellings;
    if (allowed.kind === "primitive") return allowed.form !== "branded" && primitiveHolds(allowed.type, spelling);
    return allowed.kind === "literal" ? allowed.value === spelling : mayHold(allowed, spelling);
  }
  if (allowed.kind === "template" && written.kind === "template") {
    return JSON.stringify([allowed.texts, allowed.holes]) === JSON.stringify([written.texts, written.holes]);
  }
  if (allowed.kind !== "primitive") return allowed.kind === "undefined" && written.kind === "undefined";
  const type = written.kind === "builtIn" ? "string" : written.kind !== "codec" && programTypeOf(written);
  return type === programTypeOf(allowed);
}
