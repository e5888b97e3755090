import { printable } from "../ir/printable";
import { counted } from "../ir/words";
import { readArguments } from "./arguments";
import { EXIT, type Command } from "./command";
import { FILE_OPTION, LockFile } from "./lock-file";

export const lockCommand: Command = {
  summary: "Record the wire form of each converter, for compare",
  help: `Usage: derive-converter lock PATH... [--file FILE]

Records the wire form of each converter in these files and folders. Entries for other files are kept,
unless those files no longer exist.

Options:
  --file FILE  The lock file. Default: wire.lock.json`,

  async run(args) {
    const { positionals, values } = readArguments(args, FILE_OPTION);
    const file = new LockFile(values.file, positionals);
    const today = file.today();
    await file.replace(today);
    console.log(`Recorded ${counted(today.length, "converter")} in ${printable(file.name)}.`);
    return EXIT.well;
  },
};
