import { at } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import { membersOf } from "../../ir/normal/members";
import { findPair, forUnions } from "./requirement";
import { areWrittenDifferently } from "./written-forms";

/** Reports a codec whose values in the program cannot be told apart from a sibling's values. */
export const ambiguousCodec = forUnions((union, { originalOf }) => {
  const members = membersOf(union);
  if (!members.some(({ kind }) => kind === "codec")) return [];
  const clash = findPair(members, (one, other) => {
    if (one.kind !== "codec" && other.kind !== "codec") return false;
    return areWrittenDifferently(one, other, originalOf);
  });
  if (!clash) return [];
  const [codec, sibling] = clash[0].kind === "codec" ? clash : clash.toReversed();
  const problem =
    sibling.kind === "codec" ? problems.twoCodecs(codec, sibling) : problems.codecLikeSibling(codec, sibling);
  return [at(clash[1].origin, problem, union)];
});
