import { findingsOf, type Direction, type Finding } from "../wire/compare/findings";
import type { WireForm } from "../wire/form";
import { restored } from "../wire/lock/read";
import type { StoredForm } from "../wire/lock/write";
import { readArguments } from "./arguments";
import { EXIT, Failure, UsageError, type Command } from "./command";
import { FILE_OPTION, LockFile } from "./lock-file";
import { successorsOf } from "./namesakes";
import { withProgress } from "./progress";
import { asJson, asText } from "./report";

const DIRECTIONS = new Map<string, Direction[]>([
  ["backward", ["backward"]],
  ["forward", ["forward"]],
  ["both", ["backward", "forward"]],
]);

export const compareCommand: Command = {
  summary: "Find the changes to types that break stored data or old clients",
  help: `Usage: derive-converter compare PATH... [--direction backward|forward|both] [--file FILE] [--json]

Holds the converters in these files and folders to the lock file, and exits with 1 where a change is a break.

Options:
  --direction backward  Does the new code read old data? The default
  --direction forward   Does the old code read new data?
  --direction both      Ask both
  --file FILE           The lock file. Default: wire.lock.json
  --json                Print the findings as JSON`,

  run(args) {
    const { positionals, values } = readArguments(args, {
      ...FILE_OPTION,
      direction: { type: "string", default: "backward" },
      json: { type: "boolean" },
    });
    const directions = DIRECTIONS.get(values.direction);
    if (!directions)
      throw new UsageError(`--direction takes backward, forward or both, and was given "${values.direction}".`);
    const file = new LockFile(values.file, positionals);
    if (!file.exists())
      throw new Failure(`There is no file ${file.name}. Run "derive-converter lock" on the released types first.`);

    const locked = file.read();
    const today = file.today();
    const names = [...locked.keys()].filter((name) => today.has(name) || file.isInScope(name));
    if (names.length === 0 && today.size === 0 && locked.size > 0)
      throw new Failure(`No converter is under ${positionals.join(", ")}, now or in ${file.name}.`);
    const successors = successorsOf(names, locked, today);
    const findings = new Map<string, Finding[]>();
    withProgress("Comparing", names, String, (name) => {
      findings.set(file.shown(name), compared(name, locked.get(name)!, today.get(successors.get(name)!), directions));
    });
    const taken = new Set(successors.values());
    const unlocked = [...today.keys()].filter((name) => !taken.has(name)).map((name) => file.shown(name));
    console.log(values.json ? asJson(findings) : asText(findings, unlocked));
    return [...findings.values()].flat().some(({ severity }) => severity === "break") ? EXIT.finding : EXIT.well;
  },
};

function compared(name: string, before: StoredForm, now: StoredForm | undefined, directions: Direction[]): Finding[] {
  if (!now) {
    const message = "The converter is gone, or has another name or file, so nothing was compared";
    return [{ severity: "warning", direction: directions[0], path: [], message }];
  }
  const texts = [before, now].map((form) => JSON.stringify(form));
  if (texts[0] === texts[1]) return [];
  // Both sides come by way of their text, so that they are of one make.
  const [old, current] = texts.map((text): WireForm => restored(JSON.parse(text), name));
  return directions.flatMap((direction) => findingsOf(old, current, direction));
}
