// How literals and keys are spelled on the wire.
import { respell } from "../../ir/casing";
import type { Field, Literal, NonEmpty } from "../../ir/shape";
import { ifAnswerable, modelOf } from "../types/models";
import type { KeyMark, LiteralType, Property, Release } from "../types/type";
import { allNames, keyMarkOf } from "../types/union";
import { formerKeys } from "./former-spellings";
import type { Casings } from "./lowering";

export function spellingsOf({ value, spellings, verbatim }: LiteralType, { literals }: Casings): NonEmpty<Literal> {
  if (spellings) return spellings;
  if (typeof value === "bigint") return [String(value)];
  return [typeof value === "string" && literals && !verbatim ? respell(value, literals) : value];
}

/** Returns a property's wire keys under the rules of `release`. `mark` is the `Key` in the property's own type. */
export function wireKeysOf(
  property: Property,
  key: LiteralType,
  mark: KeyMark | undefined,
  casings: Casings,
  release: Release,
): Pick<Field, "keys" | "formerKeys" | "isEntry"> {
  if (mark?.names.length) return { keys: mark.names as NonEmpty<string>, isEntry: false };
  const model = modelOf(property, release);
  const names = model && model !== property ? keyMarkOf(model.type())?.names : undefined;
  const inherited = names?.length ? (names as NonEmpty<string>) : undefined;
  // An entry that is renamed by `as` is spelled from its new name, and not from its model's.
  const spelled = model?.key.kind === "literal" && model.key.value === key.value ? model.key : key;
  const isEntry = !inherited && (!model || !!model.entry || !!spelled.spellings || !!spelled.verbatim);
  const keys: NonEmpty<string> = inherited ?? (isEntry ? entryKeys(spelled, casings) : [fieldKey(spelled, casings)]);
  return { keys, formerKeys: formerKeys(property, key, keys, casings), isEntry };
}

/**
 * Lists the keys from every declaration of a field: `"x"` and `"y"` in `{ a: Key<Int, "x"> } & { a: Key<Int, "y"> }`.
 */
export function declaredKeys(property: Property): string[] {
  const own = ifAnswerable(() => allNames(keyMarkOf(property.type()))) ?? [];
  const model = ifAnswerable(() => modelOf(property, "current"));
  const sources = property.sides ?? (model && model !== property ? [model] : []);
  const inherited = sources.flatMap(declaredKeys);
  // A mapped type may have given the field a new `Key`, which replaces all of the inherited ones.
  return own.length > 0 && !inherited.includes(own[0]) ? own : [...own, ...inherited];
}

function entryKeys(key: LiteralType, casings: Casings): NonEmpty<string> {
  const [first, ...others] = new Set(spellingsOf(key, casings).map(String));
  return [first, ...others];
}

function fieldKey({ value }: LiteralType, { keys }: Casings): string {
  return keys && typeof value === "string" ? respell(value, keys) : String(value);
}
