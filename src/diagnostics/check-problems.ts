// The wording of the mistakes that are found in check/.
import { labelValue } from "../ir/normal/mapping";
import type { Field, RecordShape, Shape } from "../ir/normal/shape";
import type { Literal, Primitive } from "../ir/shape";
import type { Problem } from "./diagnostic";

export function quote(value: Literal): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function typeName(type: Primitive): string {
  return type === "int" ? "Int" : type;
}

/** A member of a union, as the user would know it. */
function mention(shape: Shape): string {
  if (shape.kind === "literal") return `${quote(shape.value)} spelled ${quote(shape.spellings[0])}`;
  if (shape.kind === "unboxed") return `the Unboxed case ${quote(labelValue(shape.box.label))}`;
  if (shape.kind === "primitive") return typeName(shape.type);
  if (shape.kind === "catch") return `Catch<${typeName(shape.type)}>`;
  if (shape.kind === "codec") return shape.codec;
  if (shape.name) return shape.name;
  if (shape.kind === "builtIn") return shape.type;
  if (shape.kind === "record") return mentionRecord(shape);
  return KIND_NAMES[shape.kind] ?? shape.kind;
}

/** By its first fields, with the literals and the wire keys that tell it from a record like it. */
function mentionRecord({ fields, label, external }: RecordShape): string {
  if (external) return external.caught ? "the catch-all of an ExternalTag" : `the case ${quote(labelValue(label!))}`;
  if (label) return `the catch-all { ${mentionField(label)} }`;
  if (fields.length === 0) return "a dictionary";
  return `{ ${[...fields.slice(0, 4).map(mentionField), ...(fields.length > 4 ? ["…"] : [])].join(", ")} }`;
}

function mentionField({ name, keys, shape }: Field): string {
  const value = shape.kind === "literal" ? `: ${quote(shape.value)}` : "";
  return `${name}${value}${keys[0] === name ? "" : ` under the key ${quote(keys[0])}`}`;
}

const KIND_NAMES: Partial<Record<Shape["kind"], string>> = {
  template: "a template literal type",
  nonNullish: "{}",
  array: "an array",
  tuple: "a tuple",
  set: "a Set",
  map: "a Map",
};

export function duplicateWireValue(first: string, second: string, spelling: Literal): Problem {
  return {
    code: "duplicate-wire-value",
    message: `Both ${first} and ${second} are spelled ${quote(spelling)} on the wire.`,
    remedy: "Give one of them another spelling with As<…>, or remove it.",
  };
}

export function duplicateWireKey(first: string, second: string, key: string): Problem {
  return {
    code: "duplicate-wire-key",
    message: `The fields ${quote(first)} and ${quote(second)} both have the key ${quote(key)} on the wire.`,
    remedy: "Give one of them another key with Key<…>, or remove it.",
  };
}

export function badUnboxed(): Problem {
  return {
    code: "bad-unboxed",
    message: "Unboxed takes a record of two required fields: one literal that names the case, and one payload.",
    remedy: 'Write it as Unboxed<{ kind: "Name"; value: Payload }>. Put several values into one record or tuple.',
  };
}

export function endlessUnboxed(): Problem {
  return {
    code: "bad-unboxed",
    message: "This Unboxed case is its own payload, so a wire value could be boxed any number of times.",
    remedy: "Put the payload in an array or a record, or remove Unboxed.",
  };
}

export function catchNeedsTag(): Problem {
  return {
    code: "catch-needs-tag",
    message: "A named catch-all has to be told which field is the tag.",
    remedy: 'Wrap the union in Tag, with the name of that field: Tag<"kind", … | Catch<string, { kind: "Other" }>>.',
  };
}

export function catchPayload(): Problem {
  return {
    code: "catch-payload",
    message: "The second argument of Catch is not one record.",
    remedy:
      'Give it the fields of the case: Catch<string, { kind: "Other" }>. An array is caught in place: [Catch<string>, ...unknown[]].',
  };
}

export function badTag(tag: string): Problem {
  return {
    code: "bad-tag",
    message: `Under Tag<${quote(tag)}, …>, every case needs a required field ${quote(tag)} that is a literal or a Catch.`,
    remedy: "Give this case such a field, or move the case out of the Tag.",
  };
}

export function badLabel(tag: string): Problem {
  return {
    code: "bad-tag",
    message: `A named catch-all needs a required field ${quote(tag)} with one literal, which names it in the program.`,
    remedy: `Write it as Catch<string, { ${quote(tag)}: "Other" }>.`,
  };
}

export function twoWireTags(tag: string, first: string, second: string): Problem {
  return {
    code: "bad-tag",
    message: `The tag ${quote(tag)} has the wire key ${quote(first)} in one case and ${quote(second)} in this one, so the catch-all cannot tell where to look.`,
    remedy: "Give the tag the same Key in every case.",
  };
}

export function tagExposedTwice(first: string, second: string): Problem {
  return {
    code: "catch-field",
    message: `The fields ${quote(first)} and ${quote(second)} both expose the caught tag.`,
    remedy: "Keep one of them.",
  };
}

