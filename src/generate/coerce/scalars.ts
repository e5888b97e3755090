// Turns a text into the number or the boolean that a type wants.
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, containerOf, type Candidate } from "../../ir/normal/sides";
import { isUnknownCase } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { fits, fitsLeaf } from "../shapes/fits";
import { mayTakeText, wantsOf } from "./wants";

export function coerceScalar(shape: Shape, wire: js.Expression, routine: Routine): js.Expression {
  const readers = readersFor(shape, routine);
  if (readers.length === 0) return wire;
  if (readers.length === 1 && !mayTakeText(shape)) return js.call(readers[0], wire);
  const isOfType = testOf((value) => fits(shape, "wire", value, routine), routine);
  const scalars = candidatesOf(shape, "wire").filter((one) => !containerOf(one.shape, "wire"));
  const known = scalars.filter((one) => !isCatchAll(one, shape));
  if (scalars.every((one) => known.includes(one) || !mayTakeText(one.shape)))
    return routine.help("toScalar", wire, isOfType, ...readers);
  // A literal is known even where it fails a check.
  const fitsOne = ({ shape }: Candidate, value: js.Expression): js.Expression =>
    (shape.kind === "literal" ? fitsLeaf : fits)(shape, "wire", value, routine);
  const isKnown = testOf((value) => js.or(...known.map((one) => fitsOne(one, value))), routine);
  return routine.help("toKnownScalar", wire, isKnown, isOfType, ...readers);
}

/**
 * Tells whether coercion treats a member as a catch-all. The plain `string` in `"a" | string` does not count. `Known`
 * leaves it out, but it is read like any other member.
 */
function isCatchAll({ member }: Candidate, union: Shape): boolean {
  return (member.kind !== "primitive" || member.form !== "plain") && isUnknownCase(member, union);
}

function testOf(test: (value: js.Expression) => js.Expression, routine: Routine): js.Expression {
  const value = routine.local("reading");
  return js.lambda([value], test(value));
}

/** Returns the functions that read a text as one of the shape's scalars, in the order in which they are tried. */
function readersFor(shape: Shape, routine: Routine): js.Expression[] {
  const { scalars } = wantsOf(shape);
  const literals = scalars.flatMap((one) => (one.kind === "literal" ? one.spellings : []));
  const wideOf = (type: string): Shape[] =>
    scalars.filter((one) => (one.kind === "primitive" || one.kind === "catch") && one.type === type);
  const numbers = wideOf("number");
  const hasInteger = wideOf("int").length > 0 || literals.some(Number.isInteger);
  const hasNumber = hasInteger || numbers.length > 0 || literals.some((value) => typeof value === "number");

  function numberReader(): js.Expression {
    if (!hasInteger || numbers.length === 0) return routine.module.helper(hasInteger ? "toExactNumber" : "toNumber");
    const text = routine.local("text");
    const mayRound = testOf((value) => js.or(...numbers.map((one) => fits(one, "wire", value, routine))), routine);
    return js.arrow([text], routine.help("toNumberIf", text, mayRound));
  }
  return [
    ...(hasNumber ? [numberReader()] : []),
    ...(literals.some((value) => typeof value === "boolean") ? [routine.module.helper("toBoolean")] : []),
  ];
}
