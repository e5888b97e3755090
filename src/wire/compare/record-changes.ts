import type { RecordForm } from "../form";
import { alternativesOf, isCatchAll, nameOf, takesAnything } from "../parts";
import { takesKey } from "../reads";
import { withNeeds, type Need } from "./assign";
import type { Change, Place, Walk } from "./place";
import { doubtOfKeys, entryKeysOf, fieldsOf, slotAt, writtenAt } from "./record-keys";
import { recordWith, refusalsOf } from "./records";
import { isSure, together, type Stray } from "./stray";

export function compareRecords(place: Place, writer: RecordForm, reader: RecordForm, walk: Walk): void {
  const entryKeys = entryKeysOf(writer, [reader]);
  const indexOf = (key: string): RecordForm["indexes"] => reader.indexes?.filter((index) => takesKey(index, key));
  const isDropped = (key: string): boolean =>
    !!writtenAt(writer, key) && !fieldsOf(reader).has(key) && !indexOf(key)?.length;
  const dropped = new Set([...writer.fields.map(({ key }) => key), ...entryKeys].filter(isDropped));
  const isMet = ({ key, forms }: Need<string>): boolean => !!walk.find(slotAt(writer, key), forms);
  const example = (needs: readonly Need<string>[]): Stray | undefined =>
    recordWith(writer, withNeeds(new Map(), needs), walk.find);
  const explained = new Set<string>();
  /**
   * Whether the field was narrowed from `unknown`. Such a field may also be absent, which is not reported separately.
   */
  const isNarrowed = (key: string): boolean => {
    const written = writtenAt(writer, key);
    return !!written && takesAnything(written) && isSure(walk.find(written, [fieldsOf(reader).get(key)!.form]));
  };

  /**
   * Describes a required key that the writer omits. It counts as a rename if a key that the reader has dropped has the
   * same name in the program, or a compatible type.
   */
  function missing(key: string): Change {
    const field = fieldsOf(reader).get(key)!;
    if (writtenAt(writer, key)) return { kind: "missing", isEverWritten: true };
    const gone = writer.fields.filter((one) => dropped.has(one.key) && !explained.has(one.key));
    const former =
      gone.find((one) => nameOf(one) === nameOf(field)) ??
      gone.find(
        (one) => !reader.fields.some((other) => nameOf(other) === nameOf(one)) && !walk.find(one.form, [field.form]),
      );
    if (former) explained.add(former.key);
    return former ? { kind: "renamed", from: former.key, to: key } : { kind: "missing", isEverWritten: false };
  }

  for (const { why, key, needs, readers } of refusalsOf(writer, reader, entryKeys)) {
    if (why === "value") {
      const before = needs.slice(0, -1);
      if (!before.every(isMet)) continue;
      const within = (value: unknown): Stray | undefined =>
        together([example(before)], ([others]) => ({ value: { ...(others as object), [key]: value } }));
      const origin = fieldsOf(writer).get(key)?.origin ?? place.origin;
      walk.enter({
        writer: writtenAt(writer, key)!,
        readers: readers!,
        parent: place,
        step: key,
        within,
        refusal: place.refusal,
        origin,
      });
    } else if (why === "missing" && isNarrowed(key)) {
      continue;
    } else if (place.refusal !== "none" && !explained.has(key) && needs.every(isMet)) {
      walk.refuse(
        place,
        why === "missing" ? missing(key) : { kind: why },
        example(needs),
        why === "count" ? undefined : key,
      );
      explained.add(key);
    }
  }
  const doubt = doubtOfKeys(writer, reader);
  if (doubt) walk.refuse(place, { kind: "key" }, doubt);

  for (const key of dropped) if (!explained.has(key) && !reader.isClosed) walk.warn(place, { kind: "dropped" }, key);
  const moved = writer.fields.filter((field) => {
    const twin = fieldsOf(reader).get(field.key);
    if (!twin || nameOf(twin) === nameOf(field)) return false;
    return (
      writer.fields.some((one) => nameOf(one) === nameOf(twin)) ||
      reader.fields.some((one) => nameOf(one) === nameOf(field))
    );
  });
  const caught = writer.fields.filter(
    ({ key }) =>
      !writer.hasOneEntry &&
      !fieldsOf(reader).has(key) &&
      indexOf(key)?.some((index) => alternativesOf(index.key).some(isCatchAll)),
  );
  for (const [kind, fields] of [
    ["moved", moved],
    ["caught", caught],
  ] as const) {
    const what = `the key ${fields.map(({ key }) => JSON.stringify(key)).join(" or ")}`;
    if (fields.length > 0) walk.warn(place, { kind, what }, fields[0].key);
  }
}
