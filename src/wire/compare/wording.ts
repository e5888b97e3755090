import { showRule } from "../../ir/rules";
import type { Literal } from "../../ir/shape";
import { eitherOf } from "../../ir/words";
import { stringifyExactly } from "../../runtime/json-stringify";
import type { Form, LiteralForm, PrimitiveForm } from "../form";
import { isCatchAll, takesNothing } from "../parts";
import type { Change, Step } from "./place";
import type { Container } from "./tags";

export const UNKNOWN_CASE = "an unknown case";

const MOST_NAMED = 6;
const quote = JSON.stringify;

/** Prints a value as JSON. A long integer keeps all its digits, as it would on the wire. */
export function showJson(value: unknown, indent?: number): string {
  return value === undefined ? "undefined" : stringifyExactly(value, indent);
}

/** Describes a change in one clause. `writer` and `reader` are the names of the two sides, such as "the old type". */
export function describeChange(change: Change, writer: string, reader: string): string {
  switch (change.kind) {
    case "values": {
      const refused = describe(change.refused);
      if (change.refused.every(({ kind }) => kind === "literal"))
        return `${writer} writes ${refused}, which ${reader} refuses`;
      return `${writer} writes ${refused}, and ${reader} takes ${describe(change.readers)}`;
    }
    case "case":
      return `${writer} writes ${change.what}, which ${reader} refuses`;
    case "missing":
      return `${reader} requires this key, which ${writer} ${change.isEverWritten ? "may leave out" : "does not write"}`;
    case "renamed":
      return `${reader} requires the key ${quote(change.to)}, where ${writer} writes ${quote(change.from)}`;
    case "length":
      return `${writer} writes an array of length ${change.length}, which ${reader} refuses`;
    case "undeclared":
      return `${writer} writes this key, and ${reader} refuses it as an undeclared key`;
    case "key":
      return `${writer} writes this key, which breaks a rule that ${reader} has for keys`;
    case "twice":
      return `${writer} writes this key together with another key, and ${reader} refuses the pair as two spellings of the same key`;
    case "foreign":
      return `${writer} writes this key, which ${reader} refuses here because it belongs to another member of the union`;
    case "count":
      return `${writer} writes an object with no tag key or with several, and ${reader} requires exactly one`;
    case "repeats":
      return `${writer} may write an item twice, which ${reader} refuses`;
    case "undecided":
      return `it could not be decided whether ${reader} accepts everything that ${writer} writes: ${change.reason}`;
    case "dropped":
      return `${writer} writes this key, which ${reader} does not declare`;
    case "caught":
      return `${writer} declares ${change.what}, which ${reader} reads only with a catch-all`;
    case "moved":
      return `${reader} still reads ${change.what}, but as a different member or field than ${writer} does`;
    case "default":
      if (change.to !== undefined) return `the default is ${change.from} in ${writer} and ${change.to} in ${reader}`;
      return `${writer} has ${change.from === undefined ? "a default" : `the default ${change.from}`}, and ${reader} has none`;
    case "spelling":
      return `${writer} also reads ${change.what}, which ${reader} refuses or reads as something else`;
    case "null":
      return `${writer} reads null as absent, and ${reader} does not`;
    case "closed":
      return `${writer} takes undeclared keys, which ${reader} refuses`;
  }
}

export function describe(forms: readonly Form[]): string {
  const flat = (form: Form): string[] => (form.kind === "union" ? form.members.flatMap(flat) : [describeOne(form)]);
  const all = [...new Set(forms.flatMap(flat))];
  const shown =
    all.length > MOST_NAMED ? [...all.slice(0, MOST_NAMED - 1), `${all.length - MOST_NAMED + 1} more`] : all;
  return eitherOf(shown) || "nothing";
}

function describeOne(form: Exclude<Form, { kind: "union" }>): string {
  const rules = [...new Set(form.rules?.map((rule) => showRule(rule, " ")))].join(", ");
  return nounOf(form) + (rules ? ` (${rules})` : "");
}

function nounOf(form: Exclude<Form, { kind: "union" }>): string {
  switch (form.kind) {
    case "literal":
      return quote(form.value);
    case "string":
    case "number":
    case "int":
      return primitiveNoun(form);
    case "bigint":
      if (form.bare === "written") return form.only?.join(" or ") ?? "a bigint without quotes";
      return form.only?.map((text) => quote(text)).join(" or ") ?? "a bigint as a string";
    case "date":
      return "a date as a string";
    case "url":
      return "a URL as a string";
    case "bytes":
      return "bytes as a string";
    case "absent":
      return "undefined";
    case "instance":
      return `a value of the type ${form.of}`;
    case "unknown":
      return "anything";
    case "nonNull":
      return "anything but null";
    case "object":
      return "any object or array";
    case "codec":
      return `the wire value of the codec for ${form.codec}`;
    case "record":
      return "an object";
    case "list":
      return "an array";
  }
}

function primitiveNoun(form: PrimitiveForm): string {
  const { kind, templates } = form;
  const noun = kind === "int" ? "integer" : kind;
  if (isCatchAll(form)) return `any other ${noun}`;
  if (!templates) return `${kind === "int" ? "an" : "a"} ${noun}`;
  const texts = templates.map(({ texts, holes }) =>
    texts.map((text, at) => (at > 0 ? `\${${holes[at - 1]}}${text}` : text)).join(""),
  );
  return `a string like ${texts.map((text) => quote(text)).join(" and ")}`;
}

export function describeTags(all: readonly Literal[]): string | undefined {
  const [first, ...others] = [...new Set(all)].map((tag) => quote(tag));
  if (others.length === 0) return first && `the case ${first}`;
  return `the cases ${first} and ${others.length === 1 ? others[0] : `${others.length} more`}`;
}

export function describeCase(member: Container, tag: [Step, LiteralForm] | undefined): string {
  if (tag) return `the case ${quote(tag[1].value)}`;
  if (member.kind === "list") return member.name ? `the member ${member.name}` : "an array";
  if (member.hasOneEntry || member.fields.some(({ form }) => isCatchAll(form))) return UNKNOWN_CASE;
  if (member.name) return `the member ${member.name}`;
  const keys = member.fields
    .filter(({ form }) => !takesNothing(form))
    .slice(0, MOST_NAMED)
    .map(({ key }) => quote(key));
  return keys.length > 0 ? `an object with ${keys.join(", ")}` : "an object";
}
