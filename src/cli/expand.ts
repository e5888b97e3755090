import { resolve } from "node:path";
import { expandText } from "../hosts/expand-text";
import { printable } from "../ir/printable";
import { readArguments } from "./arguments";
import { CompileFailure, describe, EXIT, UsageError, type Command, type ExitCode } from "./command";
import { readSource } from "./files";
import { GeneratedFile } from "./generated-file";
import { watch } from "./watch";

export const expandCommand: Command = {
  summary: "Print a file with its macro calls expanded, or write it as TypeScript",
  help: `Usage: derive-converter expand FILE [--out FILE [--check | --watch]]

Prints FILE with each macro call replaced by the generated code.

Options:
  --out FILE  Write the result to this file, as TypeScript. Overwrites only a file that this command wrote
  --check     Write nothing, and exit with 1 if the --out file is stale or missing
  --watch     Write the --out file again whenever the source file or a type that it uses changes`,

  run(args) {
    const { positionals, values } = readArguments(args, {
      out: { type: "string" },
      check: { type: "boolean" },
      watch: { type: "boolean" },
    });
    if (positionals.length !== 1) throw new UsageError(`expand takes one file, and was given ${positionals.length}.`);
    if (values.check && values.watch) throw new UsageError("--check and --watch cannot be used together.");
    const [source] = positionals;
    if (values.out === undefined) {
      if (values.check || values.watch) throw new UsageError(`--${values.check ? "check" : "watch"} needs --out.`);
      return print(source);
    }

    const file = new GeneratedFile(source, values.out);
    if (values.check) return check(file);
    if (values.watch) return keepFresh(file);
    file.write(file.generate());
    return EXIT.well;
  },
};

function print(source: string): ExitCode {
  const text = readSource(source);
  const expansion = expandText({ path: resolve(source), text });
  if (!expansion.ok) throw new CompileFailure(expansion.message);
  process.stdout.write(expansion.output?.toString() ?? text);
  return EXIT.well;
}

function check(file: GeneratedFile): ExitCode {
  const state = file.compare(file.generate());
  if (state === "fresh") return EXIT.well;
  console.error(`${printable(file.name)} is ${state}. To write it, run this command without --check.`);
  return EXIT.finding;
}

function keepFresh(file: GeneratedFile): Promise<never> {
  let lastError: string | undefined;
  return watch(() => {
    try {
      if (file.write(file.generate()) || lastError) console.log(`${printable(file.name)} is up to date.`);
      lastError = undefined;
    } catch (error) {
      if (describe(error) !== lastError) console.error((lastError = describe(error)));
    }
    return file.watched();
  });
}
