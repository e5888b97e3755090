import { isExternal } from "./mapping";
import type { Shape } from "./shape";

export interface Nullable {
  readonly core: Shape;
  readonly nullish: readonly (null | undefined)[];
}

export function isNullish(shape: Shape): boolean {
  if (shape.kind !== "literal") return shape.kind === "undefined";
  return shape.value === null && !shape.checks && shape.spellings.every((spelling) => spelling === null);
}

/** The `T` of a `T | null`, `T | undefined` or both, and the values beside it. */
export function nullableOf(shape: Shape): Nullable | undefined {
  if (shape.kind !== "union") return undefined;
  const { members } = shape;
  const [core, ...others] = members.filter((member) => !isNullish(member));
  if (!core || others.length > 0 || isExternal(core)) return undefined;
  return { core, nullish: members.filter(isNullish).map(({ kind }) => (kind === "undefined" ? undefined : null)) };
}

/** The same for a value that may also be absent. */
export function optionalOf(shape: Shape): Nullable {
  const { core, nullish } = nullableOf(shape) ?? { core: shape, nullish: [] };
  return { core, nullish: [undefined, ...nullish] };
}
