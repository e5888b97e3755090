import type { Derivation, Settings } from "../ir/derivation";
import type { NormalDerivation, NormalForm } from "../ir/normal/form";
import { isExternal } from "../ir/normal/mapping";
import { unionOf } from "../ir/normal/members";
import { isNullish, nullableOf } from "../ir/normal/nullable";
import { shapesIn } from "../ir/normal/parts";
import type { Shape, UnionShape } from "../ir/normal/shape";
import { candidatesOf } from "../ir/normal/sides";
import { surveyOf } from "../ir/normal/survey";
import type * as Written from "../ir/shape";
import { respectSiblings } from "./cases";
import { catchOpenEnds, markCatchAllValues, fillCatchExceptions } from "./catch-alls";
import { branchOnKind, decisionsIn } from "./choice";
import { replaceInPlace, type Draft } from "./draft";
import { respectExternalTags } from "./external-siblings";
import { dropIdenticalMembers, originalsIn } from "./identical";
import { translate } from "./translate";

const PLAIN: Settings = {
  unknownKeys: "keep",
  nulls: "reject",
  bigints: "string",
  hasJson: false,
  reportsUnknown: false,
  hasOnUnknown: false,
};

/** Makes every decision about what a call's types mean. A part that has an error becomes `never`. */
export function normalize(derivation: Derivation): NormalDerivation {
  if (derivation.kind === "dict") return { ...derivation, type: normalFormOf(derivation.type, PLAIN) };
  const { type, wire } = derivation;
  return { ...derivation, type: normalFormOf(type, derivation), wire: wire && normalFormOf(wire, PLAIN) };
}

function normalFormOf(written: Written.Shape, settings: Settings): NormalForm {
  const { unknownKeys } = settings;
  const { root, unions, hasCatchAlls } = translate(written, settings);
  dropIdenticalMembers(unions);
  const values = [
    ...new Set(candidatesOf(root, "program").flatMap(({ shape }) => (shape.kind === "literal" ? [shape.value] : []))),
  ];
  if (settings.hasOnUnknown) for (const union of unions) catchOpenEnds(union);
  for (const union of unions) markCatchAllValues(union);
  for (const union of unions) respectExternalTags(union, unions);
  if (hasCatchAlls) fillCatchExceptions(unions);
  for (const union of unions) respectSiblings(union, unknownKeys, unions);
  for (const union of unions) arrange(union);
  return formAround(root, values, settings, originalsIn(root));
}

/** Builds the `NormalForm` for a root whose shapes will not change any more. */
export function formAround(
  root: Shape,
  values: NormalForm["values"],
  settings: Settings,
  originalOf: NormalForm["originalOf"],
): NormalForm {
  const shapes = shapesIn(root);
  const survey = surveyOf(shapes, settings);
  const rivalsIn: NormalForm["rivalsIn"] = (union, side) => (nullableOf(union) ? [] : branchOnKind(union, side).rivals);
  return { root, values, shapes, survey, decisionOf: decisionsIn(root, survey), rivalsIn, originalOf };
}

/**
 * Replaces a union that has one member with that member. Also nests `A | B | null` as `(A | B) | null`, so that it can
 * share the code of `A | B`.
 */
function arrange(union: Draft<UnionShape>): void {
  const { members } = union;
  if (members.length === 1 && !isExternal(members[0])) return replaceInPlace(union, members[0]);
  const present = members.filter((member) => !isNullish(member));
  if ((present.length > 1 || present.some(isExternal)) && present.length < members.length)
    union.members = [unionOf(present, union), ...members.filter(isNullish)];
}
