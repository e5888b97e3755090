import { memoized } from "../../ir/memo";
import { isCatch, literalsOf, membersOf } from "../../ir/normal/members";
import { mapParts } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";
import { spell } from "../code/names";

/**
 * Returns a function that gives each shape's noun for function names, such as `Fruit` in `readFruit`. The noun comes
 * from the type's name, or else from its kind, or else from the field that holds it.
 */
export function nounsFrom(root: Shape, label: string): (shape: Shape) => string {
  const places = new Map([[root, { owner: root.name ?? label, noun: root.name ?? label }]]);
  for (const [shape, { owner, noun }] of places) {
    if (shape.kind === "literal" || shape.kind === "primitive") continue;
    mapParts(shape.kind === "record" ? { ...shape, keyedBy: undefined } : shape, (part, step) => {
      if (places.has(part)) return part;
      const byPlace = step.startsWith(".") ? `${owner} ${step}` : `${noun} ${step === "" ? caseOf(part) : "item"}`;
      const name = payloadNoun(part, noun) ?? part.name ?? plainNoun(part) ?? byPlace;
      places.set(part, { owner: part.name ?? owner, noun: name });
      return part;
    });
  }
  // Most shapes get no function, so a noun is spelled only when it is asked for.
  return memoized((shape: Shape) => spell(places.get(shape)?.noun ?? "Value", "PascalCase"));
}

/**
 * Names the payload of an `ExternalTag` case by adding "payload" to the case's noun. A union of a payload and `null`
 * gets the case's noun unchanged, and so passes it on to the payload.
 */
function payloadNoun(shape: Shape, noun: string): string | undefined {
  const isPayload = (one: Shape): boolean => one.kind === "record" && !!one.commonNames;
  return isPayload(shape) ? `${noun} payload` : membersOf(shape).some(isPayload) ? noun : undefined;
}

function plainNoun(shape: Shape): string | undefined {
  if (shape.kind === "primitive" || shape.kind === "builtIn" || shape.kind === "instance") return shape.type;
  if (shape.kind === "literal") return String(shape.value);
  if (shape.kind === "array" && shape.item.kind !== "array") {
    const item = shape.item.name ?? plainNoun(shape.item);
    return item && `${item} array`;
  }
  const members = membersOf(shape);
  const isEnum = literalsOf(shape).some(({ value }) => typeof value === "string" || typeof value === "number");
  if (shape.kind !== "union" || members.length > 3 || isEnum) return undefined;
  const nouns = members.map((member) => (member.kind === "array" ? undefined : (member.name ?? plainNoun(member))));
  return nouns.every(Boolean) ? nouns.join(" or ").replace("true or false", "boolean") : undefined;
}

function caseOf(shape: Shape): string {
  const first =
    shape.kind === "record" ? (shape.label ?? shape.external?.caught?.tag ?? shape.fields[0])?.shape : undefined;
  const tag = shape.kind === "tuple" ? shape.elements[0] : first;
  const label = tag && (isCatch(tag) ? "other" : literalsOf(tag)[0]?.value);
  if (shape.kind === "union") return "";
  return String(label ?? (shape.kind === "record" ? (shape.fields.at(-1)?.name ?? "entries") : shape.kind));
}
