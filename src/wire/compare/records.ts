import type { Form, RecordForm } from "../form";
import { ABSENT, alternativesOf, keysOf, NULL, otherTagsOf, takesNothing, UNKNOWN } from "../parts";
import { keepsKeyRules, takesKey } from "../reads";
import { assign, type Demands, type Need } from "./assign";
import { doubtOfKeys, entryKeysOf, fieldsOf, slotAt, writtenAt } from "./record-keys";
import { passesOn } from "./scalars";
import { together, type FindStray, type Stray } from "./stray";

const NON_NULL: Form = { kind: "nonNull" };

/** One way in which a reader could refuse what a record writes. */
export interface Refusal {
  readonly why: "value" | "missing" | "undeclared" | "key" | "twice" | "foreign" | "count";
  readonly key: string;
  readonly needs: readonly Need<string>[];
  /** If `why` is `"value"`, the forms that read the value. The last of `needs` is then the need for that value. */
  readonly readers?: readonly Form[];
}

export function refusalsOf(writer: RecordForm, reader: RecordForm, entryKeys: readonly string[]): Refusal[] {
  const isWritten = (key: string): boolean => !!writtenAt(writer, key) && !isPassedOn(key, writer, reader);
  const nulls = (key: string): Form[] => (fieldsOf(reader).get(key)?.readsNull ? [NULL] : []);
  const present = (key: string): Need<string> => ({ key, forms: [ABSENT, ...nulls(key)] });
  const absent = (key: string): Need<string> => ({ key, forms: [nulls(key).length > 0 ? NON_NULL : UNKNOWN] });

  function ofValue(key: string, form: Form, needs: readonly Need<string>[]): Refusal {
    const readers = [form, ...nulls(key)];
    return { why: "value", key, readers, needs: [...needs, { key, forms: [ABSENT, ...readers] }] };
  }

  function ofEntry(key: string, needs: readonly Need<string>[] = []): Refusal[] {
    const taking = (reader.indexes ?? []).filter((index) => takesKey(index, key));
    const whole = { key, needs: [...needs, present(key)] };
    if (taking.length === 0) return reader.isClosed ? [{ why: "undeclared", ...whole }] : [];
    if (!taking.every((index) => keepsKeyRules(index, key))) return [{ why: "key", ...whole }];
    return taking.map(({ value }) => ofValue(key, value, needs));
  }

  const ofFields = reader.fields.flatMap((field): Refusal[] => {
    const keys = keysOf(field).filter(isWritten);
    const ofKeys = keys.flatMap((key, position) => [
      ofValue(key, field.form, keys.slice(0, position).map(absent)),
      ...keys
        .slice(position + 1)
        .flatMap((later): Refusal[] =>
          field.isEntry
            ? [{ why: "twice", key: later, needs: [present(key), present(later)] }]
            : ofEntry(later, [present(key)]),
        ),
    ]);
    const missing = (needs: readonly Need<string>[]): Refusal => ({
      why: "missing",
      key: field.key,
      needs: [...keys.map(absent), ...needs],
    });
    // A tag may rule the sibling out. That is not checked here, because an example that the reader accepts is dropped
    // later.
    const beside = (field.neededBeside ?? []).flatMap((sibling) => sibling.keys.filter(isWritten));
    return [...(field.presence ? beside.map((key) => missing([present(key)])) : [missing([])]), ...ofKeys];
  });
  const others = [...writer.fields.map(({ key }) => key), ...entryKeys].filter((key) => !fieldsOf(reader).has(key));
  const ofSiblings = (reader.foreign ?? []).filter(isWritten).map((key): Refusal => {
    const own = [...fieldsOf(reader).keys()].filter(isWritten);
    return { why: "foreign", key, needs: [...own.map(absent), present(key)] };
  });
  const ofTags = otherTagsOf(reader)
    .filter(isWritten)
    .map((key): Refusal => ({ why: "foreign", key, needs: [present(key)] }));
  const entries = others.filter(isWritten);
  const wrongCounts = (): Need<string>[][] => [
    entries.map(absent),
    ...entries.flatMap((key, position) => entries.slice(position + 1).map((later) => [present(key), present(later)])),
  ];
  const ofCount = reader.hasOneEntry ? wrongCounts().map((needs): Refusal => ({ why: "count", key: "", needs })) : [];
  return [...ofFields, ...entries.flatMap((key) => ofEntry(key)), ...ofSiblings, ...ofTags, ...ofCount];
}

/**
 * Whether both records catch unknown keys, and only the reader leaves `key` to a sibling member. The writer can only
 * have read such a key from a sender that knew the sibling, so the key is not a break.
 */
function isPassedOn(key: string, writer: RecordForm, reader: RecordForm): boolean {
  const catchesKeys = ({ indexes }: RecordForm): boolean =>
    !!indexes?.some((index) => alternativesOf(index.key).some(passesOn));
  const field = fieldsOf(reader).get(key);
  return !!field && takesNothing(field.form) && !fieldsOf(writer).has(key) && [writer, reader].every(catchesKeys);
}

export function strayRecord(writer: RecordForm, readers: readonly RecordForm[], find: FindStray): Stray | undefined {
  // A key that is a field of one reader may match an index signature of another.
  const named = writer.indexes ? readers.flatMap((reader) => [...fieldsOf(reader).keys(), ...otherTagsOf(reader)]) : [];
  const keys = [...new Set([...entryKeysOf(writer, readers), ...named.filter((key) => !fieldsOf(writer).has(key))])];
  const among = (some: readonly RecordForm[]): Stray | undefined =>
    assign(
      some.map((reader) => refusalsOf(writer, reader, keys).map(({ needs }) => needs)),
      (key, forms) => find(slotAt(writer, key), forms),
      (demands) => recordWith(writer, demands, find),
    );
  const stray = among(readers);
  if (stray || !writer.indexes) return stray;
  const doubts = readers.map((reader) => doubtOfKeys(writer, reader));
  return doubts.some(Boolean) ? among(readers.filter((_, index) => !doubts[index])) && doubts.find(Boolean) : undefined;
}

/** Builds the smallest object that `writer` writes and that meets the demands. */
export function recordWith(writer: RecordForm, demands: Demands<string>, find: FindStray): Stray | undefined {
  const own = writer.fields.filter(({ key, presence }) => presence !== "optional" || demands.has(key));
  const keys = [...new Set([...own.map(({ key }) => key), ...demands.keys()])];
  return together(
    keys.map((key) => find(slotAt(writer, key), demands.get(key) ?? [])),
    (values) => ({
      value: Object.fromEntries(
        keys.map((key, index) => [key, values[index]]).filter(([, value]) => value !== undefined),
      ),
    }),
  );
}
