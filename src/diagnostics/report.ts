import { groupsOf } from "../ir/groups";
import type { Origin, SourceText } from "../ir/origin";
import { printable, printableLines } from "../ir/printable";
import { codeFrame, locationOf, startOnOneLine } from "./code-frame";
import type { Diagnostic } from "./diagnostic";

/** A diagnostic, together with the macro call that led to it. */
export interface Finding extends Diagnostic {
  readonly call?: Origin;
}

/** Why a file does not compile: a finding, a syntax error or a bug of ours. Only a finding has a code and a remedy. */
export interface FileError extends Partial<Finding> {
  readonly message: string;
  readonly origin: Origin;
  /** The stack trace, which only a bug of ours has. */
  readonly trace?: string;
}

/** The text of all these errors. */
export function report(errors: readonly FileError[]): string {
  const texts = distinct(errors).map(render);
  const heading = texts.length > 1 ? [`derive-converter found ${texts.length} errors.`] : [];
  return `${[...heading, ...texts].join("\n\n")}\n`;
}

/** Sorts the errors into source order. A mistake that several calls lead to is listed once, with the first call. */
export function distinct(errors: readonly FileError[]): FileError[] {
  return groupsOf(inSourceOrder(errors), mistakeOf).map(([first]) => first);
}

/** Returns a key that is equal for two errors when they report the same mistake. */
export function mistakeOf({ code, message, origin }: FileError): string {
  return JSON.stringify([code, message, origin.source.path, origin.start]);
}

/** Sorts the errors of each file by position. The files stay in the order of their first errors. */
function inSourceOrder(errors: readonly FileError[]): FileError[] {
  const byFile = groupsOf(errors, ({ origin }) => origin.source.path);
  return byFile.flatMap((inFile) => inFile.sort((one, other) => one.origin.start - other.origin.start));
}

export function syntaxError(cause: string, origin: Origin): FileError {
  return { message: `The file cannot be parsed as TypeScript: ${cause}`, origin };
}

/** Makes the error for an exception that no user's code should be able to cause. */
export function internalError(thrown: unknown, source: SourceText): FileError {
  return {
    message: `Internal error in derive-converter while it expanded ${source.path}.`,
    origin: { source, start: 0, end: 0 },
    trace: thrown instanceof Error ? (thrown.stack ?? thrown.message) : String(thrown),
  };
}

/** What is wrong and what to do about it, without the places. */
export function wordingOf({ code, message, way, remedy, trace }: FileError): string[] {
  const lines = [code ? `[${code}] ${message}` : message, way && `  In: ${way}`, remedy && `  Fix: ${remedy}`];
  const words = lines.flatMap((line) => (line ? printable(line) : []));
  if (trace === undefined) return words;
  const plea =
    "This is a bug in derive-converter, not a mistake in your code. Please report it with the type and this trace:";
  return [...words, plea, "", printableLines(trace)];
}

function render(error: FileError): string {
  const { origin, related, call, trace } = error;
  const lines = wordingOf(error);
  if (trace !== undefined) return lines.join("\n");
  const shown: Origin[] = [];
  const show = (caption: string, place: Origin | undefined): void => {
    if (!place || shown.some((other) => startOnOneLine(other, place))) return;
    shown.push(place);
    lines.push("", `${caption}${locationOf(place)}`, codeFrame(place));
  };
  show("", origin);
  show("See also ", related);
  show("Derived at ", call);
  return lines.join("\n");
}
