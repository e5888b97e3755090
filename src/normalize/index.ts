import type { Derivation, UnknownKeys } from "../ir/derivation";
import { convertsItself } from "../ir/normal/conversions";
import type { NormalDerivation, NormalForm } from "../ir/normal/form";
import { literalsOf } from "../ir/normal/members";
import { nullableOf } from "../ir/normal/nullable";
import { shapesIn } from "../ir/normal/parts";
import type { Shape } from "../ir/normal/shape";
import type * as Written from "../ir/shape";
import { dropIdenticalMembers, shareLookAlikes } from "./alike";
import { arrangeCases } from "./cases";
import { yieldCatchAlls } from "./catch-alls";
import { decide } from "./decide";
import { translate } from "./translate";

export interface Sharing {
  /** Whether look-alikes become one shape. That one has the origin of the first, so errors are best found without. */
  readonly isShared: boolean;
}

/** Makes every decision about what a call's types mean. A part that has an error comes to `never`. */
export function normalize(derivation: Derivation, sharing: Sharing = { isShared: true }): NormalDerivation {
  if (derivation.kind === "dict") return { ...derivation, type: normalFormOf(derivation.type, "keep", sharing) };
  const { type, wire, unknownKeys } = derivation;
  return {
    ...derivation,
    type: normalFormOf(type, unknownKeys, sharing),
    wire: wire && normalFormOf(wire, "keep", sharing),
  };
}

function normalFormOf(written: Written.Shape, unknownKeys: UnknownKeys, { isShared }: Sharing): NormalForm {
  const { root, unions } = translate(written);
  dropIdenticalMembers(unions);
  const values = [...new Set(literalsOf(root).map(({ value }) => value))];
  for (const union of unions) yieldCatchAlls(union);
  for (const union of unions) arrangeCases(union, unknownKeys);
  if (isShared) shareLookAlikes(root);

  const shapes = shapesIn(root);
  const isOneForm = !shapes.some((shape) => convertsItself(shape, "wire", unknownKeys));
  const needsDecision = (shape: Shape): boolean =>
    shape === root || shape.kind === "unboxed" || (shape.kind === "union" && !nullableOf(shape));
  const decisions = new Map(shapes.filter(needsDecision).map((shape) => [shape, decide(shape, isOneForm)]));
  return { root, values, shapes, decisions };
}
