import { contenders } from "../contenders/index.js";
import { duration, ratio, table } from "./format.js";

/** Our time, and each rival's over it. That of the fastest peer is bold. */
export function ratiosTable(results, isShown = () => true) {
  const rivals = contenders.filter((one) => ["limit", "peer"].includes(one.role) && isShown(one));
  const rows = results.map(({ workload, times }) => {
    const [fastest] = peersBySpeed(times);
    const cellOf = (rival) => (rival === fastest ? `**${overOurs(rival, times)}**` : overOurs(rival, times));
    return [workload.title, duration(times.ours), ...rivals.map(cellOf)];
  });
  return table(["Workload", "Our time", ...rivals.map(({ title }) => title)], rows);
}

export function membersTable(results) {
  const members = contenders.filter(({ role }) => role === "member");
  const rows = results
    .filter(({ times }) => members.some(({ name }) => name in times))
    .map(({ workload, times }) => [workload.title, ...members.map((member) => overOurs(member, times))]);
  return rows.length === 0 ? "" : table(["Workload", ...members.map(({ title }) => title)], rows);
}

export function peersBySpeed(times) {
  return contenders
    .filter(({ name, role }) => role === "peer" && name in times)
    .sort((a, b) => times[a.name] - times[b.name]);
}

function overOurs({ name }, times) {
  return name in times ? ratio(times[name] / times.ours) : "–";
}
