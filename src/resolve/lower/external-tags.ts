import { commonFieldInCase, commonIndex, twoExternalTags } from "../../diagnostics/external-tag-problems";
import type { Problem } from "../../diagnostics/diagnostic";
import type { Member } from "../../ir/shape";
import { failed } from "../types/create";
import { Refusal } from "../types/interruptions";
import type { Case } from "../types/type";

/**
 * For a case of an `ExternalTag`, lists the common fields, which go beside the case's key on the wire. Throws if a
 * common part cannot go there.
 */
export function externalOf({ tag, origin }: Case): Member["external"] {
  if (!tag?.external) return undefined;
  const { name, external, common = [] } = tag;
  const refusal = (problem: Problem, place = origin): Refusal => new Refusal(failed(problem, place));
  if (common.some((part) => part.tag?.external)) throw refusal(twoExternalTags());
  if (common.some((part) => part.members().indexes.length > 0)) throw refusal(commonIndex());
  const fields = common
    .flatMap((part) => [...part.members().properties])
    .filter(([key, field]) => key !== name && field.key.kind === "literal");
  const repeated = fields.find(([key]) => external.kind === "object" && external.members().properties.has(key));
  if (repeated) throw refusal(commonFieldInCase(repeated[0]), repeated[1].origin);
  return { common: fields.map(([key]) => key) };
}
