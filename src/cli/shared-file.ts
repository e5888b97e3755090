// Changes a file that several commands may change at once, and that a command may be killed while changing.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** A draft that is older than this is taken for abandoned, even if some process has the number in its name. */
const PATIENCE_MS = 10_000;
const LONGEST_PAUSE_MS = 100;

/**
 * `nextText` reads the file and gives its new text, or nothing where it is to stay. A command takes its turn by making an
 * empty draft beside the file, and may go on if there is no other draft. It then fills the draft, and renames it to the
 * file. So the file is always whole, and no command writes over a change that it has not read.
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
    // Another command has taken this draft for abandoned and removed it, and may have changed the file since.
    if ((error as NodeJS.ErrnoException).code === "ENOENT" && !existsSync(draft)) return false;
    throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The drafts of the commands that are still at work. It removes the others. */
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
