import type { Origin } from "../../ir/origin";
import { hash } from "../../system";
import type { KeyMark, TagMark, Type } from "./type";

const LONGEST_ID = 120;

/**
 * Builds an id from the ids of parts. A long id is hashed, or else a type that doubles in size at each level would
 * double the length of its id too.
 */
export function compoundId(operator: string, parts: readonly string[]): string {
  const id = `${operator}(${parts.join(",")})`;
  return id.length > LONGEST_ID ? hash(id) : id;
}

const sourceNumbers = new WeakMap<object, number>();
let sourceCount = 0;

export function placeId({ source, start, end }: Origin): string {
  if (!sourceNumbers.has(source)) sourceNumbers.set(source, sourceCount++);
  return `${sourceNumbers.get(source)}:${start}-${end}`;
}

/**
 * Returns an id that includes the type's marks, so types with the same id give the same shape. A union's name is
 * included too, because messages at run time use it.
 */
export function idOf(type: Type): string {
  if (type.kind === "union")
    return type.name || type.key ? `${type.id}=${type.name}${type.key ? keyId(type.key) : ""}` : type.id;
  const { key, tag, codec, brand, rules } = type;
  const id = type.kind === "literal" && type.readsOwnName ? `${type.id}*` : type.id;
  if (!key && !codec && !brand && !rules && tag === undefined) return id;
  return compoundId("marked", [
    id,
    key ? keyId(key) + placeId(key.origin) : "",
    tag ? tagId(tag) : "",
    codec ? codec.name + idOf(codec.whole) : "",
    brand?.id ?? "",
    JSON.stringify(rules) ?? "",
  ]);
}

function tagId({ name, external, common = [] }: TagMark): string {
  return JSON.stringify(external ? [name, ...common.map(idOf)] : name);
}

export function keyId(key: KeyMark): string {
  return JSON.stringify([key.names, key.otherNames, key.default?.value]);
}
