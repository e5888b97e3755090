// All that a wire value must pass to be of a shape. The quick test of generated code and its search for issues are two
// ways to print this list, so a new check is added here, and tsc then leads to both printers.
import type { UnknownKeys } from "../derivation";
import { isInFamily } from "../families";
import { demandsAmong, type Demand } from "../rules";
import { isAnything } from "./members";
import { declaredKeys, mayTakeUndefined, requiresNoKey } from "./presence";
import type { CatchShape, Field, RecordShape, Shape, SiblingKeys } from "./shape";
import { candidatesOf, repeatedItem, type ListShape } from "./sides";

/** A step at the value as a whole. The first of them that fails is the value's one issue. */
export type ValueStep =
  /** The wire value keeps the rule, if it is of the rule's kind. */
  | { readonly code: "rule"; readonly rule: Demand }
  /** An array has few enough holes to go through, where each would pass for an item. */
  | { readonly code: "holes" }
  /** It is none of the values that a `Catch` leaves to the other cases. */
  | { readonly code: "known-case"; readonly shape: CatchShape }
  /** The value is of the shape's type, with all its parts. For a record, those are its `RecordStep`s. */
  | { readonly code: "type" }
  /** What has been read keeps the rule. For a codec, only if that is of the rule's kind and the wire value is not. */
  | { readonly code: "result"; readonly rule: Demand };

/** A step inside an object. Each of them that fails is an issue. */
export type RecordStep =
  /** It is no `Promise`, `Map` or the like, which has no keys to see and would be read as empty. */
  | { readonly code: "plain" }
  | { readonly code: "field"; readonly field: Field }
  /** It has one of `keys`, if it has a key of a sibling. The issue is at `field`, or else at the object. */
  | {
      readonly code: "required";
      readonly keys: readonly string[];
      readonly beside: readonly SiblingKeys[];
      readonly field?: Field;
    }
  /** It has none of the keys that a catch-all leaves to its siblings. */
  | { readonly code: "sibling-key"; readonly keys: readonly string[] }
  /** It has one key besides those of its fields. That key is a `tag`, and holds a `payload`. */
  | { readonly code: "caught-key"; readonly tag: Field; readonly payload: Field }
  /** It has no key but those of its fields. */
  | { readonly code: "unknown-key" }
  /** Each other key is one that an index signature takes with its value, or else follows `unknownKeys`. */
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
  // Nothing goes through the items of an `unknown[]`.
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
    // With its own keys, the list is the same for all such records of a union.
    steps.push({ code: "required", keys, beside: [{ keys: [...new Set([...keys, ...foreign])].sort(), tags: [] }] });
  }
  if (siblingKeys?.wire.length) steps.push({ code: "sibling-key", keys: siblingKeys.wire });
  if (external?.caught) steps.push({ code: "caught-key", ...external.caught });
  else if (indexes.length > 0) steps.push({ code: "entries" });
  else if (unknownKeys === "reject") steps.push({ code: "unknown-key" });
  return steps;
}
