// Updates a file safely, even if several commands update it at once or a command is killed halfway.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** An older draft counts as abandoned, even if a running process has the process id in the draft's name. */
const PATIENCE_MS = 10_000;
const LONGEST_PAUSE_MS = 100;

/**
 * Updates a file. `nextText` reads the file and returns its new text, or `undefined` to leave it unchanged. A command
 * takes its turn by creating an empty draft next to the file, and proceeds only if there is no other draft. It then
 * fills the draft and renames the draft to the file. So the file is always complete, and no command overwrites a change
 * that it has not read.
 */
export async function updateInTurn(name: string, nextText: () => string | undefined): Promise<void> {
  const path = existsSync(name) ? realpathSync(name) : resolve(name);
  mkdirSync(dirname(path), { recursive: true });
  // A file that is up to date needs no draft, so its folder may be read-only.
  if (liveDraftsOf(path).length === 0 && nextText() === undefined) return;
  while (!tryTurn(path, nextText)) await sleep(Math.random() * LONGEST_PAUSE_MS);
}

function tryTurn(path: string, nextText: () => string | undefined): boolean {
  const draft = `${path}.${process.pid}.${randomBytes(4).toString("hex")}.tmp`;
  writeFileSync(draft, "", { flag: "wx" });
  try {
    if (liveDraftsOf(path).some((other) => other !== draft)) return false;
    const text = nextText();
    if (text === undefined) return true;
    writeFileSync(draft, text, { flag: "r+", flush: true });
    renameSync(draft, path);
    return true;
  } catch (error) {
    // Another command removed this draft as abandoned, and may have changed the file since. Try again.
    if ((error as NodeJS.ErrnoException).code === "ENOENT" && !existsSync(draft)) return false;
    throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Returns the drafts of commands that are still running, and removes abandoned drafts. */
function liveDraftsOf(path: string): string[] {
  const start = `${basename(path)}.`;
  return readdirSync(dirname(path)).flatMap((entry) => {
    const pid = entry.startsWith(start) && /^(\d+)\.[\da-f]{8}\.tmp$/.exec(entry.slice(start.length))?.[1];
    if (!pid) return [];
    const draft = join(dirname(path), entry);
    const changed = statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (isRunning(Number(pid)) && Math.abs(Date.now() - changed) < PATIENCE_MS) return [draft];
    rmSync(draft, { force: true });
    return [];
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
