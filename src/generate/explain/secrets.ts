// Finds the secrets of a type, whose values no issue shows. A converter that can have none gets no code for that.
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

/** Whether a value there is meant as a password, whatever it turns out to be. One in place of a list of them is too. */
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
  // Any key of a dictionary may be a secret's, and so may an undeclared key that is refused.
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

/** The wire keys of the fields that have a secret's name on either side. A password's later key may be refused as undeclared. */
function secretKeysOf(shape: Shape): string[] {
  if (shape.kind !== "record") return [];
  return shape.fields.flatMap(({ name, keys, shape }) =>
    [name, ...keys].some(isSecretName) || (keys.length > 1 && takesPassword(shape)) ? keys : [],
  );
}
