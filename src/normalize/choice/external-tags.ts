// Tells the cases of an `ExternalTag` apart on the wire, by the key that is their tag.
import { charge } from "../../ir/budget";
import { groupsOf } from "../../ir/groups";
import type { ExternalTagNode } from "../../ir/normal/decision";
import { isExternal, tagKeysOf } from "../../ir/normal/mapping";
import type { Candidate } from "../../ir/normal/sides";
import { branchOnTags } from "./tags";

/**
 * Makes the node that branches on external tags, or returns `undefined` if no record is an external case. The cases
 * rely on this node, and do not test for other cases' tags themselves.
 */
export function branchOnExternalTags(records: readonly Candidate[]): ExternalTagNode | undefined {
  if (!records.some(({ shape }) => isExternal(shape))) return undefined;
  const takers = new Map<string, Candidate[]>();
  for (const one of records) for (const key of tagKeysOf(one.shape)) takers.set(key, [...(takers.get(key) ?? []), one]);
  const keys = [...takers.keys()];
  const plain = records.filter(({ shape }) => !isExternal(shape));
  const branches = groupsOf(keys, (key) => String(takers.get(key)!.map((one) => records.indexOf(one)))).map(
    (values) => ({ values, node: branchOnTags(takers.get(values[0])!, "wire", plain) }),
  );
  const left = records.filter(({ shape }) => tagKeysOf(shape).length === 0);
  charge(10 * records.length * keys.length);
  const known = records.flatMap(({ shape }) => (isExternal(shape) ? shape.external.knownKeys : []));
  return {
    kind: "externalTag",
    keys: [...new Set([...keys, ...known])],
    branches,
    otherwise: branchOnTags(left, "wire"),
  };
}
