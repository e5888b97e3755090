// A form as JSON Schema 2020-12. runtime/json-schema.ts fills in the codecs, and makes the other dialects of it.
import type { UnknownKeys } from "../../ir/derivation";
import type { Docs } from "../../ir/docs";
import type { NormalForm, SchemaText } from "../../ir/normal/form";
import type { Side } from "../../ir/normal/sides";
import type { JsonSchema } from "../../runtime/json-schema";
import type { Form, ListForm } from "../form";
import { formFrom } from "../from-shapes";
import { hasDepth, namesIn } from "../names";
import { alternativesOf, lengthsOf, usesIn } from "../parts";
import { cutAtDefaults } from "./coded-defaults";
import { recordSchema } from "./records";
import { enumSchemas, NoJsonForm, scalarSchema, withRules } from "./scalars";

export function schemasOf(
  type: NormalForm,
  unknownKeys: UnknownKeys,
  docs: Docs,
): Record<"input" | "output", SchemaText> {
  const of = (side: Side): SchemaText => schemaTextOf(formFrom(type, { side, isJson: true, unknownKeys, docs }), side);
  return { input: of("wire"), output: of("program") };
}

function schemaTextOf(root: Form, side: Side): SchemaText {
  try {
    const codecs = [...usesIn(root).keys()].flatMap((form) => (form.kind === "codec" ? form.codec : []));
    return { ...cutAtDefaults(documentOf(root, side)), codecs: [...new Set(codecs)] };
  } catch (error) {
    if (error instanceof NoJsonForm) return { obstacle: error.message };
    throw error;
  }
}

function documentOf(root: Form, side: Side): JsonSchema {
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
        if (!form.rules) return { $codec: form.codec };
        return { allOf: [{ $codec: form.codec }, schemaOf({ kind: "unknown", rules: form.rules })] };
      case "record":
        return recordSchema(form, schemaOf);
      case "list":
        return listSchema(form);
      case "instance":
        // The wire has no instance but a file in a form, and that is how OpenAPI describes one.
        return side === "wire" ? { type: "string", format: "binary" } : scalarSchema(form);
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
    const members = [...new Set(forms.flatMap(open))];
    const values = members.flatMap((form) => (form.kind === "literal" ? [form.value] : []));
    const anyOf = [
      ...enumSchemas(values.filter((value) => value !== null)),
      ...members.map((form) => form.kind !== "literal" && schemaOf(form)).filter((schema) => schema !== false),
      ...enumSchemas(values.filter((value) => value === null)),
    ];
    return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? false);
  }

  /** JSON Schema cannot count from the end, so what follows a rest element may stand anywhere in it. */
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

  // A recursive root stands twice, since a reference to "#" breaks where the schema is put into another document.
  const $defs = Object.fromEntries(Array.from(names, ([form, name]) => [name, inPlace(form)]));
  return { ...(inPlace(root) || { not: {} }), ...(names.size > 0 && { $defs }) };
}
