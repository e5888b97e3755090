import type { SlackEvent } from "@slack/types";
import { GatewayDispatchEvents, GatewayOpcodes, type GatewayReceivePayload } from "discord-api-types/v10";
import { expectTypeOf } from "expect-type";
import type { Catch, Default, ExternalTag, Int, Known, Open } from "derive-converter";

type Message = ExternalTag<"kind", { kind: "Quit" } | { kind: "Move"; x: Int } | { kind: "Write"; value: string }>;
type Frame = { op: 0; t: "READY"; v: Int } | { op: 0; t: "RESUMED" } | { op: 10; t: null; interval: Int };
type Source = { type: Default<"web", "web">; url: string } | { type: "bucket"; region: string };
type Unrecognized = string & { readonly brand: "unrecognized" };

export function isExhaustive(message: { id: Int } & Message): string | number {
  switch (message.kind) {
    case "Quit":
      return message.id;
    case "Move":
      return message.x;
    case "Write":
      return message.value;
  }
}

// @ts-expect-error the catch-all is not handled
export function mustHandleTheCatchAll(message: Open<Message>): string | number {
  switch (message.kind) {
    case "Quit":
      return 0;
    case "Move":
      return message.x;
    case "Write":
      return message.value;
  }
}

export function narrowsByTwoTags(frame: Open<Frame, "op", "t">): void {
  if (frame.op === 10) expectTypeOf(frame.interval).toEqualTypeOf<number>();
  else if (frame.op === 0 && frame.t === "READY") expectTypeOf(frame.v).toEqualTypeOf<number>();
}

export function narrowsRealTypes(
  frame: Open<GatewayReceivePayload, "op", "t">,
  event: Open<SlackEvent, "type", "subtype">,
): void {
  if (frame.op === GatewayOpcodes.Dispatch && frame.t === GatewayDispatchEvents.MessageDelete)
    expectTypeOf(frame.d.channel_id).toEqualTypeOf<string>();
  if (event.type === "message" && event.subtype === "me_message") expectTypeOf(event.text).toEqualTypeOf<string>();
}

export function isExhaustiveOnceKnown(frame: Known<Open<Frame, "op", "t">>, source: Source): string | number {
  switch (frame.t) {
    case "READY":
      return frame.v;
    case "RESUMED":
      return source.type === "web" ? source.url : source.region;
    case null:
      return frame.interval;
  }
}

expectTypeOf<Known<Open<Message>>["kind"]>().toEqualTypeOf<"Quit" | "Move" | "Write">();
expectTypeOf<Known<{ load: 1 } | { store: 2 } | Record<Catch<string>, unknown>>>().toEqualTypeOf<
  { load: 1 } | { store: 2 }
>();
expectTypeOf<Known<Record<"a" | Catch<string>, 1>>>().toEqualTypeOf<Record<"a" | Catch<string>, 1>>();

enum Size {
  Small = "s",
}
type Branded = "a" & { readonly brand: 1 };
expectTypeOf<Known<"stop" | "length" | Unrecognized>>().toEqualTypeOf<"stop" | "length">();
expectTypeOf<Known<Size | Unrecognized>>().toEqualTypeOf<Size>();
expectTypeOf<Known<Branded | "b">>().toEqualTypeOf<Branded | "b">();
expectTypeOf<Known<Unrecognized | null>>().toEqualTypeOf<Unrecognized | null>();
expectTypeOf<Known<`x-${string}` | Unrecognized>>().toEqualTypeOf<`x-${string}` | Unrecognized>();

interface Paging {
  page: Default<Int, 1>;
  size: Default<Int, 20>;
}
export interface Defaults {
  paging: Default<Paging, { size: 5 }>;
  seen: Default<Set<string>, ["a"]>;
  counts: Default<Map<string, Int>, { a: 1 }>;
  since: Default<Date, "2026-01-01">;
  home: Default<URL, "https://example.com/">;
  salt: Default<Uint8Array, "AQ==">;
  // @ts-expect-error an item of another type
  wrong: Default<Set<string>, [1]>;
}
expectTypeOf<Defaults["since"]>().toExtend<Date>();
