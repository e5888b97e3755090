import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const INTERVAL_MS = 250;

/**
 * Runs a job, and runs it again whenever one of the paths that it returns changes. This polls, because the system's
 * watchers lose track of a file that an editor replaces, and cannot watch a folder that does not exist yet.
 */
export async function watch(job: () => readonly string[]): Promise<never> {
  let paths: readonly string[] = [];
  for (;;) {
    // Take the stamp before the job, so that a change during the job is not missed. New paths cause one more run.
    const before = stampOf(paths);
    paths = job();
    do await sleep(INTERVAL_MS);
    while (stampOf(paths) === before);
  }
}

function stampOf(paths: readonly string[]): string {
  return paths.map((path) => `${path} ${stateOf(path)}`).join("\n");
}

function stateOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "missing";
  } catch {
    return "unreadable";
  }
}
