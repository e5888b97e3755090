import * as t from "@babel/types";
import * as problems from "../diagnostics/call-problems";
import { CASINGS, type Casing } from "../ir/casing";
import type { Settings, UnknownKeys } from "../ir/derivation";
import type { Literal } from "../ir/shape";
import type { Complain } from "./calls";
import { staticKey, unwrapped } from "./syntax";

const OPTIONS = ["codecs", "unknownKeys", "keys", "literals", "maxDepth", "nulls", "onUnknown", "jsonSchema"];
const UNKNOWN_KEYS: readonly UnknownKeys[] = ["keep", "strip", "reject"];
const DEFAULT_MAX_DEPTH = 1000;

export interface CallOptions {
  readonly codecs: ReadonlyMap<string, t.ObjectProperty>;
  readonly unknownKeys: UnknownKeys;
  readonly keys?: Casing;
  readonly literals?: Casing;
  readonly maxDepth: number;
  readonly nulls: Settings["nulls"];
  readonly hasOnUnknown: boolean;
  readonly jsonSchema: boolean;
}

/** An option that cannot be read gets its default, so that the type's own errors are found in the same build. */
export function readOptions(argument: t.Node | undefined, complain: Complain): CallOptions {
  const given = readProperties(argument, "options", complain);
  for (const [name, { key }] of given) {
    if (!OPTIONS.includes(name)) complain(key, problems.unknownOption(name, OPTIONS));
  }

  function literal(option: string, example: string | number | boolean): Literal | undefined {
    const node = given.get(option)?.value;
    if (isAbsent(node)) return undefined;
    const value = literalValue(unwrapped(node));
    if (value === undefined) complain(node, problems.optionNotLiteral(option, example));
    return value;
  }

  function choice<Choice extends string>(
    option: string,
    choices: readonly Choice[],
    example: Choice,
  ): Choice | undefined {
    const value = literal(option, example);
    const chosen = choices.find((candidate) => candidate === value);
    if (value !== undefined && !chosen) complain(given.get(option)!.value, problems.badChoice(option, value, choices));
    return chosen;
  }

  function depth(): number | undefined {
    const value = literal("maxDepth", 100);
    if (value === undefined || (typeof value === "number" && Number.isSafeInteger(value) && value >= 1)) return value;
    complain(given.get("maxDepth")!.value, problems.badDepth(value));
    return undefined;
  }

  function flag(option: string): boolean {
    const value = literal(option, true);
    if (value !== undefined && typeof value !== "boolean")
      complain(given.get(option)!.value, problems.notAFlag(option));
    return value === true;
  }

  function hasCallback(): boolean {
    const node = given.get("onUnknown")?.value;
    if (isAbsent(node)) return false;
    const value = literalValue(unwrapped(node));
    if (value !== undefined) complain(node, problems.notAFunction("onUnknown"));
    return value === undefined;
  }

  return {
    codecs: readProperties(given.get("codecs")?.value, "codecs", complain),
    unknownKeys: choice("unknownKeys", UNKNOWN_KEYS, "strip") ?? "keep",
    keys: choice("keys", CASINGS, "snake_case"),
    literals: choice("literals", CASINGS, "snake_case"),
    maxDepth: depth() ?? DEFAULT_MAX_DEPTH,
    nulls: choice("nulls", ["reject", "absent"], "absent") ?? "reject",
    hasOnUnknown: hasCallback(),
    jsonSchema: flag("jsonSchema"),
  };
}

function readProperties(
  node: t.Node | undefined,
  what: "options" | "codecs",
  complain: Complain,
): Map<string, t.ObjectProperty> {
  const properties = new Map<string, t.ObjectProperty>();
  if (isAbsent(node)) return properties;
  const object = unwrapped(node);
  if (!t.isObjectExpression(object)) {
    complain(node, problems.notAnObjectLiteral(what));
    return properties;
  }
  for (const written of object.properties) {
    const property =
      what === "options" && t.isObjectMethod(written, { kind: "method" }) ? asProperty(written) : written;
    const name = t.isObjectProperty(property) ? staticKey(property) : undefined;
    if (name === undefined || !t.isObjectProperty(property)) complain(property, problems.notAPlainProperty(what));
    else if (properties.has(name)) complain(property.key, problems.givenTwice(name));
    else properties.set(name, property);
  }
  return properties;
}

function asProperty(method: t.ObjectMethod): t.ObjectProperty {
  return { ...method, type: "ObjectProperty", shorthand: false, value: method as t.Node as t.Expression };
}

function isAbsent(node: t.Node | undefined): node is undefined {
  return node === undefined || t.isIdentifier(unwrapped(node), { name: "undefined" });
}

function literalValue(node: t.Node): Literal | undefined {
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) return node.value;
  if (t.isNullLiteral(node)) return null;
  if (t.isTemplateLiteral(node) && node.expressions.length === 0) return node.quasis[0].value.cooked;
  if (t.isUnaryExpression(node, { operator: "-" }) && t.isNumericLiteral(node.argument)) return -node.argument.value;
  return undefined;
}
