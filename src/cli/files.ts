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

/** Reads a file that the user named, and returns its text without a byte-order mark. */
export function readSource(name: string): string {
  if (!existsSync(name)) throw new Failure(`There is no file ${name}.`);
  if (statSync(name).isDirectory()) throw new Failure(`${name} is a folder, not a file.`);
  const bytes = readFileSync(name);
  // UTF-16 without a byte-order mark can be valid UTF-8, but its first character then contains a zero byte.
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) throw new Failure(`${name} is not text in UTF-8.`);
  return new TextDecoder().decode(bytes);
}

/** Writes a file atomically. A watching compiler never sees half of the file, and a full disk never leaves half. */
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
