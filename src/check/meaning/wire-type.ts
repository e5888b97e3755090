// The declared types of `toJs` and `fromJs` must be true of the generated functions.
import { at, type Diagnostic, type Problem } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/rule-problems";
import type { NormalConverter } from "../../ir/normal/form";
import { isAnything, membersOf, primitiveHolds } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { alternativesOf } from "../../ir/normal/sides";
import { mayHold } from "./overlap";

export function wireType({ type: { root: shape }, wire, origin, label }: NormalConverter): Diagnostic[] {
  const problem = falseTotality(shape) ?? (wire ? badGivenWire(shape, wire.root) : badDefaultWire(shape));
  return problem ? [{ ...at(origin, problem), way: label }] : [];
}

function falseTotality(shape: Shape): Problem | undefined {
  const written = writtenBy(shape);
  const codec = written.find((one) => one.kind === "codec" && one.takesAnyString);
  const isTotal = written.some((one) => (one.kind === "primitive" || one.kind === "catch") && one.type === "string");
  return codec && !isTotal ? problems.notTotal(codec) : undefined;
}

function badGivenWire(shape: Shape, wire: Shape): Problem | undefined {
  const allowed = membersOf(wire);
  if (allowed.some(isAnything)) return undefined;
  if (!allowed.every(({ kind }) => ["literal", "primitive", "template", "undefined", "bigint"].includes(kind)))
    return problems.wireNotPrimitive();
  const stray = writtenBy(shape).find((written) => !allowed.some((one) => covers(one, written)));
  return stray && problems.wireTooNarrow(stray, "the second type argument");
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
  return alternativesOf(shape, "wire").map((alternative) => alternative.shape);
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
  const type =
    written.kind === "date" || written.kind === "encoded" || written.kind === "bigint"
      ? "string"
      : written.kind !== "codec" && programTypeOf(written);
  return type === programTypeOf(allowed);
}
