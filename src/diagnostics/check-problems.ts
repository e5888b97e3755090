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

/** Names a member of a union in words that the user will recognize, such as `Int` or `the Unboxed case "Day"`. */
function mention(shape: Shape): string {
  if (shape.kind === "literal") return `${quote(shape.value)} (${quote(shape.spellings[0])} on the wire)`;
  if (shape.kind === "unboxed") return `the Unboxed case ${quote(labelValue(shape.box.label))}`;
  if (shape.kind === "primitive") return typeName(shape.type);
  if (shape.kind === "catch") return `Catch<${typeName(shape.type)}>`;
  if (shape.kind === "codec") return shape.codec;
  if (shape.name) return shape.name;
  if (shape.kind === "builtIn") return shape.type;
  if (shape.kind === "record") return mentionRecord(shape);
  return KIND_NAMES[shape.kind] ?? shape.kind;
}

/** Describes a record that has no name by its first fields. Literals and wire keys show how similar records differ. */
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
    message: `Both ${first} and ${second} have the value ${quote(spelling)} on the wire.`,
    remedy: "Give one of them a different wire value with As<…>, or remove it.",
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
    message:
      "Unboxed takes an object type with exactly two required fields: a literal that names the case, and a payload.",
    remedy:
      'Write it as Unboxed<{ kind: "Name"; value: Payload }>. To hold several values, make the payload an object or a tuple.',
  };
}

export function endlessUnboxed(): Problem {
  return {
    code: "bad-unboxed",
    message:
      "This Unboxed case has itself as its payload, so one wire value could be wrapped in the case any number of times.",
    remedy: "Put the payload in an array or an object, or remove Unboxed.",
  };
}

export function catchNeedsTag(): Problem {
  return {
    code: "catch-needs-tag",
    message:
      "A named catch-all (a Catch with a second argument) needs a Tag around its union, to say which field is the tag.",
    remedy: 'Wrap the union in Tag, with the name of that field: Tag<"kind", … | Catch<string, { kind: "Other" }>>.',
  };
}

export function catchPayload(): Problem {
  return {
    code: "catch-payload",
    message: "The second argument of Catch must be a single object type.",
    remedy:
      'List the fields of the catch-all case, as in Catch<string, { kind: "Other" }>. In a union of tuples, write the catch-all as [Catch<string>, ...unknown[]].',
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
    message: `A named catch-all needs a required field ${quote(tag)} whose type is a single literal. That literal is the name of the case in your program.`,
    remedy: `Write it as Catch<string, { ${quote(tag)}: "Other" }>.`,
  };
}

export function twoWireTags(tag: string, first: string, second: string): Problem {
  return {
    code: "bad-tag",
    message: `The tag ${quote(tag)} has the wire key ${quote(first)} in one case and ${quote(second)} in this one, so the catch-all does not know which key to read.`,
    remedy: "Give the tag the same Key in every case.",
  };
}

export function tagExposedTwice(first: string, second: string): Problem {
  return {
    code: "catch-field",
    message: `The fields ${quote(first)} and ${quote(second)} would both hold the unknown tag that the catch-all reads, and only one field may hold it.`,
    remedy: "Keep one of them.",
  };
}

export function catchFieldType(name: string, types: readonly Primitive[]): Problem {
  const type = types.map(typeName).join(" | ");
  return {
    code: "catch-field",
    message: `The field ${quote(name)} holds the unknown tag that the catch-all reads, so it must be required and its type must be exactly ${type}.`,
    remedy: `Give it the type Key<${type}, …>, or change the first argument of the Catch.`,
  };
}

export function duplicateCatch(family: "string" | "numeric"): Problem {
  return {
    code: "duplicate-catch",
    message: `This ${family} catch-all could match the same value as an earlier catch-all in the union.`,
    remedy:
      'Keep one of them, or give both a field with a different literal in each, such as source: "app" and source: "web".',
  };
}

export function catchAsPayload(): Problem {
  return {
    code: "catch-in-unboxed",
    message: "A Catch cannot be the payload of an Unboxed case.",
    remedy:
      "Use plain string or number as the payload. The Unboxed case then already receives the values that match no literal of the union.",
  };
}

export function catchBesideUnboxed(): Problem {
  return {
    code: "catch-in-unboxed",
    message: "This catch-all and an Unboxed case of its union could match the same value.",
    remedy: 'Replace the Catch with an Unboxed case, such as Unboxed<{ kind: "Other"; value: string }>.',
  };
}

