import type { StandardSchemaV1 } from "@standard-schema/spec";
import { initTRPC, type inferRouterInputs, type inferRouterOutputs } from "@trpc/server";
import { expectTypeOf } from "expect-type";
import type { EmptyObject, Jsonify, SnakeCasedPropertiesDeep } from "type-fest";
import { deriveConverter } from "derive-converter/macro";
import type { Default, Int, Key, Where } from "derive-converter/macro";

type SnakeCased<T> = SnakeCasedPropertiesDeep<Jsonify<T>>;
type Form = { email: Where<string, { format: "email" }>; age: Int };
type Booking = { checkIn: Date; guests: { fullName: string }[] };
type BookingOnTheWire = { check_in: string; guests: { full_name: string }[] };

const withoutWire = deriveConverter<Form>();
const form = deriveConverter<Form, Form>();
const booking = deriveConverter<Booking, SnakeCased<Booking>>({ keys: "snake_case" });

const t = initTRPC.create();
export const router = t.router({
  withoutWire: t.procedure.input(withoutWire).mutation(({ input }) => withoutWire.toJs(input)),
  signUp: t.procedure.input(form).mutation(({ input }) => form.toJs(input)),
  book: t.procedure.input(booking).mutation(({ input }) => booking.toJs(input)),
});
type Inputs = inferRouterInputs<typeof router>;
type Outputs = inferRouterOutputs<typeof router>;

export function theInputOfAnObjectIsUnknownWithoutWire(): void {
  expectTypeOf<StandardSchemaV1.InferInput<typeof withoutWire>>().toBeUnknown();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof withoutWire>>().toEqualTypeOf<Form>();
  expectTypeOf<Inputs["withoutWire"]>().toBeUnknown();
}

export function aTypeGivenTwiceIsTheInputAndTheOutput(): void {
  expectTypeOf<StandardSchemaV1.InferInput<typeof form>>().toEqualTypeOf<{ email: string; age: number }>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof form>>().toEqualTypeOf<Form>();
  expectTypeOf<Inputs["signUp"]>().toEqualTypeOf<{ email: string; age: number }>();
  expectTypeOf<Outputs["signUp"]>().toEqualTypeOf<{ email: string; age: number }>();
}

export function typeFestComputesTheInput(): void {
  expectTypeOf<StandardSchemaV1.InferInput<typeof booking>>().toEqualTypeOf<BookingOnTheWire>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof booking>>().toEqualTypeOf<Booking>();
}

export function aTrpcClientSendsAndReceivesTheWireForm(): void {
  expectTypeOf<Inputs["book"]>().toEqualTypeOf<BookingOnTheWire>();
  expectTypeOf<Outputs["book"]>().toEqualTypeOf<BookingOnTheWire>();
  // @ts-expect-error the program's form is no request
  t.createCallerFactory(router)({}).book({ checkIn: new Date(), guests: [] });
}

export function aTrpcResolverIsGivenTheProgramForm(): void {
  t.procedure.input(booking).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<Booking>();
  });
}

export function trpcOutputTakesTheWireFormAndGivesTheProgramForm(value: Booking): void {
  const reading = t.router({ latest: t.procedure.output(booking).query(() => booking.toJs(value)) });
  expectTypeOf(t.createCallerFactory(reading)({}).latest).returns.resolves.toEqualTypeOf<Booking>();
  // @ts-expect-error the resolver must return what the converter reads
  t.procedure.output(booking).query(() => value);
}

export function typeFestMisdescribesSomeFields(): void {
  expectTypeOf<SnakeCased<{ userId?: Key<Int, "uid"> }>>().toEqualTypeOf<{ user_id?: number }>();
  expectTypeOf<SnakeCased<{ userIDs?: string[] }>>().toEqualTypeOf<{ user_i_ds?: string[] }>();
  expectTypeOf<SnakeCased<{ scores: Map<string, Int> }>["scores"]>().toEqualTypeOf<EmptyObject>();
  expectTypeOf<SnakeCased<{ id: Int; extra: unknown }>>().toEqualTypeOf<{ id: number }>();
  expectTypeOf<SnakeCased<{ pageSize: Default<Int, 20> }>>().toEqualTypeOf<{ page_size: number }>();
}
