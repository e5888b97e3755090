// Finds values that the reader still accepts, but reads as something else.
import { cached } from "../../ir/memo";
import type { Literal } from "../../ir/shape";
import type { Alternative, Form, Scalar } from "../form";
import { alternativesOf, isCatchAll, isScalar, nameOf, tagFieldOf } from "../parts";
import { readsScalar } from "../reads";
import type { Place, Walk } from "./place";
import { samplesOf } from "./scalars";
import { slotsOf } from "./tags";
import { describe } from "./wording";

/** Maps each literal, `Unboxed` case and `ExternalTag` case to its name in the program. */
const meaningsIn: (form: Form) => ReadonlyMap<Alternative, Literal> = cached((form) => {
  if (form.kind === "literal") return new Map([[form, form.means === undefined ? form.value : form.means]]);
  const tag = tagFieldOf(form);
  if (tag) return new Map([[form as Alternative, nameOf(tag)]]);
  if (form.kind !== "union") return new Map();
  const { label, members } = form;
  return new Map(
    label === undefined
      ? members.flatMap((one) => [...meaningsIn(one)])
      : alternativesOf(form).map((one) => [one, label]),
  );
});

/**
 * Whether a wire value now means a different member, as when `As<"A", 1> | As<"B", 2>` swaps its numbers. Renaming a
 * member in the program does not count.
 */
export function hasMoved({ writer, readers, parent, step }: Place, written: Alternative, read: Alternative): boolean {
  const [before, now] = [meaningsIn(writer).get(written), meaningsIn(readers[0]).get(read)];
  if (before === now) return false;
  const has = (own: Form, side: 0 | 1, meaning: Literal | undefined): boolean =>
    [own, ...(parent?.siblings?.[side] ?? []).flatMap((member) => slotsOf(member).get(step!)?.form ?? [])].some(
      (form) => [...meaningsIn(form).values()].includes(meaning!),
    );
  return has(writer, 0, now) || has(readers[0], 1, before);
}

/**
 * Warns of scalars that now go to a catch-all or another member. `read` lists the writer's scalars that are accepted.
 */
export function compareMeanings(place: Place, read: readonly Scalar[], walk: Walk): void {
  const [writers, readers] = [alternativesOf(place.writer), place.readers.flatMap(alternativesOf)].map((all) =>
    all.filter(isScalar),
  );
  const changed: Record<"caught" | "moved", Scalar[]> = { caught: [], moved: [] };
  for (const written of read) {
    const [sample] = samplesOf(written, [], 0);
    const [before, now] = [takerOf(writers, sample), takerOf(readers, sample)];
    if (!now || before !== written) continue;
    const isPrimitive = now.kind === "string" || (written.kind === "bigint" && /^(?:number|int)$/.test(now.kind));
    const hasYielded = isPrimitive && written.kind !== "string" && readers.some(({ kind }) => kind === written.kind);
    if (written.kind === "literal" && isCatchAll(now)) changed.caught.push(written);
    else if (written.kind !== "literal" && hasYielded) changed.moved.push(written);
    else if (!isCatchAll(written) && hasMoved(place, written, now)) changed.moved.push(written);
  }
  for (const kind of ["caught", "moved"] as const)
    if (changed[kind].length > 0) walk.warn(place, { kind, what: describe(changed[kind]) });
}

/** Returns the member that reads the value. Literals come first, then primitives, then built-ins, then catch-alls. */
export function takerOf(readers: readonly Scalar[], value: unknown): Scalar | undefined {
  const turn = (form: Scalar): number =>
    form.kind === "literal" ? 0 : isCatchAll(form) ? 3 : /^(?:string|number|int)$/.test(form.kind) ? 1 : 2;
  return readers.filter((reader) => readsScalar(reader, value)).sort((one, other) => turn(one) - turn(other))[0];
}
