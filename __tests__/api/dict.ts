import { expectTypeOf } from "expect-type";
import { deriveDict, type As, type Catch } from "derive-converter/macro";

type Day = "mon" | As<"tue", "Tuesday">;
type Some<Value> = Partial<Record<Day, Value>>;

const days = deriveDict<Day>();

export function buildsWholeAndPartialRecords(): void {
  expectTypeOf(days.build((day) => day.length)).toEqualTypeOf<Record<Day, number>>();
  expectTypeOf(days.empty<Date>()).toEqualTypeOf<Some<Date>>();
  expectTypeOf(days.fromEntries([["mon", 1]])).toEqualTypeOf<Some<number>>();
}

export function readsWithoutACast(dict: Some<number>): void {
  expectTypeOf(days.get(dict, "mon")).toEqualTypeOf<number | undefined>();
  expectTypeOf(days.keys(dict)).toEqualTypeOf<Day[]>();
  expectTypeOf(days.values(dict)).toEqualTypeOf<number[]>();
  expectTypeOf(days.entries(dict)).toEqualTypeOf<[Day, number][]>();
}

export function mapsToTheSameKeys(whole: Record<Day | "stray", number>, some: Some<number>): void {
  expectTypeOf(days.map(whole, (count) => count.toFixed())).toEqualTypeOf<Record<Day, string>>();
  expectTypeOf(days.map(some, (count) => count > 0)).toEqualTypeOf<Some<boolean>>();
}

export function takesOnlyItsKeysAndValues(dict: Some<number>): void {
  // @ts-expect-error the wire's spelling is no key in the program
  days.get(dict, "Tuesday");
  // @ts-expect-error a string is no number
  days.set(dict, "mon", "1");
}

export function looksUpACaughtKeyButNeverSetsIt(key: 1 | Catch<number>): void {
  const open = deriveDict<1 | Catch<number>>();
  expectTypeOf(open.keys({})).toEqualTypeOf<1[]>();
  expectTypeOf(open.get({ 1: "one" }, key)).toEqualTypeOf<string | undefined>();
  // @ts-expect-error the key may be a caught one
  open.set(open.empty<string>(), key, "");
}
