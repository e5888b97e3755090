import { contenders } from "../contenders/index.js";
import { tolerance } from "../workloads/index.js";
import { duration, ratio, table, verdict } from "./format.js";

const peers = contenders.filter(({ role }) => role === "peer");
const mostOverHandWritten = 1.15;

export function targetsTable(results) {
  const heading = [
    "Workload",
    "Our time",
    "Speed over the best peer",
    "Target",
    `Time over by hand (${mostOverHandWritten}×)`,
    "`decode` over `fromJs`",
    "`parse` over `fromJs`",
  ];
  const rows = results.map(({ workload, times }) => [
    workload.title,
    duration(times.ours),
    ...againstPeers(workload.target, times),
    atMost(times.ours / times.hand, mostOverHandWritten),
    atMost(times.decode / times.ours, tolerance),
    atMost(times.parse / times.ours, tolerance),
  ]);
  return table(heading, rows);
}

export function ratiosTable(results) {
  const rivals = contenders.filter(({ role }) => role === "limit" || role === "peer");
  const rows = results.map(({ workload, times }) => [
    workload.title,
    ...rivals.map(({ name }) => (name in times ? ratio(times[name] / times.ours) : "–")),
  ]);
  return table(["Workload", ...rivals.map(({ title }) => title)], rows);
}

function againstPeers(target, times) {
  const [best] = peers.filter(({ name }) => name in times).sort((a, b) => times[a.name] - times[b.name]);
  if (best === undefined) return ["–", target.text];
  const measured = `${ratio(times[best.name] / times.ours)} ${best.title}`;
  const rivalTime = times[target.over ?? best.name];
  if (rivalTime === undefined) return [measured, target.text];
  return [measured, `${target.text}: ${verdict(rivalTime / times.ours >= target.speedUp)}`];
}

/** `quotient` is `NaN` where one of its two contenders did not run. */
function atMost(quotient, limit) {
  if (Number.isNaN(quotient)) return "–";
  return quotient <= limit ? ratio(quotient) : `${ratio(quotient)} ${verdict(false)}`;
}
