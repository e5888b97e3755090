import { isUtf8 } from "node:buffer";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { Failure } from "./command";

/** The text of a file that the user has named, without a byte-order mark. */
export function readSource(name: string): string {
  if (!existsSync(name)) throw new Failure(`There is no file ${name}.`);
  if (statSync(name).isDirectory()) throw new Failure(`${name} is a folder, not a file.`);
  const bytes = readFileSync(name);
  // Without a byte-order mark, UTF-16 can pass for UTF-8. Its first character then has a zero byte.
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) throw new Failure(`${name} is not text in UTF-8.`);
  return new TextDecoder().decode(bytes);
}

/** The file appears whole or not at all, so neither a watching compiler nor a full disk finds half of it. */
export function writeWhole(name: string, text: string): void {
  const path = existsSync(name) ? realpathSync(name) : name;
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
