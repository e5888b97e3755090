import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Derivation } from "../ir/derivation";
import type { NormalDerivation } from "../ir/normal/form";
import { hasFailed } from "../ir/written";
import { checkMarkers } from "./markers";
import { checkMeaning } from "./meaning";
import { dictNeedsLiterals } from "./meaning/dict";
import { longLiterals } from "./meaning/long-literals";
import { strictSchema } from "./meaning/strict-schema";
import { wireType } from "./meaning/wire-type";

/** Finds the mistakes in a call's types. `normal` is the normal form of `written`. */
export function check(written: Derivation, normal: NormalDerivation): Diagnostic[] {
  if (normal.kind === "dict") return hasFailed(written.type) ? [] : dictNeedsLiterals(normal);
  const ofMarkers = checkMarkers(written.type, written.label);
  const isUnknown =
    hasFailed(written.type) || (written.kind === "converter" && written.wire && hasFailed(written.wire));
  return [
    ...ofMarkers,
    ...checkMeaning(normal.type, normal.label, ofMarkers),
    ...longLiterals(normal),
    ...(isUnknown ? [] : [...wireType(normal), ...strictSchema(normal)]),
  ];
}
