import {
  deriveConverter,
  type ExternalTag,
} from "derive-converter/macro";

// The program has a `kind` to switch on.
// On the wire, the key is the tag.
type Command = ExternalTag<
  "kind",
  | { kind: "Move"; x: number; y: number }
  | { kind: "Write"; value: string }
  | { kind: "Quit" }
>;

export const commands = deriveConverter<Command[]>();
