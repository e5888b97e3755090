#!/usr/bin/env node
import { version } from "../../package.json";
import { checkCommand } from "./check";
import { describe, EXIT, UsageError, type Command, type ExitCode } from "./command";
import { compareCommand } from "./compare";
import { expandCommand } from "./expand";
import { lockCommand } from "./lock";

const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ["check", checkCommand],
  ["expand", expandCommand],
  ["lock", lockCommand],
  ["compare", compareCommand],
]);

const HELP = `Usage: derive-converter COMMAND [OPTIONS]

Commands:
${Array.from(COMMANDS, ([name, { summary }]) => `  ${name.padEnd(11)}${summary}`).join("\n")}

Options:
  --help     Print this help, or the help of a command
  --version  Print the version

The exit code is 0 on success, 1 if a check fails, and 2 if the command could not do its job.`;

async function main(args: string[]): Promise<ExitCode> {
  const [name, ...rest] = args;
  const command = COMMANDS.get(name);
  try {
    if (args.includes("--help") || args.includes("-h")) console.log(command?.help ?? HELP);
    else if (args.includes("--version")) console.log(version);
    else if (command) return await command.run(rest);
    else throw new UsageError(name === undefined ? "A command is needed." : `There is no command "${name}".`);
    return EXIT.well;
  } catch (error) {
    console.error(describe(error));
    if (error instanceof UsageError) console.error(`\n${command?.help ?? HELP}`);
    return EXIT.failure;
  }
}

// A program such as `head` may close the pipe early, which is not an error. Any other error must exit with 2, because
// Node's default exit code of 1 would look like a finding.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  console.error(describe(error));
  process.exit(EXIT.failure);
});

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
