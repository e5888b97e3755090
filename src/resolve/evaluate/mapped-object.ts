import type * as t from "@babel/types";
import { notAKey } from "../../diagnostics/type-problems";
import { childrenOf, keyofOperand, withoutParentheses } from "../scopes/syntax";
import {
  asFailure,
  casesOf,
  failed,
  isNullish,
  isUndefined,
  keyword,
  object,
  primitive,
  propertyName,
} from "../types/create";
import { lazy, orRefusal, Refusal } from "../types/interruptions";
import { keyOf, propertyOf } from "../types/keys";
import { MEMBER_STEPS, spend } from "../types/limits";
import { domainOf, wholeStructureOf } from "../types/members";
import { markFor, withoutDefault } from "../types/models";
import { settle } from "../types/settle";
import type { Case, IndexSignature, Members, ObjectType, Property, Type } from "../types/type";
import { bothMarks, filterCases, keyMarkOf, mark, orUndefined, union } from "../types/union";
import { at, bind, instanceId, parameterName, type Context } from "./context";
import { entryModels, indexedOperand } from "./entry-models";
import { evaluate } from "./evaluate";

export function modified(modifier: t.TSMappedType["optional"], inherited: boolean): boolean {
  return modifier ? modifier !== "-" : inherited;
}

/**
 * Evaluates a mapped type's value for one key. If the field was optional, the `undefined` that comes from reading it is
 * removed. `-?` removes a written `undefined` too.
 */
export function valueFor(key: Type, node: t.TSMappedType, context: Context, wasOptional: boolean): Type {
  const { name, constraint } = node.typeParameter;
  if (!node.typeAnnotation) return keyword("any", at(node, context));
  const value = evaluate(node.typeAnnotation, bind(context, name, key, constraint));
  if (!wasOptional) return value;
  return filterCases(value, (each) => (node.optional === "-" ? !isUndefined(each) : each.kind !== "absent"));
}

export function mappedObject(node: t.TSMappedType, context: Context): ObjectType {
  const members = (): Partial<Members> => {
    const found = orRefusal(() => mappedMembers(node, context));
    return found instanceof Refusal ? { failure: found.failure } : found;
  };
  return { ...object(instanceId(node, context), at(node, context), members), mapped: true };
}

/**
 * Finds the type `T` whose fields are being mapped. Its `?` and `readonly` carry over for `K in keyof T`, and for
 * `K in Keys` where `Keys extends keyof T`. Its wire keys carry over in those cases, and also for a narrowed `keyof T`,
 * as in `K in keyof T & string`.
 */
function sourceOf(constraint: t.TSType, context: Context): { type: Type; keepsModifiers: boolean } | undefined {
  const name = parameterName(constraint, context);
  const direct =
    keyofOperand(constraint) ?? (name === undefined ? undefined : keyofOperand(context.args.get(name)?.constraint));
  const operand = direct ?? narrowedOperand(constraint);
  return operand && { type: settle(evaluate(operand, context)), keepsModifiers: !!direct };
}

function narrowedOperand(node: t.Node): t.TSType | undefined {
  if (node.type === "TSTypeOperator") return keyofOperand(node);
  const narrows = /^TS(?:IntersectionType|ParenthesizedType|TypeReference|TypeParameterInstantiation)$/.test(node.type);
  return narrows ? childrenOf(node).map(narrowedOperand).find(Boolean) : undefined;
}

function keysOf(constraint: t.TSType, source: Type | undefined, context: Context): readonly Case[] {
  if (!source || !keyofOperand(constraint)) return casesOf(evaluate(constraint, context));
  if (source.kind === "any") return [primitive("string", source.origin)];
  if (source.kind !== "object") return casesOf(keyOf(source, source.origin));
  // `keyof` would lose the fields beside an index signature, because `"a" | string` reduces to `string`.
  const { properties, indexes } = wholeStructureOf(source);
  return [...properties.values(), ...indexes].map(({ key }) => key);
}

function mappedMembers(node: t.TSMappedType, context: Context): Partial<Members> {
  const { name } = node.typeParameter;
  const constraint = withoutParentheses(node.typeParameter.constraint as t.TSType);
  const origin = at(node, context);
  const source = sourceOf(constraint, context);
  const operand = node.typeAnnotation ? indexedOperand(node.typeAnnotation, name) : undefined;
  const modelFor = entryModels(node, operand, context);
  const properties = new Map<string, Property>();
  const indexes = new Map<string, IndexSignature>();

  for (const key of keysOf(constraint, source?.type, context)) {
    spend(MEMBER_STEPS, origin);
    const isNamed = key.kind === "literal" || key.kind === "symbol";
    const field = source && isNamed ? propertyOf(source.type, propertyName(key)) : undefined;
    const modifiers = source?.keepsModifiers ? field : undefined;
    const readonly = modified(node.readonly, !!modifiers?.readonly);
    const optional = modified(node.optional, !!modifiers?.optional);
    const keepsDefault = !!operand && !optional;
    const value = lazy(origin, () =>
      withMarkOf(field, valueFor(key, node, context, !!modifiers?.optional), keepsDefault, optional),
    );

    const names = node.nameType ? evaluate(node.nameType, bind(context, name, key, constraint)) : key;
    for (const renamed of casesOf(names)) {
      if (renamed.kind === "literal" || renamed.kind === "symbol") {
        const earlier = properties.get(propertyName(renamed));
        const type = earlier ? lazy(origin, () => union([earlier.type(), value()], origin)) : value;
        const isSame = !!field && propertyName(renamed) === propertyName(field.key);
        const entry = field ? !!field.entry : true;
        const model = field ? field.model : isNamed ? modelFor(key, value) : undefined;
        properties.set(propertyName(renamed), {
          key: isSame ? field.key : renamed,
          origin: field?.origin ?? renamed.origin,
          entry,
          model,
          sides: field?.sides,
          optional,
          readonly,
          type,
          marker: field?.marker,
        });
      } else if (!isNullish(renamed)) {
        const index = indexKey(renamed);
        const type = optional ? lazy(origin, () => orUndefined(value())) : value;
        indexes.set(index.id, { key: index, readonly, type });
      }
    }
  }
  return { properties, indexes: [...indexes.values()] };
}

/**
 * Carries a field's marks over to its mapped value. The `Key` is kept. The `Default` is kept only if the field stays
 * required and the new value is built from the old one, as by `T[K]`.
 */
function withMarkOf(field: Property | undefined, value: Type, keepsDefault: boolean, optional: boolean): Type {
  const inherited = field && keyMarkOf(field.type());
  const own = keyMarkOf(value);
  const kept = inherited && (keepsDefault ? markFor(value, inherited) : withoutDefault(inherited));
  // A `Key` in the mapped type's value replaces the field's own `Key`, which is then no longer read.
  const both = bothMarks(own, kept && own?.names.length ? { ...kept, names: [], otherNames: undefined } : kept);
  const key = both && optional ? withoutDefault(both) : both;
  return key === own ? value : mark(value, { key });
}

function indexKey(key: Case): Case {
  if (key.kind === "any") return primitive("string", key.origin);
  if (domainOf(key) || (key.kind === "generic" && key.id.startsWith("infer"))) return key;
  throw new Refusal(
    key.kind === "failed" || key.kind === "generic" ? asFailure(key, true) : failed(notAKey(), key.origin),
  );
}
