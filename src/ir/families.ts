// Groups the kinds of shape into families, because most code only needs to know the family. A new kind must be added
// here, and every test of a family then covers it. A list of kinds written out at each test would silently miss it.
import type { Shape } from "./shape";

// These kinds also cover the normal shapes.
type Kind = Shape["kind"];

const FAMILIES = {
  // One value.
  literal: "exact",
  undefined: "exact",
  // Many strings or numbers.
  primitive: "wide",
  template: "wide",
  catch: "wide",
  // A value that JSON does not have, such as a `Date` or a `bigint`.
  builtIn: "native",
  instance: "native",
  // Values of several kinds, whose contents are unknown.
  unknown: "top",
  any: "top",
  nonNullish: "top",
  object: "top",
  // Any number of items, or items by their position.
  array: "list",
  tuple: "list",
  set: "list",
  map: "list",
  // An object with fields, in the program at least.
  record: "record",
  unboxed: "record",
  namedCatch: "record",
  union: "union",
  codec: "codec",
  failed: "failed",
} as const satisfies Record<Kind, string>;

type Family = (typeof FAMILIES)[Kind];

type KindsIn<F extends Family> = { [K in Kind]: (typeof FAMILIES)[K] extends F ? K : never }[Kind];

/** Tells whether the shape is in one of `families`. For example, `string` and `Catch<string>` are both "wide". */
export function isInFamily<S extends { readonly kind: Kind }, F extends Family>(
  shape: S,
  ...families: readonly F[]
): shape is S & { readonly kind: KindsIn<F> } {
  return (families as readonly Family[]).includes(FAMILIES[shape.kind]);
}
