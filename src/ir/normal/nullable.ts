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

/** Splits `T | null`, `T | undefined` or `T | null | undefined` into `T` and the nullish values. */
export function nullableOf(shape: Shape): Nullable | undefined {
  if (shape.kind !== "union") return undefined;
  const { members } = shape;
  const [core, ...others] = members.filter((member) => !isNullish(member));
  if (!core || others.length > 0 || isExternal(core)) return undefined;
  return { core, nullish: members.filter(isNullish).map(({ kind }) => (kind === "undefined" ? undefined : null)) };
}

/** Like `nullableOf`, for a value that may also be absent. The result always includes `undefined`. */
export function optionalOf(shape: Shape): Nullable {
  const { core, nullish } = nullableOf(shape) ?? { core: shape, nullish: [] };
  return { core, nullish: [undefined, ...nullish] };
}
