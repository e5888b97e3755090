import { printable, printableLines } from "../ir/printable";

/** The exit codes of every command. */
export const EXIT = {
  well: 0,
  /** A source has an error, a file is stale, or a change is a break. */
  finding: 1,
  /** The command could not do its job. */
  failure: 2,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Command {
  /** One line for the list of commands. */
  readonly summary: string;
  /** What `--help` prints. */
  readonly help: string;
  run(args: string[]): ExitCode | Promise<ExitCode>;
}

/**
 * Says in one line why a command could not do its job. Unprintable characters are escaped when the message is printed.
 */
export class Failure extends Error {}

/** The compile errors of a source file. The message has many lines, and is already escaped for printing. */
export class CompileFailure extends Failure {}

/** A mistake in the arguments. The command's help is printed after the message. */
export class UsageError extends Failure {}

/**
 * Returns the text to print for an error. Only a bug in this package gets a stack trace. A system error's message
 * already names the path and the cause.
 */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return printable(String(error));
  if (error instanceof CompileFailure) return error.message.trimEnd();
  if (error instanceof Failure || "syscall" in error) return printable(error.message);
  return printableLines(error.stack ?? error.message);
}
