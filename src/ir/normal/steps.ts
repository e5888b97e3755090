// Lists the steps that a wire value must pass to fit a shape. The quick tests in generated code and the search for
// issues are both printed from this list. Add a new step here, and tsc then points to both printers.
import type { UnknownKeys } from "../derivation";
import { isInFamily } from "../families";
import { demandsAmong, type Demand } from "../rules";
import { isAnything } from "./members";
import { declaredKeys, mayTakeUndefined, requiresNoKey } from "./presence";
import type { CatchShape, Field, RecordShape, Shape, SiblingKeys } from "./shape";
import { candidatesOf, repeatedItem, type ListShape } from "./sides";

/** A step that tests the value as a whole. Only the first step that fails gives an issue. */
export type ValueStep =
  /** The wire value satisfies the rule, if it is of the kind that the rule applies to. */
  | { readonly code: "rule"; readonly rule: Demand }
  /** A sparse array has few enough holes to iterate over. This is needed if a hole would count as a valid item. */
  | { readonly code: "holes" }
  /** The value is not one that the `Catch` must leave to the other cases. */
  | { readonly code: "known-case"; readonly shape: CatchShape }
  /** The value and all its parts are of the shape's type. For a record, this means passing its `RecordStep`s. */
  | { readonly code: "type" }
  /**
   * The value that was read satisfies the rule. For a codec, this step applies only if that value is of the rule's kind
   * and the wire value is not.
   */
  | { readonly code: "result"; readonly rule: Demand };

/** A step inside an object. Every step that fails gives an issue. */
export type RecordStep =
  /** The object is not a `Promise`, a `Map` or the like, which has no visible keys and would be read as empty. */
  | { readonly code: "plain" }
  | { readonly code: "field"; readonly field: Field }
  /** If the object has a sibling's key, it also has one of `keys`. The issue is at `field`, or else at the object. */
  | {
      readonly code: "required";
      readonly keys: readonly string[];
      readonly beside: readonly SiblingKeys[];
      readonly field?: Field;
    }
  /** The object has none of the keys that a catch-all leaves to its siblings. */
  | { readonly code: "sibling-key"; readonly keys: readonly string[] }
  /** The object has exactly one key besides its fields' keys. That key fits `tag`, and its value fits `payload`. */
  | { readonly code: "caught-key"; readonly tag: Field; readonly payload: Field }
  /** The object has no undeclared key. */
  | { readonly code: "unknown-key" }
  /** Each key that no field declares fits an index signature along with its value, or is handled by `unknownKeys`. */
  | { readonly code: "entries" };

export function valueSteps(shape: Shape): ValueStep[] {
  const rules = demandsAmong(shape.rules);
  const isOfResult = (rule: Demand): boolean => shape.kind === "builtIn" && !!rule.isByValue;
  return [
    ...rules.filter((rule) => !isOfResult(rule)).map((rule) => ({ code: "rule", rule }) as const),
    ...(isInFamily(shape, "list") && takesHoles(shape) ? [{ code: "holes" } as const] : []),
    ...(shape.kind === "catch" && shape.except ? [{ code: "known-case", shape } as const] : []),
    { code: "type" },
    ...(shape.kind === "codec" ? rules : rules.filter(isOfResult)).map((rule) => ({ code: "result", rule }) as const),
  ];
}

function takesHoles(list: ListShape): boolean {
  const item = repeatedItem(list);
  // Generated code never iterates over the items of an `unknown[]`.
  if (!item || (isAnything(item) && list.kind === "array")) return false;
  return candidatesOf(item, "wire").some(({ shape }) => mayTakeUndefined(shape));
}

export function recordSteps(record: RecordShape, unknownKeys: UnknownKeys): RecordStep[] {
  const { fields, indexes, foreign, siblingKeys, external } = record;
  const steps: RecordStep[] = requiresNoKey(record, "wire") ? [{ code: "plain" }] : [];
  for (const field of fields) steps.push({ code: "field", field });
  for (const field of fields)
    if (field.neededBeside) steps.push({ code: "required", keys: field.keys, beside: field.neededBeside, field });
  if (foreign) {
    const keys = declaredKeys(record, "wire");
    // Including the record's own keys makes the list the same for all such records of a union.
    steps.push({ code: "required", keys, beside: [{ keys: [...new Set([...keys, ...foreign])].sort(), tags: [] }] });
  }
  if (siblingKeys?.wire.length) steps.push({ code: "sibling-key", keys: siblingKeys.wire });
  if (external?.caught) steps.push({ code: "caught-key", ...external.caught });
  else if (indexes.length > 0) steps.push({ code: "entries" });
  else if (unknownKeys === "reject") steps.push({ code: "unknown-key" });
  return steps;
}
