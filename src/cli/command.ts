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

/** Why a command could not do its job, in one line for the user. The names in it are escaped when it is printed. */
export class Failure extends Error {}

/** The errors of a source. They take many lines, and are ready to be printed. */
export class CompileFailure extends Failure {}

/** A failure that the command's help would have prevented. */
export class UsageError extends Failure {}

/** A trace is shown only for what is our own bug. The system's errors name their path and their cause. */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return printable(String(error));
  if (error instanceof CompileFailure) return error.message.trimEnd();
  if (error instanceof Failure || "syscall" in error) return printable(error.message);
  return printableLines(error.stack ?? error.message);
}
