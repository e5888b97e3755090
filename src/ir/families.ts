// The kinds of shape fall into families, and most questions are about a family. A new kind must be given one here,
// and all those questions then know it. A list of kinds at the place of the question would pass over it silently.
import type { Shape } from "./shape";

// A normal shape is of one of these kinds too.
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
  // Values of several kinds, of whose parts nothing is known.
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

/** Whether the shape is of one of those families. For `string` and for `Catch<string>`, that is "wide". */
export function isInFamily<S extends { readonly kind: Kind }, F extends Family>(
  shape: S,
  ...families: readonly F[]
): shape is S & { readonly kind: KindsIn<F> } {
  return (families as readonly Family[]).includes(FAMILIES[shape.kind]);
}
