// Turns a form into JSON Schema 2020-12. runtime/json-schema.ts adds the schemas of codecs and converts to other
// dialects.
import type { Docs } from "../../ir/docs";
import type { NormalConverter, SchemaText } from "../../ir/normal/form";
import type { Side } from "../../ir/normal/sides";
import type { JsonSchema } from "../../runtime/json-schema";
import type { Form, ListForm } from "../form";
import { formFrom } from "../from-shapes";
import { hasDepth, namesIn } from "../names";
import { alternativesOf, distinctForms, lengthsOf, usesIn } from "../parts";
import { cutAtDefaults } from "./coded-defaults";
import { recordSchema } from "./records";
import { enumSchemas, NoJsonForm, scalarSchema, withRules } from "./scalars";
import { strictFormOf } from "./strict-form";

/** What a schema describes: one side's values, or what a model may write in a strict mode. */
type Subject = Side | "strict";

export function schemasOf(converter: NormalConverter, docs: Docs): Record<"input" | "output", SchemaText> {
  const { type, unknownKeys, jsonSchema } = converter;
  const formOf = (side: Side): Form => formFrom(type, { side, isJson: true, unknownKeys, docs });
  return {
    input:
      jsonSchema === "strict"
        ? schemaTextOf(strictFormOf(type, docs).root, "strict")
        : schemaTextOf(formOf("wire"), "wire"),
    output: schemaTextOf(formOf("program"), "program"),
  };
}

function schemaTextOf(root: Form, subject: Subject): SchemaText {
  try {
    const codecs = [...usesIn(root).keys()].flatMap((form) => (form.kind === "codec" ? form.codec : []));
    const text = cutAtDefaults(documentOf(root, subject));
    return { ...text, codecs: [...new Set(codecs)], isStrict: subject === "strict" };
  } catch (error) {
    if (error instanceof NoJsonForm) return { obstacle: error.message };
    throw error;
  }
}

function documentOf(root: Form, subject: Subject): JsonSchema {
  const names = namesIn(root, (form) => hasDepth(form) || (form.kind === "union" && !!form.name));

  function schemaOf(form: Form): JsonSchema | false {
    return names.has(form) ? { $ref: `#/$defs/${names.get(form)}` } : inPlace(form);
  }

  function inPlace(form: Form): JsonSchema | false {
    const schema = bareSchemaOf(form);
    return schema && { ...schema, ...form.doc };
  }

  function bareSchemaOf(form: Form): JsonSchema | false {
    switch (form.kind) {
      case "union":
        return choiceOf(form.members);
      case "unknown":
      case "nonNull":
      case "object":
        return form.kind === "unknown" && !form.rules ? {} : choiceOf(alternativesOf(form));
      case "codec":
        // A strict schema cannot use `allOf`, so the rules go next to the codec's keywords. Most become description
        // text.
        if (!form.rules || subject === "strict") return withRules({ $codec: form.codec }, form.rules);
        return { allOf: [{ $codec: form.codec }, schemaOf({ kind: "unknown", rules: form.rules })] };
      case "record":
        return recordSchema(form, schemaOf);
      case "list":
        return listSchema(form);
      case "instance":
        // The only instance on the wire is a file in form data, and this is how OpenAPI describes a file.
        return subject === "wire" ? { type: "string", format: "binary" } : scalarSchema(form);
      case "literal":
      case "string":
      case "number":
      case "int":
      case "bigint":
      case "date":
      case "url":
      case "bytes":
      case "absent":
        return scalarSchema(form);
    }
  }

  function choiceOf(forms: readonly Form[]): JsonSchema | false {
    const open = (form: Form): readonly Form[] =>
      form.kind === "union" && !form.doc && !names.has(form) ? form.members.flatMap(open) : [form];
    const members = distinctForms(forms.flatMap(open));
    const values = members.flatMap((form) => (form.kind === "literal" ? [form.value] : []));
    const anyOf = [
      ...enumSchemas(values.filter((value) => value !== null)),
      ...members.map((form) => form.kind !== "literal" && schemaOf(form)).filter((schema) => schema !== false),
      ...enumSchemas(values.filter((value) => value === null)),
    ];
    return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? false);
  }

  /** JSON Schema cannot count from the end, so `[...A[], B]` is described as an array of `A | B`. */
  function listSchema(list: ListForm): JsonSchema {
    const { elements = [], rest, trailing } = list;
    const [least, most] = lengthsOf(list);
    const schema = {
      type: "array",
      ...(elements.length > 0 && { prefixItems: elements.map(schemaOf) }),
      ...(rest && { items: trailing ? choiceOf([rest, ...trailing]) : schemaOf(rest) }),
      ...(least > 0 && { minItems: least }),
      ...(most < Infinity && { maxItems: most }),
    };
    return withRules(schema, list.rules);
  }

  // A recursive root appears both at the top and in `$defs`. A reference to "#" would break when the schema is embedded
  // in another document.
  const $defs = Object.fromEntries(Array.from(names, ([form, name]) => [name, inPlace(form)]));
  const top = inPlace(root) || { not: {} };
  // For `Tree | undefined`, the root is only a reference to `Tree`, so the definition is copied in.
  const { $ref, ...own } = top;
  const named = typeof $ref === "string" && $defs[$ref.slice("#/$defs/".length)];
  return { ...(named ? { ...named, ...own } : top), ...(names.size > 0 && { $defs }) };
}
