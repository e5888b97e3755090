import { fork } from "node:child_process";
import { join } from "node:path";

const steadyingFlags = [
  // Answers are held until they are checked. At random, V8 takes that for a long life, and allocates them slowly.
  "--no-allocation-site-pretenuring",
  // On a background thread, the optimiser may still be at work after the warm-up, or during another's round.
  "--no-concurrent-recompilation",
];

/** Starts the process of a contender on a prepared workload. Gives `undefined` if it cannot do the workload's job. */
export async function startRunner(contender, { name, job }, prepared, { node, nodeFlags = [] } = {}) {
  const child = fork(join(import.meta.dirname, "worker.js"), {
    execPath: node,
    execArgv: [...steadyingFlags, ...nodeFlags],
  });

  function ask(request, details) {
    return new Promise((resolve, reject) => {
      const fail = (cause) => reject(new Error(`${contender.name} failed on ${name}: ${cause}`));
      const onExit = (code, signal) => fail(`its process ended with ${code ?? signal}`);
      child.once("exit", onExit).once("message", ({ reply, failure }) => {
        child.off("exit", onExit);
        if (failure === undefined) resolve(reply);
        else fail(failure);
      });
      child.send({ request, details });
    });
  }

  const runner = {
    contender,
    warmUp: (milliseconds) => ask("warmUp", { milliseconds }),
    time: (milliseconds) => ask("time", { milliseconds }),
    touchHeap: () => ask("touchHeap"),
    weigh: () => ask("weigh"),
    // Some of the probes are unknown values, which an open type takes.
    probe: () => (contender.takesUnknowns ? undefined : ask("probe")),
    stop: () => child.kill(),
  };
  if (await ask("load", { contender, workload: { name, job }, ...prepared })) return runner;
  runner.stop();
  return undefined;
}
