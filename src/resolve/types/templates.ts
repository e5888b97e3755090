import { notText } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { blocked, casesOf, failed, isUndefined, literal } from "./create";
import { Refusal } from "./interruptions";
import { spend, within } from "./limits";
import { CASE_CHANGES, concat, fromPattern, patternOf, type Pattern } from "./patterns";
import type { Case, Type } from "./type";
import { mapCases, union } from "./union";

export function template(texts: readonly string[], types: readonly Type[], origin: Origin): Type {
  if (types.length === 1 && texts.join("") === "") return mapCases(types[0], (each) => stringified(each, origin));

  const choices = types.map((type) => casesOf(type).map(interpolated));
  const count = choices.reduce((product, { length }) => product * length, 1);
  within("unionMembers", count, origin);
  spend(count * types.length, origin);

  let patterns: Pattern[] = [{ texts: [texts[0]], holes: [] }];
  choices.forEach((choice, index) => {
    const endings = choice.map((each) => concat(each, { texts: [texts[index + 1]], holes: [] }));
    patterns = patterns.flatMap((start) => endings.map((ending) => concat(start, ending)));
  });
  const result = union(
    patterns.map((pattern) => fromPattern(pattern, origin)),
    origin,
  );
  if (result.kind !== "literal") return result;
  const parts = types.flatMap((type) => (type.kind === "literal" ? (type.pieces ?? type.origin) : []));
  return { ...result, pieces: [...new Set([origin, ...parts])] };
}

/**
 * Evaluates `${T}` with no text around it. A string literal keeps its markers. An enum member becomes its value as a
 * string.
 */
function stringified(type: Case, origin: Origin): Case {
  if (type.kind === "catch" && type.type === "string") return type;
  if (type.kind !== "literal" || typeof type.value !== "string") return fromPattern(interpolated(type), origin);
  if (!type.enum || type.spellings) return type;
  const plain = literal(type.value, type.origin);
  return { ...plain, id: `verbatim ${plain.id}`, verbatim: true };
}

function interpolated(type: Case): Pattern {
  const hole = (kind: Pattern["holes"][number]): Pattern => ({ texts: ["", ""], holes: [kind] });
  if (type.kind === "template") return type;
  if (type.kind === "literal") return { texts: [String(type.value)], holes: [] };
  if (isUndefined(type)) return { texts: ["undefined"], holes: [] };
  if (type.kind === "any") return hole("string");
  if (type.kind === "generic") return hole(type);
  if ((type.kind === "primitive" || type.kind === "catch") && type.type !== "symbol") return hole(type.type);
  throw new Refusal(type.kind === "failed" ? type : failed(notText(), type.origin));
}

/** Evaluates `Uppercase`, `Lowercase`, `Capitalize` or `Uncapitalize`. */
export function changeCase(change: keyof typeof CASE_CHANGES, type: Type, origin: Origin): Type {
  const everywhere = change === "uppercase" || change === "lowercase";
  const changeOne = (member: Case): Type => {
    if (member.kind === "any") return member;
    const { texts, holes } = patternOf(member) ?? interpolated(member);
    const reaches = (index: number): boolean => everywhere || (index === 0 && texts[0] === "");
    const changed: Pattern = {
      texts: texts.map((text, index) => (everywhere || index === 0 ? CASE_CHANGES[change](text) : text)),
      holes: holes.map((hole, index) => (isText(hole) && reaches(index) ? change : hole)),
    };
    const result = fromPattern(changed, origin);
    return member.kind === "literal" && result.kind === "literal" && result.value === member.value ? member : result;
  };
  return blocked(change, [type]) ?? mapCases(type, changeOne, origin);
}

function isText(hole: Pattern["holes"][number]): boolean {
  return typeof hole === "string" && (hole === "string" || hole in CASE_CHANGES);
}
