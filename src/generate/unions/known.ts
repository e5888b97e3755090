import { kindsOf } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, type Candidate } from "../../ir/normal/sides";
import { isUnknownCase } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { fits } from "../shapes/fits";
import { select } from "./write";

export function isKnownBody(union: Shape, routine: Routine): js.Statement[] {
  // In a codec's type such as `1 | number`, tsc absorbs the literals into `number`. So that `number` is no catch-all.
  const isKnown = ({ shape, member }: Candidate): boolean =>
    (member.kind === "codec" && shape.kind === "primitive" && shape.form === "plain") || !isUnknownCase(shape, union);
  const all = candidatesOf(union, "program");
  if (all.every(isKnown)) return [js.returns(js.TRUE)];

  const caught = all.filter((one) => !isKnown(one)).flatMap(({ shape }) => kindsOf(shape, "program"));
  const wide = all
    .filter(isKnown)
    .map(({ shape }) => shape)
    .filter(
      (shape) =>
        (shape.kind === "primitive" || shape.kind === "template") &&
        kindsOf(shape, "program").some((kind) => caught.includes(kind)),
    );
  // A value that breaks a member's rule was read by the catch-all.
  const outcome = (one: Candidate): js.Expression =>
    one.shape.rules && wide.includes(one.shape)
      ? js.or(...wide.map((shape) => fits(shape, "wire", routine.input, routine)))
      : js.literal(isKnown(one));
  return select(union, outcome, js.FALSE, routine);
}
