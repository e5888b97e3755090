import { median } from "../harness/statistics.js";

/**
 * Each heat starts new processes, since the optimiser does not decide alike in every one. `warmUp` and `round` are
 * milliseconds.
 */
export function scheduleOf({ warmsSlowly }, { quick }) {
  return { heats: quick ? 1 : 3, warmUp: warmsSlowly ? 300 : 60, rounds: 5, round: 25 };
}

/** Gives the nanoseconds an input of each runner in its median heat, or `undefined` where one cannot run. */
export async function race(starters, schedule) {
  const heats = [];
  while (heats.length < schedule.heats) heats.push(await runHeat(starters, schedule));
  return heats[0].map((time, index) => time && median(heats.map((times) => times[index])));
}

/** Times runners in alternating rounds, one at a time. Other work can only slow a round, so the fastest counts. */
async function runHeat(starters, { warmUp, rounds, round }) {
  const runners = await Promise.all(starters.map((start) => start()));
  const order = runners.filter((runner) => runner !== undefined);
  const fastest = new Map();

  await Promise.all(order.map((runner) => runner.warmUp(warmUp)));
  for (let count = 0; count < rounds; count++) {
    for (const runner of order)
      fastest.set(runner, Math.min(await runner.time(round), fastest.get(runner) ?? Infinity));
    order.reverse();
  }
  for (const runner of order) {
    await runner.probe();
    runner.stop();
  }
  return runners.map((runner) => fastest.get(runner));
}
