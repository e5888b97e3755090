import { groupsOf } from "../../ir/groups";
import type { WireForm } from "../form";
import { alternativesOf } from "../parts";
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
    const message = isOfOption(change) && group.length > 1 ? `${clause}, here and elsewhere` : inCases;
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
  const message = `maxDepth is ${writer.maxDepth} in ${names[0]} and ${reader.maxDepth} in ${names[1]}, which refuses a value that nests deeper`;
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
  return change.kind === "values" && change.refused.every((form) => "isCatchAll" in form && form.isCatchAll);
}

/** Returns the remedy for a `bigint` that is written as a number, if the reader accepts no number past 2^53. */
function longIntegerRemedy(change: Change): string | undefined {
  if (change.kind !== "values" || !change.refused.some((form) => form.kind === "bigint" && form.bare === "written"))
    return undefined;
  const readers = change.readers.flatMap(alternativesOf);
  if (readers.some((form) => form.kind === "bigint" && !form.bare))
    return "The readers need the option json: true first, and must read with parseJson.";
  const isRounded = readers.some(({ kind }) => kind === "number" || kind === "int");
  return isRounded ? "A number would round an integer past 2^53, so the readers need a bigint there." : undefined;
}

function backwardRemedy(change: Change): string | undefined {
  if (isOfNames(change))
    return 'Keep the old value as a later spelling, as in As<T, ["new", "old"]>, or add a catch-all with Open.';
  switch (change.kind) {
    case "missing":
      return "Give the field a Default, or make it optional.";
    case "renamed":
      return `If it was renamed, keep the old key as a second one: ${keyWith(change)}. If it is new, give it a Default.`;
    case "dropped":
    case "undeclared":
      return 'If the field was renamed, keep the old key as a second one, as in Key<T, ["new", "old"]>.';
    case "case":
      return "Keep the case, give its tag to another as a later As spelling, or add a catch-all with Open.";
    case "caught":
      return 'If it was renamed, keep the old value as a later spelling, as in As<T, ["new", "old"]>.';
    case "default":
      return "Data from before this field may lack it. Keep the default, or first write the field into that data.";
    case "spelling":
      return "Older data may have it. Keep reading it, or first rewrite that data.";
    case "null":
      return 'Older data may have a null. Keep nulls: "absent", or first rewrite that data.';
    case "closed":
      return 'Older data may have such keys. Use unknownKeys: "strip", or first rewrite that data.';
    default:
      return undefined;
  }
}

/** Returns the remedy for a forward break. The old code has already shipped, so a fix needs an intermediate release. */
function forwardRemedy(change: Change, whyClosed: string | undefined): string | undefined {
  if (isOfUnknowns(change))
    return "A catch-all writes only what it has read. If nothing sends such a value yet, accept this with lock.";
  if (whyClosed) return `Ship readers with a catch-all first. ${whyClosed}`;
  if (isOfNames(change) || change.kind === "case") return "Ship readers with a catch-all first, as Open adds.";
  switch (change.kind) {
    case "missing":
      return "Keep writing the field until the readers have a Default for it.";
    case "renamed":
      return `If it was renamed, write the old key until the readers know both: ${keyWith(change)}.`;
    case "undeclared":
      return 'Ship readers that know the key first, or that do not use unknownKeys: "reject".';
    default:
      return undefined;
  }
}
