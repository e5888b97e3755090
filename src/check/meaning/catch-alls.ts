import { at } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import { admits, extentOf, kindsOf } from "../../ir/normal/extent";
import { isExternal, labelValue, programFields } from "../../ir/normal/mapping";
import { isAddedCatch, isCatch, membersOf } from "../../ir/normal/members";
import type { Shape, UnboxedShape } from "../../ir/normal/shape";
import { candidatesOf, containerOf, lengthsOf, slotsOf } from "../../ir/normal/sides";
import { isBinding, meetingsOf, tagsDiffer } from "../../ir/normal/tags";
import type { Primitive } from "../../ir/shape";
import { mayShareScalar } from "./overlap";
import { forUnions } from "./requirement";

function catchesKey(shape: Shape): boolean {
  return isExternal(shape) && !!shape.external.caught;
}

/**
 * Returns the primitive types that a member catches. The list is empty if the member is not a catch-all of any form.
 */
function caughtBy(member: Shape): readonly Primitive[] {
  if (member.kind === "catch") return [member.type];
  if (catchesKey(member)) return ["string"];
  const slots = member.kind === "unboxed" ? [] : slotsOf(member, "wire");
  const tags = (member.kind === "tuple" ? slots.slice(0, 1) : slots).filter(({ shape }) => isCatch(shape));
  return tags.flatMap(({ shape }) => membersOf(shape).flatMap(caughtBy));
}

/**
 * Tells whether the record's `Catch` tag was added by `Open`. Two records with a wide tag overlap under `Open` just as
 * they did without it, so that is not an error.
 */
function wasWide(member: Shape): boolean {
  const isAdded = (shape: Shape): boolean => isCatch(shape) && membersOf(shape).every(isAddedCatch);
  return !isExternal(member) && slotsOf(member, "wire").some(({ shape }) => isAdded(shape));
}

export const duplicateCatch = forUnions((union) =>
  (["string", "numeric"] as const).flatMap((family) => {
    const isOfFamily = (type: Primitive): boolean => (type === "string") === (family === "string");
    // An added `Catch`, such as the one that `onUnknown` makes of `string & {}`, is not the user's mistake.
    const catchAlls = membersOf(union).filter((member) => !isAddedCatch(member) && caughtBy(member).some(isOfFamily));
    const repeats = catchAlls.filter((member, index) =>
      catchAlls.slice(0, index).some((earlier) => mayTakeSame(earlier, member) && ![earlier, member].every(wasWide)),
    );
    return repeats.map(({ origin }) => at(origin, problems.duplicateCatch(family), union));
  }),
);

export const catchBesideUnboxed = forUnions((union) => {
  const members = membersOf(union);
  const boxes = members.filter((member) => member.kind === "unboxed");
  const catchAlls = boxes.length > 0 ? members.filter((member) => caughtBy(member).length > 0) : [];
  return catchAlls.flatMap((catchAll) => {
    const box = boxes.find((one) => takesPayloadOf(catchAll, one) || takesLabelOf(catchAll, one));
    return box ? [at(catchAll.origin, problems.catchBesideUnboxed(), box)] : [];
  });
});

/** Tells whether the catch-all may accept the box's payload. A literal payload does not count, since a literal wins. */
function takesPayloadOf(catchAll: Shape, box: UnboxedShape): boolean {
  return candidatesOf(box, "wire").some(
    ({ shape }) => shape.kind !== "literal" && shape.kind !== "codec" && mayTakeSame(catchAll, shape),
  );
}

/** Tells whether the catch-all may catch the box's label. The caught value would look like the box in the program. */
function takesLabelOf(catchAll: Shape, { box: { label } }: UnboxedShape): boolean {
  const fields = catchAll.kind === "record" && !catchAll.label ? programFields(catchAll) : [];
  const field = fields.find(({ name }) => name === label.name);
  return !!field && isCatch(field.shape) && admits(extentOf(field.shape, "program"), labelValue(label));
}

function mayTakeSame(one: Shape, other: Shape): boolean {
  // The catch-all of an `ExternalTag` takes no key that another member declares.
  if (one.kind === "record" && other.kind === "record" && catchesKey(one) !== catchesKey(other)) return false;
  const container = containerOf(one, "wire");
  if (!container) return mayShareScalar(one, other);
  if (container !== containerOf(other, "wire"))
    return (
      !containerOf(other, "wire") &&
      other.kind !== "builtIn" &&
      kindsOf(other, "wire").some((kind) => kind === container)
    );
  if (one.kind === "tuple" && other.kind === "tuple") {
    const [own, others] = [lengthsOf(one), lengthsOf(other)];
    if (own.most < others.least || others.most < own.least) return false;
  }
  return ![...meetingsOf(one, other)].some((meeting) => isBinding(meeting) && tagsDiffer(meeting));
}
