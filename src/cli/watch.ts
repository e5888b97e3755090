import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const INTERVAL_MS = 250;

/**
 * Runs a job, and again whenever one of the paths that it gives has changed. It polls, since the system's watchers
 * lose a file that an editor replaces, and take none in a folder that is not there yet.
 */
export async function watch(job: () => readonly string[]): Promise<never> {
  let paths: readonly string[] = [];
  for (;;) {
    // Taken first, so that a change during the job is not missed. Where the job names new paths, it runs once more.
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
