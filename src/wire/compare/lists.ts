import { stringifyExactly } from "../../runtime/json-stringify";
import type { Form, ListForm } from "../form";
import { alternativesOf, isScalar, itemAt, lengthsOf } from "../parts";
import { holdsOpaque, mayRead, OPAQUE } from "../reads";
import { assign, type Demands } from "./assign";
import { slotAt } from "./record-keys";
import { isFew, samplesOf } from "./scalars";
import { isSure, together, type FindStray, type Stray } from "./stray";

const LONGEST = 20_000;

const headOf = (lists: readonly ListForm[]): number => Math.max(...lists.map(({ elements = [] }) => elements.length));
const tailOf = (lists: readonly ListForm[]): number => Math.max(...lists.map(({ trailing = [] }) => trailing.length));

export function takesLength(list: ListForm, length: number): boolean {
  const [least, most] = lengthsOf(list);
  return length >= least && length <= most;
}

/**
 * Returns lengths that represent all the writer's lengths: those near a bound, and the short lengths up to one that
 * gives each reader its own item to refuse.
 */
export function lengthsToTry(writer: ListForm, readers: readonly ListForm[]): number[] {
  const lists = [writer, ...readers];
  const short = Array.from({ length: headOf(lists) + tailOf(lists) + readers.length + 3 }, (_, length) => length);
  const near = lists.flatMap(lengthsOf).flatMap((bound) => [bound - 1, bound, bound + 1]);
  return [...new Set([...short, ...near])]
    .filter((length) => length < Infinity && takesLength(writer, length))
    .sort((one, other) => one - other);
}

export function positionsToTry(writer: ListForm, readers: readonly ListForm[], length: number): number[] {
  const lists = [writer, ...readers];
  const first = Array.from({ length: headOf(lists) + readers.length }, (_, index) => index);
  const last = Array.from({ length: tailOf(lists) }, (_, index) => length - 1 - index);
  return [...new Set([...first, ...last])].filter((index) => index >= 0 && index < length);
}

function hasUniqueItems({ rules }: ListForm): boolean {
  return !!rules?.some(({ keyword }) => keyword === "uniqueItems");
}

export function refusesRepeats(writer: ListForm, reader: ListForm): boolean {
  if (reader.distinct === "keys" && writer.distinct !== "keys") return true;
  return hasUniqueItems(reader) && !hasUniqueItems(writer) && !writer.distinct;
}

export function strayList(writer: ListForm, readers: readonly ListForm[], find: FindStray): Stray | undefined {
  let doubt: Stray | undefined;
  for (const length of lengthsToTry(writer, readers)) {
    const taking = readers.filter((reader) => takesLength(reader, length));
    const positions = positionsToTry(writer, readers, length);
    const among = (some: readonly ListForm[]): Stray | undefined =>
      assign(
        some.map((reader) => positions.map((key) => [{ key, forms: [itemAt(reader, key, length)] }])),
        (index, forms) => find(itemAt(writer, index, length), forms),
        (demands) => listWith(writer, length, demands, find),
      );
    const lenient = taking.filter((reader) => length < 2 || !refusesRepeats(writer, reader));
    const stray =
      among(taking) ?? (lenient.length < taking.length ? withRepeat(among(lenient), writer, taking) : undefined);
    if (isSure(stray)) return stray;
    doubt ??= stray;
  }
  return doubt;
}

export function withRepeat(list: Stray | undefined, writer: ListForm, readers: readonly ListForm[]): Stray | undefined {
  if (!isSure(list) || !Array.isArray(list.value) || holdsOpaque(list.value)) return list;
  const items = list.value;
  const positions = positionsToTry(writer, [writer, writer], items.length);
  for (const [from, to] of positions.flatMap((one) => positions.map((other) => [one, other]))) {
    const value = items.with(to, items[from]);
    if (mayRead(writer, value) && !readers.some((reader) => mayRead(reader, value))) return { value };
  }
  return { doubt: "repeated items are refused, and no example with a repeated item was found" };
}

/** Builds the smallest array of the given length that `writer` writes and that meets the demands. */
export function listWith(
  writer: ListForm,
  length: number,
  demands: Demands<number>,
  find: FindStray,
): Stray | undefined {
  const forms = Array.from({ length: Math.min(length, LONGEST) }, (_, index) => itemAt(writer, index, length));
  return together(
    forms.map((form, index) => find(form, demands.get(index) ?? [])),
    (items) => (length > LONGEST ? { value: OPAQUE } : withoutRepeats(writer, items, demands, find)),
  );
}

/** Replaces repeated items, if `writer` never writes repeats. Items with a demand get their values first. */
export function withoutRepeats(
  writer: ListForm,
  items: unknown[],
  demands: Demands<number>,
  find: FindStray,
): Stray | undefined {
  if ((!writer.distinct && !hasUniqueItems(writer)) || holdsOpaque(items)) return { value: items };
  const idOf = (item: unknown): string =>
    stringifyExactly([writer.distinct === "keys" ? (item as unknown[])[0] : item]);
  const seen = new Set<string>();
  const supplies = new Map<Form, Iterator<unknown>>();
  const value = [...items];
  for (const index of new Set([...demands.keys(), ...items.keys()])) {
    const form = itemAt(writer, index, items.length);
    const supply = (!demands.has(index) && supplies.get(form)) || variantsOf(form, items.length, find);
    if (!demands.has(index)) supplies.set(form, supply);
    while (
      seen.has(idOf(value[index])) ||
      demands.get(index)?.some((reader) => value[index] !== items[index] && mayRead(reader, value[index]))
    ) {
      const next = supply.next();
      if (next.done)
        return alternativesOf(form).every(isFew)
          ? undefined
          : { doubt: "no example with enough different items was found" };
      value[index] = next.value;
    }
    seen.add(idOf(value[index]));
  }
  return { value };
}

function* variantsOf(form: Form, count: number, find: FindStray, depth = 0): Generator<unknown> {
  for (const one of alternativesOf(form)) {
    const sample = find(one, []);
    if (isScalar(one)) yield* samplesOf(one, [], count);
    if (!isSure(sample) || depth > 3 || typeof sample.value !== "object") continue;
    if (one.kind === "record") {
      for (const { key } of one.fields)
        for (const part of variantsOf(slotAt(one, key), count, find, depth + 1))
          if (part !== undefined) yield { ...sample.value, [key]: part };
    } else if (one.kind === "list") {
      const items = sample.value as unknown[];
      const length = takesLength(one, 1) ? 1 : items.length;
      yield items;
      for (let index = 0; index < length; index++)
        for (const part of variantsOf(itemAt(one, index, length), count, find, depth + 1))
          yield items.toSpliced(index, 1, part);
    }
  }
}
