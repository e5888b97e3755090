// The forms of the shapes that have no parts.
import { builtInOf } from "../ir/built-ins";
import { keepsRule } from "../ir/keeps-rule";
import { primitiveHolds } from "../ir/normal/members";
import type { CatchShape, Ruled, Shape } from "../ir/normal/shape";
import { spellingsOn } from "../ir/normal/sides";
import { patternsOf } from "../ir/patterns";
import type { LiteralShape, TemplateShape } from "../ir/shape";
import type { Form, LiteralForm, PrimitiveForm } from "./form";
import { NEVER } from "./parts";

/**
 * Says which values a form describes: wire values or program values, before or after `JSON.stringify`. A form of
 * program values before `JSON.stringify` has no rules and no `Int`, because tsc sees neither.
 */
export interface View {
  readonly side: "wire" | "program";
  readonly isJson: boolean;
}

export type Leaf = Exclude<Shape, { kind: "union" | "unboxed" | "record" | "array" | "tuple" | "set" | "map" }>;

/** Returns the form of a shape without parts. `readsText` is true if the converter has the option `json`. */
export function leafOf(shape: Leaf, view: View, readsText = false): Form {
  const isWire = view.side === "wire";
  const isType = !isWire && !view.isJson;
  const rules = isType ? undefined : shape.rules;
  switch (shape.kind) {
    case "literal":
      return literalOf(shape, view) ?? NEVER;
    case "primitive":
    case "catch": {
      const isCatchAll = shape.kind === "catch" || shape.form === "open" || shape.isCatchAll || undefined;
      const except = shape.kind === "catch" ? exceptOf(shape, view) : undefined;
      return { kind: isType && shape.type === "int" ? "number" : shape.type, rules, isCatchAll, except };
    }
    case "template":
      return { ...templateOf(shape), rules };
    case "undefined":
      return NEVER;
    case "unknown":
    case "any":
      return { kind: "unknown", rules };
    case "nonNullish":
      return { kind: "nonNull", rules };
    case "object":
      return { kind: "object", rules };
    // The rules of a built-in or a codec apply to its wire value, not to its program value.
    case "builtIn": {
      if (!isWire) {
        const { hasToJson, form } = builtInOf({ type: shape.type });
        return hasToJson && !isType ? { kind: form } : { kind: "instance", of: shape.type, only: shape.only };
      }
      const only = shape.only?.filter((text) => (rules ?? []).every((rule) => keepsRule(rule, text)));
      const { form: kind, readsNumbers, writesNumbers } = builtInOf(shape);
      const bare = writesNumbers ? "written" : readsNumbers && readsText ? "read" : undefined;
      return { kind, ...(only && { only }), ...(bare && { bare }), rules };
    }
    case "instance":
      return { kind: "instance", of: shape.type };
    case "codec":
      return { kind: "codec", codec: shape.codec, rules: isWire ? rules : undefined };
  }
}

function literalOf(shape: LiteralShape & Ruled, { side }: View): LiteralForm | undefined {
  const [value, ...also] = spellingsOn(side, shape);
  if (value === undefined) return undefined;
  const means = shape.enumMember ?? shape.value;
  return { kind: "literal", value, also: someOf(also), means: means === value ? undefined : means };
}

function templateOf(shape: TemplateShape): PrimitiveForm {
  return { kind: "string", templates: patternsOf(shape).map(({ texts, holes }) => ({ texts, holes })) };
}

function exceptOf({ type, except = [] }: CatchShape, { side, isJson }: View): PrimitiveForm["except"] {
  const values = except.flatMap((one) => (one.kind === "literal" ? spellingsOn(side, one) : []));
  return someOf([
    ...[...new Set(values)]
      .filter((value) => primitiveHolds(type, value))
      .map((value): LiteralForm => ({ kind: "literal", value })),
    ...except.flatMap((one): PrimitiveForm[] => {
      if (one.kind === "literal" || (one.rules && side === "program" && !isJson)) return [];
      const form = one.kind === "template" ? templateOf(one) : { kind: one.type };
      return (form.kind === "string") === (type === "string") ? [{ ...form, rules: one.rules }] : [];
    }),
  ]);
}

export function someOf<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}
