// Finds the secrets of a type, so that no issue shows their values. A converter that can hold no secret gets no code
// for this.
import { isInFamily } from "../../ir/families";
import { isAnything } from "../../ir/normal/members";
import { derivedShapesIn } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";
import { candidateShapesOf, candidatesOf, repeatedItem } from "../../ir/normal/sides";
import { isPassword } from "../../ir/rules";
import { isSecretName } from "../../runtime/secrets";
import * as js from "../code/js";
import type { Plan } from "../plan/plan";
import type { Routine } from "../routines/routine";

/**
 * Tells whether any value given for this shape must be treated as a password, even one of the wrong type. That includes
 * a value given in place of a list of passwords.
 */
export function takesPassword(shape: Shape): boolean {
  const candidates = candidatesOf(shape, "wire");
  const members = candidates.map((one) => one.shape);
  const items = members.flatMap((member) => {
    const item = isInFamily(member, "list") ? repeatedItem(member) : undefined;
    return item ? candidateShapesOf(item, "wire") : [];
  });
  // The name of an `Unboxed` case's payload is no key on the wire.
  const names = candidates.flatMap(({ boxes }) => boxes.map(({ content }) => content.name));
  return [...members, ...items].some(({ rules }) => isPassword(rules)) || names.some(isSecretName);
}

export function mayHoldSecrets({ root, unknownKeys }: Plan): boolean {
  // Any key of a dictionary may name a secret, and so may an undeclared key that is refused.
  const reportsAnyKey = (shape: Shape): boolean =>
    shape.kind === "record"
      ? unknownKeys === "reject" || !!shape.external?.caught || shape.indexes.some(({ value }) => !isAnything(value))
      : shape.kind === "map" && !shape.pair;
  return derivedShapesIn(root).some(
    (shape) => isPassword(shape.rules) || reportsAnyKey(shape) || secretKeysOf(shape).length > 0,
  );
}

/** Hides the secrets among the faults that the search has collected at `start`. */
export function hideSecrets(start: js.Expression, routine: Routine): js.Statement {
  const keys = new Set(derivedShapesIn(routine.plan.root).flatMap(secretKeysOf));
  const renamed = [...keys].filter((key) => !isSecretName(key));
  return js.run(routine.help("hideSecrets", start, ...renamed.map(js.literal)));
}

/**
 * Returns the wire keys of the fields that have a secret's name on either side. It also returns the keys of a password
 * with several spellings, because a later spelling may be reported as an undeclared key.
 */
function secretKeysOf(shape: Shape): string[] {
  if (shape.kind !== "record") return [];
  return shape.fields.flatMap(({ name, keys, shape }) =>
    [name, ...keys].some(isSecretName) || (keys.length > 1 && takesPassword(shape)) ? keys : [],
  );
}
