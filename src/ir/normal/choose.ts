// Follows a union's decision tree for a value that is known at compile time, as generated code does at run time.
import { scoreOf, someAt } from "../../runtime/ranking";
import { hasOnlyOtherKeys, hasSome, isObject, own, type Bag } from "../../runtime/records";
import type { Data } from "../shape";
import { takesKey } from "./conversions";
import type { Choice, Node, Tree, Trial } from "./decision";
import type { Exact } from "./extent";
import type { GapPart, Ranking, Score } from "./ranking";
import type { Shape } from "./shape";
import type { Candidate } from "./sides";

/** Returns the members in the order in which the tree tries them for `data`. The first member that fits writes it. */
export function writersInOrder({ exact, scalars, groups, rest }: Tree, data: Data): Shape[] {
  const value = valueOf(data);
  const container = Array.isArray(value) ? "array" : isObject(value) && "record";
  const node = groups.find((group) => group.container === container)?.node;
  const containers = node ? ranked(trialFor(node, value as Bag).first, value as Bag) : [];
  return [exact.get(value as Exact) ?? [], scalars, containers, rest].flat().map(({ member }) => member);
}

function valueOf(data: Data): unknown {
  if (typeof data !== "object" || data === null) return data;
  if ("bigint" in data) return BigInt(data.bigint);
  if ("items" in data) return data.items.map(valueOf);
  return Object.fromEntries(data.entries.map(([key, item]) => [key, valueOf(item)]));
}

function trialFor(node: Node | Choice, value: Bag): Trial {
  switch (node.kind) {
    case "tag": {
      const branch = node.branches.find(({ values }) => values.includes(own(value, node.key) as Exact));
      return trialFor(branch?.node ?? node.otherwise, value);
    }
    // Only the tree for reading has this node.
    case "externalTag":
      return trialFor(node.otherwise, value);
    case "shortlist":
      return trialFor(node.choice, value);
    case "otherKeys":
      return hasOnlyOtherKeys(value, node.keys) ? node.then : trialFor(node.otherwise, value);
    case "key":
      return node.otherwise;
    case "trial":
      return node;
  }
}

function ranked({ order, scores }: Ranking, value: Bag): readonly Candidate[] {
  if (!scores) return order;
  const points = new Map(
    scores.map((score, at) => {
      const hasGap = score.gaps.some(({ path, part }) => someAt(value, path, (found) => isPart(part, found)));
      return [order[at], scoreOf(keyCount(score, value), score.hasLiteral, hasGap)];
    }),
  );
  return order.toSorted((one, other) => points.get(other)! - points.get(one)!);
}

function keyCount({ required, optional, entries }: Score, value: Bag): number {
  const isEntry = (key: string): boolean =>
    entries === "all" || !!entries?.indexes.some((index) => takesKey(index, key));
  return Object.keys(value).filter((key) => required.includes(key) || optional.includes(key) || isEntry(key)).length;
}

function isPart(part: GapPart, found: unknown): boolean {
  switch (part.kind) {
    case "value":
      return typeof found === part.type;
    case "keys":
      return isObject(found) && hasSome(found, part.keys) && !hasSome(found, part.without ?? []);
    case "otherKeys":
      return isObject(found) && Object.keys(found).some((key) => !part.declared.includes(key));
    // This gap occurs only in reading.
    case "rounded":
      return false;
    // The caller already skips a member whose rules the value breaks.
    case "unreadable":
      return false;
  }
}
