import { readArguments } from "./arguments";
import { EXIT, type Command } from "./command";
import { FILE_OPTION, LockFile } from "./lock-file";
import { counted } from "./report";

export const lockCommand: Command = {
  summary: "Record the wire form of each converter, for compare",
  help: `Usage: derive-converter lock PATH... [--file FILE]

Records the wire form of each converter in these files and folders. What the lock file has of other files is kept.

Options:
  --file FILE  The lock file. Default: wire.lock.json`,

  run(args) {
    const { positionals, values } = readArguments(args, FILE_OPTION);
    const file = new LockFile(values.file, positionals);
    const others = file.exists() ? [...file.read()].filter(([name]) => !file.isInScope(name)) : [];
    const today = file.today();
    file.write(new Map([...others, ...today]));
    console.log(`Recorded ${counted(today.size, "converter")} in ${file.name}.`);
    return EXIT.well;
  },
};
