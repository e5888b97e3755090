import { ratio } from "./format.js";
import { peersBySpeed } from "./speed-tables.js";

/** Times this close count as level. */
const tolerance = 1.1;
const margin = `by more than ${Math.round((tolerance - 1) * 100)}%`;

/** Names each peer that is clearly faster than ours, by workload. */
export function listLosses(results) {
  const items = results.flatMap(({ workload, times }) => {
    const faster = peersBySpeed(times).filter(({ name }) => times.ours / times[name] > tolerance);
    const named = faster.map(({ name, title }) => `${title} is ${ratio(times.ours / times[name])} as fast`);
    return named.length === 0 ? [] : [`- ${workload.title}: ${named.join(", ")}.`];
  });
  return items.length === 0
    ? `No peer is faster ${margin}.`
    : `Where a peer is faster ${margin}:\n\n${items.join("\n")}`;
}
