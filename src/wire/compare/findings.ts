import { groupsOf } from "../../ir/groups";
import type { WireForm } from "../form";
import { alternativesOf, isCatchAll } from "../parts";
import { differencesOf } from ".";
import type { Change, Step } from "./place";
import { describeChange, describeTags, UNKNOWN_CASE } from "./wording";

/** `backward`: new code reads old data. `forward`: old code reads new data. */
export type Direction = "backward" | "forward";

export interface Finding {
  readonly severity: "break" | "warning";
  readonly direction: Direction;
  readonly path: readonly Step[];
  readonly message: string;
  readonly example?: { readonly value: unknown };
  readonly remedy?: string;
}

/**
 * Larger examples are left out. If a type doubles in size at each level, even its smallest value is too big to print.
 */
const MOST_PARTS = 100_000;

export function findingsOf(before: WireForm, now: WireForm, direction: Direction): Finding[] {
  const [writer, reader] = direction === "backward" ? [before, now] : [now, before];
  const names: [string, string] =
    direction === "backward" ? ["the old type", "the new type"] : ["the new type", "the old type"];
  const differences = differencesOf(writer.root, reader.root)
    // Old code is not expected to understand what is new.
    .filter(({ verdict }) => verdict !== "misread" || direction === "backward");
  // A change to a field that all cases of a union share is found once in each case, so equal differences are grouped.
  const alike = groupsOf(differences, ({ change, path }) =>
    isOfOption(change) ? change.kind : JSON.stringify([path, describeChange(change, ...names)]),
  );
  const findings = alike.map((group): Finding => {
    const { verdict, change, path, example, whyClosed } = group.find((one) => one.example) ?? group[0];
    const clause = describeChange(change, ...names);
    const cases = describeTags(group.flatMap(({ tag }) => (tag === undefined ? [] : [tag])));
    const inCases = !cases || clause.includes(cases) ? clause : `in ${cases}, ${clause}`;
    const message = isOfOption(change) && group.length > 1 ? `${clause} (here and in other places)` : inCases;
    return {
      severity: verdict === "refused" ? "break" : "warning",
      direction,
      path,
      message: message[0].toUpperCase() + message.slice(1),
      example: example && sizeOf(example.value, new Map()) <= MOST_PARTS ? example : undefined,
      remedy:
        longIntegerRemedy(change) ??
        (direction === "backward" ? backwardRemedy(change) : forwardRemedy(change, whyClosed())),
    };
  });
  if (!writer.maxDepth || !reader.maxDepth || reader.maxDepth >= writer.maxDepth) return findings;
  const message = `maxDepth is ${writer.maxDepth} in ${names[0]} and ${reader.maxDepth} in ${names[1]}, so ${names[1]} may refuse a deeply nested value`;
  return [...findings, { severity: "warning", direction, path: [], message }];
}

function sizeOf(value: unknown, sizes: Map<unknown, number>): number {
  if (typeof value !== "object" || value === null) return 1;
  if (!sizes.has(value))
    sizes.set(
      value,
      Object.values(value).reduce((sum: number, part) => sum + sizeOf(part, sizes), 1),
    );
  return sizes.get(value)!;
}

/** Whether the change comes from an option. An option affects many places at once, but gets a single finding. */
function isOfOption({ kind }: Change): boolean {
  return kind === "null" || kind === "closed";
}

function isOfNames(change: Change): boolean {
  return (
    change.kind === "values" &&
    change.refused.every((form) => form.kind === "literal" && /string|number/.test(typeof form.value))
  );
}

function keyWith({ from, to }: { from: string; to: string }): string {
  return `Key<T, [${JSON.stringify(to)}, ${JSON.stringify(from)}]>`;
}

/** Whether the only refused values are values of the writer's catch-all. */
function isOfUnknowns(change: Change): boolean {
  if (change.kind === "case") return change.what === UNKNOWN_CASE;
  return change.kind === "values" && change.refused.every(isCatchAll);
}

/** Returns the remedy for a `bigint` that is written as a number, if the reader accepts no number past 2^53. */
function longIntegerRemedy(change: Change): string | undefined {
  if (change.kind !== "values" || !change.refused.some((form) => form.kind === "bigint" && form.bare === "written"))
    return undefined;
  const readers = change.readers.flatMap(alternativesOf);
  if (readers.some((form) => form.kind === "bigint" && !form.bare))
    return "First, release readers that have the option json: true and read with parseJson.";
  const isRounded = readers.some(({ kind }) => kind === "number" || kind === "int");
  return isRounded ? "A number would round an integer past 2^53, so the reading type needs a bigint here." : undefined;
}

function backwardRemedy(change: Change): string | undefined {
  if (isOfNames(change)) return 'Keep reading the old value with As<T, ["new", "old"]>, or add a catch-all with Open.';
  switch (change.kind) {
    case "missing":
      return "Give the field a Default, or make it optional.";
    case "renamed":
      return `If the field was renamed, keep reading the old key with ${keyWith(change)}. If the field is new, give it a Default.`;
    case "dropped":
    case "undeclared":
      return 'If the field was renamed, keep reading the old key with Key<T, ["new", "old"]>.';
    case "case":
      return 'Keep the case, let another case read its tag with As<T, ["new", "old"]>, or add a catch-all with Open.';
    case "caught":
      return 'If the value was renamed, keep reading the old value with As<T, ["new", "old"]>.';
    case "default":
      return "Older data may lack this field. Keep the old default, or first add the field to that data.";
    case "spelling":
      return "Older data may use this spelling. Keep reading the spelling, or first rewrite that data.";
    case "null":
      return 'Older data may have null here. Keep nulls: "absent", or first rewrite that data.';
    case "closed":
      return 'Older data may have undeclared keys. Use unknownKeys: "strip", or first rewrite that data.';
    default:
      return undefined;
  }
}

/** Returns the remedy for a forward break. The old code has already shipped, so a fix needs an intermediate release. */
function forwardRemedy(change: Change, whyClosed: string | undefined): string | undefined {
  if (isOfUnknowns(change))
    return "A catch-all only writes unknown values that it has read. If nothing sends such values yet, run lock to accept the change.";
  if (whyClosed) return `First, release readers that have a catch-all. ${whyClosed}`;
  if (isOfNames(change) || change.kind === "case")
    return "First, release readers that have a catch-all, which Open<T> adds.";
  switch (change.kind) {
    case "missing":
      return "Keep writing the field until every reader has a Default for it.";
    case "renamed":
      return `If the field was renamed, use ${keyWith(change)} to keep writing the old key until every reader accepts both keys.`;
    case "undeclared":
      return 'First, release readers that declare the key, or that do not use unknownKeys: "reject".';
    default:
      return undefined;
  }
}
