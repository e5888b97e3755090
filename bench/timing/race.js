import { median } from "../harness/statistics.js";

/**
 * Each heat starts new processes, since the optimiser does not decide alike in every one. `warmUp` and `round` are
 * milliseconds.
 */
export function scheduleOf({ warmsSlowly }, { quick }) {
  return { heats: quick ? 1 : 3, warmUp: warmsSlowly ? 800 : 150, rounds: 5, round: 25 };
}

/** Times runners in alternating rounds, one at a time. Gives the median nanoseconds an input of each that can run. */
export async function race(starters, { heats, warmUp, rounds, round }) {
  const times = starters.map(() => []);
  for (let heat = 0; heat < heats; heat++) {
    const entrants = (await Promise.all(starters.map((start) => start())))
      .map((runner, index) => ({ runner, samples: times[index] }))
      .filter(({ runner }) => runner !== undefined);

    for (const { runner } of entrants) await runner.warmUp(warmUp);
    for (let count = 0; count < rounds; count++) {
      for (const { runner, samples } of entrants) samples.push(await runner.time(round));
      entrants.reverse();
    }
    for (const { runner } of entrants) {
      await runner.probe();
      runner.stop();
    }
  }
  return times.map((samples) => (samples.length > 0 ? median(samples) : undefined));
}
