// How literals and keys are spelled on the wire.
import { respell } from "../../ir/casing";
import type { Field, Literal, NonEmpty } from "../../ir/shape";
import { modelOf } from "../types/models";
import type { KeyMark, LiteralType, Property } from "../types/type";
import { keyMarkOf } from "../types/union";
import { formerKeys } from "./former-spellings";
import type { Casings } from "./lowering";

export function spellingsOf({ value, spellings, verbatim }: LiteralType, { literals }: Casings): NonEmpty<Literal> {
  if (spellings) return spellings;
  if (typeof value === "bigint") return [String(value)];
  return [typeof value === "string" && literals && !verbatim ? respell(value, literals) : value];
}

/** `mark` is the `Key` in the property's own type. */
export function wireKeysOf(
  property: Property,
  key: LiteralType,
  mark: KeyMark | undefined,
  casings: Casings,
): Pick<Field, "keys" | "formerKeys" | "isEntry"> {
  if (mark?.names.length) return { keys: mark.names as NonEmpty<string>, isEntry: false };
  const model = modelOf(property);
  const names = model && model !== property ? keyMarkOf(model.type())?.names : undefined;
  const inherited = names?.length ? (names as NonEmpty<string>) : undefined;
  // Under `as`, an entry has a name of its own to spell.
  const spelled = model?.key.kind === "literal" && model.key.value === key.value ? model.key : key;
  const isEntry = !inherited && (!model || !!model.entry || !!spelled.spellings || !!spelled.verbatim);
  const keys: NonEmpty<string> = inherited ?? (isEntry ? entryKeys(spelled, casings) : [fieldKey(spelled, casings)]);
  return { keys, formerKeys: formerKeys(property, key, keys, casings), isEntry };
}

function entryKeys(key: LiteralType, casings: Casings): NonEmpty<string> {
  const [first, ...others] = new Set(spellingsOf(key, casings).map(String));
  return [first, ...others];
}

function fieldKey({ value }: LiteralType, { keys }: Casings): string {
  return keys && typeof value === "string" ? respell(value, keys) : String(value);
}