export function catchFieldType(name: string, types: readonly Primitive[]): Problem {
  const type = types.map(typeName).join(" | ");
  return {
    code: "catch-field",
    message: `The field ${quote(name)} exposes the caught tag, so it is required and its type is exactly ${type}.`,
    remedy: `Give it the type Key<${type}, …>, or change what the Catch takes.`,
  };
}

export function duplicateCatch(family: "string" | "numeric"): Problem {
  return {
    code: "duplicate-catch",
    message: `This ${family} catch-all could take the same value as an earlier one.`,
    remedy: "Keep one of them, or tell them apart by a field that has another literal in each.",
  };
}

export function catchAsPayload(): Problem {
  return {
    code: "catch-in-unboxed",
    message: "A Catch cannot be the payload of an Unboxed case.",
    remedy: "Use plain string or number as the payload: an Unboxed case already takes what no literal names.",
  };
}

export function catchBesideUnboxed(): Problem {
  return {
    code: "catch-in-unboxed",
    message: "This catch-all and an Unboxed case of its union could take the same value.",
    remedy: 'Replace the Catch with an Unboxed case, such as Unboxed<{ kind: "Other"; value: string }>.',
  };
}

export function catchCollision(value: Literal, spelling: Literal, more: number): Problem {
  const name = quote(value);
  const others = more === 0 ? "" : ` The same holds for ${more} more of its members.`;
  const spellings =
    value === spelling ? "" : `, or list the name as a spelling: As<${name}, [${quote(spelling)}, ${name}]>`;
  return {
    code: "catch-collision",
    message: `The unknown wire value ${name} would be caught, and then pass for the known member ${name}.${others}`,
    remedy: `Box the catch-all, with Unboxed<{ kind: "Other"; value: … }> or the named form Catch<…, { kind: "Other" }>${spellings}.`,
  };
}

export function twoCodecs(first: Shape, second: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `${mention(first)} and ${mention(second)} both have a codec, and nothing tells which of them should write a value.`,
    remedy: "Name the union, and give that name one codec.",
  };
}

export function codecLikeSibling(codec: Shape, sibling: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `One value could be ${mention(codec)} or ${mention(sibling)}, so nothing tells whether the codec should write it.`,
    remedy: "Keep one of them, put each in a record with a tag, or name the union and give that name the codec.",
  };
}

/** A codec reads what no known member does, which also settles a union in a package's types. */
function codecRemedy(members: readonly Shape[]): string {
  const builtIn = members.find((member) => member.kind === "builtIn");
  return builtIn ? `give ${builtIn.type} a codec` : "name the union and give it a codec";
}

export function sameWireValue(first: Shape, second: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `A wire value could be read as ${mention(first)} or as ${mention(second)}.`,
    remedy: `Keep one of them, put each in a record with a tag, or ${codecRemedy([first, second])}.`,
  };
}

export function sameProgramValue(first: Shape, second: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `One value could be ${mention(first)} or ${mention(second)}, and they are written differently.`,
    remedy: ["object", "nonNullish"].includes(first.kind)
      ? `Write Record<string, unknown> for ${mention(first)}, or remove it.`
      : "Spell them alike, or tell them apart by a field that has another literal in each.",
  };
}

export function dictNeedsLiterals(): Problem {
  return {
    code: "unsupported-type",
    message: "deriveDict lists the keys of a union of string or number literals, and this type is none.",
    remedy: 'Give it a union such as "a" | "b", or an enum. For any string as a key, use a Map.',
  };
}

export function wireParts(change: string, isUndecided: boolean): Problem {
  return {
    code: "wire-type",
    message: `toJs is typed to return Wire, but ${change}.`,
    remedy: isUndecided
      ? "Give Wire the type unknown at this place."
      : "Make the two agree at this place: change Wire, or what is written, as Key, As and the casings do.",
  };
}

export function wireTooNarrow(written: Shape, wire: string): Problem {
  const what =
    written.kind === "literal"
      ? quote(written.spellings[0])
      : written.kind === "codec"
        ? `whatever the codec for ${written.codec} gives, whose wire form is not known`
        : `the wire form of ${mention(written)}`;
  return {
    code: "wire-type",
    message: `toJs is typed to return Wire, and ${wire} does not cover ${what}.`,
    remedy:
      "Give a Wire that covers all that is written: deriveConverter<T, string | number>(), or deriveConverter<T, unknown>().",
  };
}

export function notTotal(codec: Shape): Problem {
  return {
    code: "wire-type",
    message: `${mention(codec)} is any string, so fromJs is typed as never refusing one, but its codec may.`,
    remedy: 'Brand the type, as in string & { __brand: "Name" }, or call the codec directly.',
  };
}

export function longLiteral(value: number): Problem {
  return {
    code: "unsupported-type",
    message: `The literal ${value} is past 2^53, where many integers are one number, so the option json cannot match it exactly.`,
    remedy: "Write it as a bigint literal, with an n at its end, or use number in its place.",
  };
}
