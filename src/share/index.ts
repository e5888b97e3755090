// Finds the shapes that can share their generated code. This runs after the checks, because a shared shape keeps only
// one origin, and an error must point at the place where its type was written.
import { payloadOf } from "../ir/normal/mapping";
import type {
  NormalConverter,
  NormalDerivation,
  NormalDict,
  SharedConverter,
  SharedDerivation,
} from "../ir/normal/form";
import { nullableOf } from "../ir/normal/nullable";
import { mapParts, partsOf } from "../ir/normal/parts";
import type { Shape } from "../ir/normal/shape";
import { formAround } from "../normalize";
import { sectionsAmong } from "./sections";
import { shareSubUnions } from "./sub-unions";

/** A macro call that has not been compared with the module's other calls yet. */
type Alone = NormalDict | Omit<SharedConverter, "common" | "sections">;

/** Shares code within one call, by merging identical shapes and finding sub-unions. Changes the shapes in place. */
export function shareWithin(call: NormalDerivation): Alone {
  return call.kind === "dict" ? call : withSubUnions(withOriginalsOnly(call));
}

/** Finds the shapes that the calls of a module have in common. Each call has been through `shareWithin`. */
export function shareBetween(calls: readonly Alone[]): SharedDerivation[] {
  const sectionsOf = sectionsAmong(calls);
  return calls.map((call) => (call.kind === "dict" ? call : { ...call, ...sectionsOf(call) }));
}

/** Replaces each group of identical shapes with a single shape object. */
function withOriginalsOnly(call: NormalConverter): NormalConverter {
  const { root, values, originalOf } = call.type;
  const kept = new Set([root]);
  const keep = (part: Shape): Shape => (kept.add(originalOf(part)), originalOf(part));
  for (const shape of kept) if (partsOf(shape).length > 0) Object.assign(shape, mapParts(shape, keep));
  const type = formAround(root, values, call, (shape) => shape);
  const { schemas } = call;
  if (!schemas || "obstacle" in schemas.input) return { ...call, type };
  const defaults = schemas.input.defaults.map((field) => ({ ...field, shape: originalOf(field.shape) }));
  return { ...call, type, schemas: { ...schemas, input: { ...schemas.input, defaults } } };
}

function withSubUnions(call: NormalConverter): Alone {
  const { shapes, decisionOf } = call.type;
  const opened = openedUnions(shapes);
  const unions = shapes.filter((shape) => shape.kind === "union" && !nullableOf(shape) && !opened.has(shape));
  const decisions = new Map(unions.map((union) => [union, decisionOf(union)]));
  const subUnions = shareSubUnions(decisions);
  const type = { ...call.type, decisionOf: (union: Shape) => decisions.get(union) ?? decisionOf(union) };
  return { ...call, type, unions, subUnions };
}

/**
 * Finds the unions that are the payload of an `Unboxed` case, or that a codec replaces. The members of such a union
 * become candidates of the union around it.
 */
function openedUnions(shapes: readonly Shape[]): Set<Shape> {
  const inner = shapes.flatMap((shape) =>
    shape.kind === "unboxed" ? payloadOf(shape).shape : shape.kind === "codec" ? partsOf(shape) : [],
  );
  return new Set(inner.map((shape) => nullableOf(shape)?.core ?? shape));
}
