import { parseArgs, type ParseArgsConfig } from "node:util";
import { UsageError } from "./command";

type Parsed<Options extends ParseArgsConfig["options"]> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** Parses a command's options and positional arguments. Throws a `UsageError` if they are invalid. */
export function readArguments<const Options extends ParseArgsConfig["options"]>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    throw new UsageError(message.replace(/ To specify a positional argument.*/s, "").replace(/(?<=[.?])\n/g, " "));
  }
}
