import { sep } from "node:path";
import { distinct, expandUncached, rangeOf, report, type FileError } from "../expand";
import { requestFor } from "../hosts/component";
import { realPath } from "../hosts/real-path";
import type { Origin } from "../ir/origin";
import { printableLines } from "../ir/printable";
import { counted } from "../ir/words";
import { readArguments } from "./arguments";
import { describe, EXIT, type Command } from "./command";
import { readSource } from "./files";
import { withProgress } from "./progress";
import { isWorthReading, shown, sourcesUnder } from "./sources";

interface Outcome {
  readonly errors: FileError[];
  /** One message for each file that could not be read. The other files are still checked. */
  readonly unread: string[];
  /** The number of files that mention the macro. */
  files: number;
}

export const checkCommand: Command = {
  summary: "Report every compile error, and write nothing",
  help: `Usage: derive-converter check PATH... [--json]

Reports the errors that the macro would raise when building these files and folders. Exits with 1 if there are any.

Options:
  --json  Print the errors as JSON`,

  run(args) {
    const { positionals, values } = readArguments(args, { json: { type: "boolean" } });
    // Resolve links, so that a file and a link to it are checked only once.
    const sources = new Set(sourcesUnder(positionals).map(realPath));
    const { errors, unread, files } = check([...sources]);
    const mistakes = distinct(errors);
    console.log(values.json ? asJson(mistakes) : asText(mistakes, files));
    for (const cause of unread) console.error(cause);
    if (unread.length > 0) return EXIT.failure;
    return mistakes.length > 0 ? EXIT.finding : EXIT.well;
  },
};

function check(sources: readonly string[]): Outcome {
  const outcome: Outcome = { errors: [], unread: [], files: 0 };
  withProgress("Checking", sources, shown, (file) => {
    try {
      if (!isWorthReading(file)) return;
      const expansion = expandUncached(requestFor(file, readSource(shown(file))));
      outcome.files++;
      if (!expansion.ok) for (const error of expansion.errors) outcome.errors.push(error);
    } catch (error) {
      outcome.unread.push(describe(error));
    }
  });
  return outcome;
}

function asText(errors: readonly FileError[], files: number): string {
  const summary = `Checked ${counted(files, "file")} with derive-converter/macro, and found ${counted(errors.length, "error")}.`;
  return [...errors.map((error) => report([error])), summary].join("\n");
}

function asJson(errors: readonly FileError[]): string {
  const placeOf = (origin: Origin): object => ({
    file: shown(origin.source.path).replaceAll(sep, "/"),
    ...rangeOf(origin),
  });
  const listed = errors.map(({ code, message, way, remedy, origin, related, call, trace }) => ({
    code: code ?? null,
    message,
    way,
    remedy,
    ...placeOf(origin),
    related: related && placeOf(related),
    call: call && placeOf(call),
    trace,
  }));
  return printableLines(JSON.stringify({ errors: listed }, null, 2));
}
