// GitHub's own type, as its SDK ships it, meets a value that GitHub has not invented yet.
import { isDeepStrictEqual } from "node:util";
import type { StarEvent } from "@octokit/webhooks-types";
import { deriveConverter, type Open } from "derive-converter/macro";

const closed = deriveConverter<StarEvent>();
const open = deriveConverter<Open<StarEvent>>({ onUnknown: ({ message }) => console.log(`  onUnknown: ${message}`) });

/** Whether all went as it is told. */
export function showFuture(payloads: readonly object[]): boolean {
  const starred = payloads.map(closed.fromJs).find((event) => event !== undefined)!;
  const later = { ...starred, sender: { ...starred.sender, type: "Agent" } };

  const refusal = closed.decode(later);
  if (refusal.ok) return false;
  console.log(
    `\nOne day a star comes from a new kind of sender. The SDK's StarEvent refuses it:\n  ${refusal.issues[0].message}`,
  );

  console.log("Open<StarEvent> reads it:");
  const event = open.parse(later);
  if (!isDeepStrictEqual(open.toJs(event), later)) return false;
  console.log(`  The ${event.action} star was written back unchanged.`);
  return true;
}
