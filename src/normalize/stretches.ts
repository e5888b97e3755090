// A reading that the writer never gives must not take an input that a rival writes, and takes as it is.
import type { Pair, Stretch } from "../ir/normal/decision";
import { kindsOf } from "../ir/normal/extent";
import { sharedPlaces } from "../ir/normal/places";
import type { Shape } from "../ir/normal/shape";
import { candidatesOf, type Candidate } from "../ir/normal/sides";

export function stretchesAmong(rivals: readonly Pair[]): Map<Candidate, Stretch[]> {
  const stretches = new Map<Candidate, Stretch[]>();
  for (const [one, other] of rivals.flatMap((pair) => [pair, pair.toReversed()])) {
    const all = [...(stretches.get(one) ?? []), ...stretchesOf(one.shape, other.shape)];
    if (all.length > 0) stretches.set(one, [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]);
  }
  return stretches;
}

function stretchesOf(member: Shape, rival: Shape): Stretch[] {
  return sharedPlaces(member, rival, "wire").flatMap(({ path, own, other }): Stretch[] => {
    const hasBigint = candidatesOf(own.shape, "wire").some(
      ({ shape }) => shape.kind === "builtIn" && shape.type === "bigint",
    );
    const stretchesNumber = hasBigint && !takesAsItIs(own.shape, "number") && takesAsItIs(other.shape, "number");
    const stretchesNull = own.readsNull && takesAsItIs(other.shape, "null");
    return [
      ...(stretchesNumber ? [{ path, kind: "number" } as const] : []),
      ...(stretchesNull ? [{ path, kind: "null" } as const] : []),
    ];
  });
}

function takesAsItIs(shape: Shape, kind: Stretch["kind"]): boolean {
  return candidatesOf(shape, "wire").some(({ shape: one }) => {
    if (one.kind === "literal") return one.spellings.some((value) => (value === null ? "null" : typeof value) === kind);
    return one.kind !== "builtIn" && one.kind !== "codec" && kindsOf(one, "wire").includes(kind);
  });
}
