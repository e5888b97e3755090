import { median } from "../harness/statistics.js";

/**
 * Each heat starts new processes, since the optimiser does not decide alike in every one. `warmUp` and `round` are
 * milliseconds.
 */
export function scheduleOf({ warmsSlowly }, { quick }) {
  return { heats: quick ? 1 : 3, warmUp: warmsSlowly ? 300 : 60, rounds: 5, round: 25 };
}

/** Gives the nanoseconds an input in its median heat, by the name of each contender that can do the job. */
export async function race(contenders, start, schedule) {
  const first = await runHeat(contenders, start, schedule);

  // The slowest peers take most of the time, and no comparison hangs on them.
  const peers = [...first.keys()].filter(({ role }) => role === "peer");
  const bestPeerTime = Math.min(...peers.map((peer) => first.get(peer)));
  const close = [...first.keys()].filter((one) => one.role !== "peer" || first.get(one) < 2 * bestPeerTime);

  const heats = [first];
  while (heats.length < schedule.heats) heats.push(await runHeat(close, start, schedule));
  const timeOf = (contender) => median(heats.flatMap((heat) => heat.get(contender) ?? []));
  return Object.fromEntries([...first.keys()].map((contender) => [contender.name, timeOf(contender)]));
}

/** Times contenders in alternating rounds, one at a time. Other work can only slow a round, so the fastest counts. */
async function runHeat(contenders, start, { warmUp, rounds, round }) {
  const runners = (await Promise.all(contenders.map(start))).filter((runner) => runner !== undefined);
  const fastest = new Map(runners.map(({ contender }) => [contender, Infinity]));

  await Promise.all(runners.map((runner) => runner.warmUp(warmUp)));
  for (let count = 0; count < rounds; count++) {
    for (const { contender, time } of runners)
      fastest.set(contender, Math.min(await time(round), fastest.get(contender)));
    runners.reverse();
  }
  for (const runner of runners) {
    await runner.probe();
    runner.stop();
  }
  return fastest;
}
