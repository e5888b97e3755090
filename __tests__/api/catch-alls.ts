import { expectTypeOf } from "expect-type";
import type { As, Catch, Int, Key, Tag, Unboxed } from "derive-converter";

type Status = "active" | "paused" | Catch<string>;
type Code = 200 | Catch<Int>;
type Block = { type: "text"; text: string } | { type: Catch<string>; id: Int };
type Step = ["move", Int] | [Catch<string>, ...unknown[]];
type Other = Catch<Int, { kind: "Other"; status: Key<Int, "kind"> }>;
type Reply = Tag<"kind", { kind: As<"Ok", 200>; body: string } | Other>;
type Animal = "Cat" | Unboxed<{ kind: "Other"; name: string }>;

export function cannotBeConstructed(): [Status, Status, Code, Code, Block, Step, Reply] {
  return [
    // @ts-expect-error an unknown string
    "archived",
    // @ts-expect-error the value that stands for one in the declarations
    "<unknown>",
    // @ts-expect-error an unknown number
    503,
    // @ts-expect-error any number
    Math.random(),
    // @ts-expect-error an in-place case
    { type: "video", id: 1 },
    // @ts-expect-error a tuple
    ["jump", 1],
    // @ts-expect-error a named case
    { kind: "Other", status: 503 },
  ];
}

export function canBeConstructedWhereBoxedOrOpen(): [Animal, "a" | (string & {})] {
  return [{ kind: "Other", name: "turtle" }, "z"];
}

export function canBePassedOn(status: Status, code: Code, other: Other): [string, number, Reply] {
  return [status, code, { ...other, status: 504 }];
}

export function leavesKnownTagsToNarrow(block: Block, step: Step): void {
  if (block.type === "text") expectTypeOf(block.text).toEqualTypeOf<string>();
  else expectTypeOf(block.id).toEqualTypeOf<number>();
  if (step[0] === "move") expectTypeOf(step[1]).toEqualTypeOf<number>();
}

export function stillShowsATypo(status: Status): boolean {
  // @ts-expect-error no such status
  return status === "actvie";
}

export function isWhatADefaultGets(status: Status): void {
  switch (status) {
    case "active":
    case "paused":
      return;
    default:
      expectTypeOf(status).toEqualTypeOf<Catch<string>>();
  }
}

// @ts-expect-error the catch-all is not handled
export function mustBeHandled(status: Status): number {
  switch (status) {
    case "active":
    case "paused":
      return 1;
  }
}

export function isExhaustiveOnceNamed(reply: Reply): string | number {
  switch (reply.kind) {
    case "Ok":
      return reply.body;
    case "Other":
      return reply.status;
  }
}

// @ts-expect-error the named catch-all is not handled
export function mustBeHandledOnceNamed(reply: Reply): string {
  switch (reply.kind) {
    case "Ok":
      return reply.body;
  }
}
