import type { Form } from "../form";
import { alternativesOf, isScalar } from "../parts";
import { readsScalar } from "../reads";
import type { Place } from "./place";

/**
 * Removes `null` and `undefined` from both sides, if the reader still accepts them. A change to `Status` is then
 * reported once, and not again for `Status | null`.
 */
export function withoutNull(place: Place): Place {
  const isNullish = (form: Form): boolean =>
    form.kind === "absent" ||
    (form.kind === "literal" && form.value === null && !form.also && form.means === undefined);
  const coreOf = (form: Form): Form => {
    const others =
      form.kind === "union" && form.label === undefined ? form.members.filter((one) => !isNullish(one)) : [];
    return others.length === 1 ? coreOf(others[0]) : form;
  };
  const { writer, readers } = place;
  const isRead = (one: Form): boolean =>
    readers
      .flatMap(alternativesOf)
      .some((reader) => isScalar(reader) && readsScalar(reader, one.kind === "absent" ? undefined : null));
  const nullish = alternativesOf(writer).filter(
    (one) => isNullish(one) || (one.kind === "literal" && one.value === null),
  );
  if (writer.kind === "union" && writer.unwritten) return place;
  if (!nullish.every(isRead) || alternativesOf(coreOf(writer)).some((one) => nullish.includes(one))) return place;
  return { ...place, writer: coreOf(writer), readers: [coreOf(readers[0])] };
}
