import type { KnownBlock } from "@slack/types";
import { deriveConverter, type Open } from "derive-converter/macro";

// KnownBlock is Slack's own type, and has no "poll" block.
// Take away Open<…>, and the message is refused.
interface Message {
  blocks: KnownBlock[];
}

export const { parse } = deriveConverter<Open<Message>>({
  onUnknown: ({ message }) => console.warn(message),
});
