import { eitherOf } from "../ir/words";
import { findingsOf, type Direction, type Finding } from "../wire/compare/findings";
import type { WireForm } from "../wire/form";
import { keyOf } from "../wire/lock/entry";
import { restored } from "../wire/lock/read";
import { readArguments } from "./arguments";
import { EXIT, Failure, UsageError, type Command } from "./command";
import { FILE_OPTION, LockFile } from "./lock-file";
import { matchesOf, type Match } from "./matches";
import { withProgress } from "./progress";
import { asJson, asText, type Compared } from "./report";

const DIRECTIONS = new Map<string, Direction[]>([
  ["backward", ["backward"]],
  ["forward", ["forward"]],
  ["both", ["backward", "forward"]],
]);

export const compareCommand: Command = {
  summary: "Find the changes to types that break stored data or old clients",
  help: `Usage: derive-converter compare PATH... [--direction backward|forward|both] [--file FILE] [--json]

Compares the converters in these files and folders with the lock file. Exits with 1 if a change is a break.

Options:
  --direction backward  Check that the new code reads old data. This is the default
  --direction forward   Check that the old code reads new data
  --direction both      Check both directions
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
    const inScope = locked.filter((entry) => file.isInScope(entry));
    if (inScope.length === 0 && today.length === 0 && locked.length > 0)
      throw new Failure(
        `No converter was found under ${positionals.join(", ")}, either in the source files or in ${file.name}.`,
      );
    const matches = matchesOf(inScope, today);
    const nameOf = ({ locked, now, candidates }: Match): string => file.shown((!candidates && now) || locked);
    const results: Compared[] = [];
    withProgress("Comparing", matches, nameOf, (match) => {
      const findings = [...changesIn(match, directions), ...doubtsOf(match, directions[0])];
      results.push({ converter: nameOf(match), findings });
    });
    const taken = new Set(matches.map(({ now }) => now));
    const unlocked = today.filter((one) => !taken.has(one)).map((one) => file.shown(one));
    console.log(values.json ? asJson(results) : asText(results, unlocked));
    const hasBreak = results.some(({ findings }) => findings.some(({ severity }) => severity === "break"));
    return hasBreak ? EXIT.finding : EXIT.well;
  },
};

function changesIn({ locked, now, isSame }: Match, directions: Direction[]): Finding[] {
  if (!now || isSame) return [];
  // Pass both sides through JSON, so that today's form has exactly the same representation as the locked form.
  const [old, current] = [locked, now].map(({ form }): WireForm =>
    restored(JSON.parse(JSON.stringify(form)), keyOf(locked)),
  );
  try {
    return directions.flatMap((direction) => findingsOf(old, current, direction));
  } catch (error) {
    // Named types can nest to any depth, and the example of a break is just as deep, so the stack can overflow.
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new Failure(
      `${keyOf(locked)} is nested too deeply to be compared. If its type is not deeply nested, the lock file is damaged.`,
    );
  }
}

/** Returns a warning if the converter is gone, or if it shares its name with others and the match is a guess. */
function doubtsOf({ locked, now, candidates }: Match, direction: Direction): Finding[] {
  const warning = { severity: "warning", direction, path: [] } as const;
  if (!candidates) {
    const message = "The converter was removed, renamed or moved to another file, so it was not compared";
    return now ? [] : [{ ...warning, message }];
  }
  const names = eitherOf(candidates.map(({ name }) => name));
  const message = `Several converters share this name, so the locked and the current converters cannot be matched for certain. A break may be hidden in ${names}`;
  const remedy =
    locked.version === 1
      ? "Run lock on the released types to record the converters' full names. Then run compare again."
      : "Check these converters by hand. Then assign each converter to its own const or object key, and run lock.";
  return [{ ...warning, message, remedy }];
}
