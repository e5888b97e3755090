import type { Derivation, Settings } from "../ir/derivation";
import { convertsItself } from "../ir/normal/conversions";
import type { NormalDerivation, NormalForm } from "../ir/normal/form";
import { unionOf } from "../ir/normal/members";
import { isNullish, nullableOf } from "../ir/normal/nullable";
import { shapesIn } from "../ir/normal/parts";
import type { Shape, UnionShape } from "../ir/normal/shape";
import { candidatesOf, containerOf } from "../ir/normal/sides";
import type * as Written from "../ir/shape";
import { dropIdenticalMembers, shareLookAlikes } from "./alike";
import { respectSiblings } from "./cases";
import { catchOpenEnds, yieldCatchAlls } from "./catch-alls";
import { decide } from "./decide";
import { replaceInPlace, type Draft } from "./draft";
import { translate } from "./translate";

const PLAIN: Settings = { unknownKeys: "keep", nulls: "reject", reportsUnknown: false };

export interface Sharing {
  /** Whether look-alikes become one shape. That one has the origin of the first, so errors are best found without. */
  readonly isShared: boolean;
}

/** Makes every decision about what a call's types mean. A part that has an error comes to `never`. */
export function normalize(derivation: Derivation, sharing: Sharing = { isShared: true }): NormalDerivation {
  if (derivation.kind === "dict") return { ...derivation, type: normalFormOf(derivation.type, PLAIN, sharing) };
  const { type, wire } = derivation;
  return {
    ...derivation,
    type: normalFormOf(type, derivation, sharing),
    wire: wire && normalFormOf(wire, PLAIN, sharing),
  };
}

function normalFormOf(written: Written.Shape, settings: Settings, { isShared }: Sharing): NormalForm {
  const { unknownKeys } = settings;
  const { root, unions, hasCatchAlls } = translate(written, settings);
  dropIdenticalMembers(unions);
  const values = [
    ...new Set(candidatesOf(root, "program").flatMap(({ shape }) => (shape.kind === "literal" ? [shape.value] : []))),
  ];
  if (settings.reportsUnknown) for (const union of unions) catchOpenEnds(union);
  if (hasCatchAlls) yieldCatchAlls(unions);
  for (const union of unions) respectSiblings(union, unknownKeys, unions);
  for (const union of unions) arrange(union);
  if (isShared) shareLookAlikes(root);

  const shapes = shapesIn(root);
  const isOneForm = !shapes.some((shape) => convertsItself(shape, "wire", unknownKeys));
  const mayStretch = shapes.some(
    (shape) =>
      shape.kind === "builtIn" ||
      (containerOf(shape, "wire") !== undefined && settings.nulls === "absent") ||
      (containerOf(shape, "wire") === "array" && convertsItself(shape, "wire", unknownKeys)),
  );
  const needsDecision = (shape: Shape): boolean =>
    shape === root || shape.kind === "unboxed" || (shape.kind === "union" && !nullableOf(shape));
  const decisions = new Map(
    shapes.filter(needsDecision).map((shape) => [shape, decide(shape, { isOneForm, mayStretch })]),
  );
  return { root, values, shapes, decisions };
}

/** Makes a union of one that member, and has `Node | null` hold `Node`, so that the two share their code. */
function arrange(union: Draft<UnionShape>): void {
  const { members } = union;
  if (members.length === 1) return replaceInPlace(union, members[0]);
  const present = members.filter((member) => !isNullish(member));
  if (present.length > 1 && present.length < members.length)
    union.members = [unionOf(present, union), ...members.filter(isNullish)];
}
