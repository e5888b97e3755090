import * as t from "@babel/types";
import * as problems from "../diagnostics/call-problems";
import { CASINGS, type Casing } from "../ir/casing";
import type { Settings, UnknownKeys } from "../ir/derivation";
import type { Literal } from "../ir/shape";
import type { TypeName } from "../resolve";
import type { MacroCall } from "./calls";
import type { DependencyLog } from "./dependencies";
import type { Module } from "./module";
import { literalIn, OptionValues, type Entry } from "./option-values";
import { originOf } from "./syntax";

export const OPTIONS = [
  "codecs",
  "unknownKeys",
  "keys",
  "literals",
  "maxDepth",
  "nulls",
  "onUnknown",
  "jsonSchema",
  "coerce",
  "message",
  "checks",
  "json",
  "bigints",
];
const UNKNOWN_KEYS: readonly UnknownKeys[] = ["keep", "strip", "reject"];
const DEFAULT_MAX_DEPTH = 1000;

export interface CallOptions {
  /** The type names in `codecs`, each with the expression of its codec. */
  readonly codecs: readonly (TypeName & { readonly node: t.Node })[];
  readonly checks: readonly TypeName[];
  readonly unknownKeys: UnknownKeys;
  readonly keys?: Casing;
  readonly literals?: Casing;
  readonly maxDepth: number;
  readonly nulls: Settings["nulls"];
  readonly bigints: Settings["bigints"];
  readonly hasJson: boolean;
  readonly hasOnUnknown: boolean;
  readonly hasMessage: boolean;
  readonly jsonSchema: boolean | "strict";
  readonly coerces: boolean;
}

/**
 * Reads the options of a call. An option with a mistake is reported and gets its default, so that the same build also
 * finds the errors in the type.
 */
export function readOptions({ kind, place }: MacroCall, { file, findings }: Module, log: DependencyLog): CallOptions {
  const values = new OptionValues(file);
  // Without a type argument, the argument was probably meant as the type. Do not also report it as bad options.
  const [argument] = kind === "converter" && place.node.typeParameters ? place.node.arguments : [];
  const given = values.entriesOf(argument && { node: argument, file }, "options");
  for (const [name, { key, value }] of given) {
    if (!OPTIONS.includes(name)) values.complain({ ...value, node: key }, problems.unknownOption(name, OPTIONS));
  }

  function literal(option: string, example: string | number | boolean): Literal | undefined {
    const entry = given.get(option);
    const value = entry && values.literalOf(entry.value);
    if (entry && value === undefined) values.complain(entry.value, problems.optionNotLiteral(option, example));
    return value;
  }

  function choice<Choice extends string>(
    option: string,
    choices: readonly Choice[],
    example: Choice,
  ): Choice | undefined {
    const value = literal(option, example);
    const chosen = choices.find((candidate) => candidate === value);
    if (value !== undefined && !chosen)
      values.complain(given.get(option)!.value, problems.badChoice(option, value, choices));
    return chosen;
  }

  function depth(): number | undefined {
    const value = literal("maxDepth", 100);
    if (value === undefined || (typeof value === "number" && Number.isSafeInteger(value) && value >= 1)) return value;
    values.complain(given.get("maxDepth")!.value, problems.badDepth(value));
    return undefined;
  }

  function flag(option: string): boolean {
    const value = literal(option, true);
    if (value !== undefined && typeof value !== "boolean")
      values.complain(given.get(option)!.value, problems.notAFlag(option));
    return value === true;
  }

  function schemaKind(): CallOptions["jsonSchema"] {
    const value = literal("jsonSchema", true);
    if (value === undefined || typeof value === "boolean" || value === "strict") return value ?? false;
    values.complain(given.get("jsonSchema")!.value, problems.badSchemaKind());
    return false;
  }

  /**
   * Reads `nulls`. A strict schema forces `"absent"`, because a model cannot omit a field and writes `null` instead.
   */
  function nullsUnder(jsonSchema: CallOptions["jsonSchema"]): Settings["nulls"] {
    const nulls = choice("nulls", ["reject", "absent"], "absent");
    if (jsonSchema !== "strict") return nulls ?? "reject";
    if (nulls === "reject") values.complain(given.get("nulls")!.value, problems.strictNeedsNulls());
    return "absent";
  }

  function isFunction(entry: Entry | undefined, option: problems.Callback): boolean {
    const isLiteral = !!entry && literalIn(entry.value.node) !== undefined;
    if (isLiteral) values.complain(entry.value, problems.notAFunction(option));
    return !!entry && !isLiteral;
  }

  function isCodec({ value }: Entry): boolean {
    const isWrong = t.isFunction(value.node) || literalIn(value.node) !== undefined;
    if (isWrong) values.complain(value, problems.notACodec());
    return !isWrong;
  }

  const named = (option: "codecs" | "checks"): CallOptions["codecs"] =>
    [...values.entriesOf(given.get(option)?.value, option)]
      .filter(([, entry]) => (option === "codecs" ? isCodec(entry) : isFunction(entry, option)))
      .map(([name, { key, value }]) => ({
        name,
        origin: originOf(value.file, key),
        sharedIn: value.isShared ? value.file : undefined,
        node: value.node,
      }));

  const jsonSchema = schemaKind();
  const options = {
    codecs: named("codecs"),
    checks: named("checks"),
    unknownKeys: choice("unknownKeys", UNKNOWN_KEYS, "strip") ?? "keep",
    keys: choice("keys", CASINGS, "snake_case"),
    literals: choice("literals", CASINGS, "snake_case"),
    maxDepth: depth() ?? DEFAULT_MAX_DEPTH,
    nulls: nullsUnder(jsonSchema),
    bigints: choice("bigints", ["string", "number"], "number") ?? "string",
    hasJson: flag("json"),
    hasOnUnknown: isFunction(given.get("onUnknown"), "onUnknown"),
    hasMessage: isFunction(given.get("message"), "message"),
    jsonSchema,
    coerces: flag("coerce"),
  };
  log.add(values.dependencies());
  for (const diagnostic of values.diagnostics) findings.push({ ...diagnostic, call: originOf(file, place.node) });
  return options;
}
