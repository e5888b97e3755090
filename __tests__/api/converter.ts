import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "expect-type";
import { deriveConverter } from "derive-converter/macro";
import type { As, Catch, Codec, Int, Issue, Key, Known, Options, Unboxed } from "derive-converter/macro";

type Fruit = "Apple" | As<"Kiwi", "miniCoconut">;
type Status = "active" | Catch<string>;
type Boxed = 0 | Unboxed<{ kind: "Other"; value: string }>;
type Block = { type: "text"; text: string } | { type: Catch<string> };
type Money = { cents: number };

export function markersAreTransparent(): void {
  expectTypeOf<Fruit>().toEqualTypeOf<"Apple" | "Kiwi">();
  expectTypeOf<{ id: Key<Int, "ID"> }>().toEqualTypeOf<{ id: number }>();
}

export function fromJsIsTotalWhereAnyStringIsTaken(text: string, anything: unknown): void {
  expectTypeOf(deriveConverter<Status>().fromJs(text)).toEqualTypeOf<Status>();
  expectTypeOf(deriveConverter<Boxed>().fromJs(text)).toEqualTypeOf<Boxed>();
  expectTypeOf(deriveConverter<string | null>().fromJs(text)).toEqualTypeOf<string | null>();
  expectTypeOf(deriveConverter<"a" | (string & {})>().fromJs(text)).toExtend<string>();
  expectTypeOf(deriveConverter<Status>().fromJs(anything)).toEqualTypeOf<Status | undefined>();
}

export function fromJsIsPartialElsewhere(text: string): void {
  expectTypeOf(deriveConverter<Fruit>().fromJs(text)).toEqualTypeOf<Fruit | undefined>();
  expectTypeOf(deriveConverter<Block>().fromJs(text)).toEqualTypeOf<Block | undefined>();
  expectTypeOf(deriveConverter<"a" | Catch<Int>>().fromJs(text)).toBeNullable();
  expectTypeOf(deriveConverter<`#${string}`>().fromJs(text)).toBeNullable();
}

export function toJsReturnsWire(): void {
  expectTypeOf(deriveConverter<Status>().toJs).returns.toBeString();
  expectTypeOf(deriveConverter<1 | 2>().toJs).returns.toBeNumber();
  expectTypeOf(deriveConverter<Block>().toJs).returns.toBeUnknown();
  expectTypeOf(deriveConverter<As<"Ok", 200>, 200>().toJs).returns.toEqualTypeOf<200>();
  // @ts-expect-error the wire's spelling is no Fruit
  deriveConverter<Fruit>().toJs("miniCoconut");
}

export function decodeNarrowsByOk(wire: unknown): void {
  const result = deriveConverter<Fruit>().decode(wire);
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Fruit>();
  else expectTypeOf(result.issues).toEqualTypeOf<readonly Issue[]>();
}

export function knownLeavesOutTheCatchAlls(status: Status, block: Block): void {
  expectTypeOf<Known<Boxed>>().toEqualTypeOf<0>();
  expectTypeOf<Known<{ status: Status }>>().toEqualTypeOf<{ status: Status }>();
  expectTypeOf(deriveConverter<Status | null | Block>().values).toEqualTypeOf<readonly ("active" | null)[]>();
  if (deriveConverter<Status>().isKnown(status)) expectTypeOf(status).toEqualTypeOf<"active">();
  else expectTypeOf(status).toEqualTypeOf<Catch<string>>();
  if (deriveConverter<Block>().isKnown(block)) expectTypeOf(block.text).toBeString();
}

export function isACodecAndAStandardSchema(): Codec<Fruit> & StandardSchemaV1<string, Fruit> {
  const fruit = deriveConverter<Fruit>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof fruit>>().toEqualTypeOf<Fruit>();
  return fruit;
}

export function satisfiesCatchesACodecForAnotherType(inCents: Codec<Money>, unixTime: Codec<Date>): void {
  // Without `satisfies`, tsc takes a codec for any type.
  deriveConverter<{ total: Money }>({ codecs: { Money: unixTime } });
  deriveConverter<{ total: Money }>({ codecs: { Money: inCents satisfies Codec<Money> } });
  // @ts-expect-error a codec for Date is no codec for Money
  deriveConverter<{ total: Money }>({ codecs: { Money: unixTime satisfies Codec<Money> } });
}

export function optionsAreChecked(): void {
  // @ts-expect-error no such casing
  deriveConverter<Block>({ keys: "snake" });
  // @ts-expect-error a codec goes both ways
  deriveConverter<Date>({ codecs: { Date: { toJs: String } } });
}

export function messagesAndChecksAreTyped(): void {
  const shared = { coerce: true, message: ({ code }) => code.toUpperCase() } as const satisfies Options;
  const converter = deriveConverter<Money>({
    ...shared,
    jsonSchema: true,
    checks: { Money: (money: Money) => (money ? undefined : [{ message: "No", path: ["cents", 0], code: "owed" }]) },
  });
  expectTypeOf(converter.jsonSchema).toBeFunction();
  // @ts-expect-error a check gives a message, and no boolean
  deriveConverter<Money>({ checks: { Money: () => false } });
  // @ts-expect-error a check cannot be asynchronous
  deriveConverter<Money>({ checks: { Money: async () => "No" } });
}