export function catchCollision(value: Literal, spelling: Literal, more: number): Problem {
  const name = quote(value);
  const others = more === 0 ? "" : ` The union has the same problem with ${more} more of its members.`;
  const spellings =
    value === spelling
      ? ""
      : ` Or accept ${name} as a wire value of the known member too: As<${name}, [${quote(spelling)}, ${name}]>.`;
  return {
    code: "catch-collision",
    message: `The catch-all would accept the unknown wire value ${name}, and your program would mistake it for the known member ${name}.${others}`,
    remedy: `Give unknown values a case of their own, with Unboxed<{ kind: "Other"; value: … }> or the named catch-all Catch<…, { kind: "Other" }>.${spellings}`,
  };
}

export function twoCodecs(first: Shape, second: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `${mention(first)} and ${mention(second)} both have a codec, and toJs cannot tell which codec should write a given value.`,
    remedy: "Declare the union as a type alias, and give that alias one codec.",
  };
}

export function codecLikeSibling(codec: Shape, sibling: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `One value could be ${mention(codec)} or ${mention(sibling)}, so toJs cannot tell whether the codec should write it.`,
    remedy:
      "Keep one of them, wrap each in an object with a tag field, or name the union and give the codec to the whole union.",
  };
}

/**
 * Suggests a codec for a built-in member, if there is one. A codec gets only the values that no other member reads, so
 * this remedy also works for a union in a package's types, which the user cannot edit.
 */
function codecRemedy(members: readonly Shape[]): string {
  const builtIn = members.find((member) => member.kind === "builtIn");
  return builtIn ? `give ${builtIn.type} a codec` : "name the union and give it a codec";
}

export function sameWireValue(first: Shape, second: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `A wire value could be read as ${mention(first)} or as ${mention(second)}.`,
    remedy: `Keep one of them, wrap each in an object with a tag field, or ${codecRemedy([first, second])}.`,
  };
}

export function sameProgramValue(first: Shape, second: Shape): Problem {
  return {
    code: "ambiguous-union",
    message: `One value could be ${mention(first)} or ${mention(second)}, and toJs would write it differently for each.`,
    remedy: ["object", "nonNullish"].includes(first.kind)
      ? `Replace ${mention(first)} with Record<string, unknown>, or remove it.`
      : 'Give both the same wire form, or give both a field with a different literal in each, such as kind: "a" and kind: "b".',
  };
}

export function dictNeedsLiterals(): Problem {
  return {
    code: "unsupported-type",
    message: "deriveDict needs a union of string or number literals for its keys, and this type is not such a union.",
    remedy: 'Give it a union such as "a" | "b", or an enum. For any string as a key, use a Map.',
  };
}

export function wireParts(change: string, isUndecided: boolean): Problem {
  return {
    code: "wire-type",
    message: `toJs is typed to return Wire, but ${change}.`,
    remedy: isUndecided
      ? "Give Wire the type unknown at this place."
      : "Change Wire at this place, or change what toJs writes there with Key, As, or the options keys and literals.",
  };
}

export function wireTooNarrow(written: Shape, wire: string): Problem {
  const what =
    written.kind === "literal"
      ? quote(written.spellings[0])
      : written.kind === "codec"
        ? `what the codec for ${written.codec} writes, since a codec's wire form is not known`
        : `the wire form of ${mention(written)}`;
  return {
    code: "wire-type",
    message: `toJs is typed to return Wire, and ${wire} does not cover ${what}.`,
    remedy:
      "Wire is the second type argument. Pass a type that covers everything that toJs writes, as in deriveConverter<T, string | number>() or deriveConverter<T, unknown>().",
  };
}

export function notTotal(codec: Shape): Problem {
  return {
    code: "wire-type",
    message: `${mention(codec)} is just string to TypeScript, so fromJs is typed as accepting every string. But its codec may refuse a string, and fromJs would then return undefined.`,
    remedy:
      'Brand the type, as in string & { __brand: "Name" }, and pass unknown as the second type argument. Or call the codec directly.',
  };
}

export function longLiteral(value: number): Problem {
  return {
    code: "unsupported-type",
    message: `This literal, about ${value}, is past 2^53, where different integers round to the same number, so the option json cannot match it exactly.`,
    remedy: "Write it as a bigint literal, with an n at its end, or use number in its place.",
  };
}
