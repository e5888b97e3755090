import { isUtf8 } from "node:buffer";
import fs from "node:fs";

/** Its message continues a sentence that starts with the file's name. */
export class UnreadableFile extends Error {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "does not exist.",
  EISDIR: "is a folder, not a JSON file.",
  EACCES: "cannot be read: permission denied.",
};

/** `decodeJson` takes UTF-8 bytes as they are. But a file that a Windows shell has written may be UTF-16. */
export function readText(file: string): string {
  const text = decode(readBytes(file));
  if (text.trim() === "") throw new UnreadableFile("is empty.");
  return text;
}

function readBytes(file: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UnreadableFile(REASONS[code] ?? `cannot be read: ${message}`);
  }
}

/** JSON starts with an ASCII character, so its zero bytes show a wide encoding even without a byte-order mark. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.subarray(0, 4).toString("hex");
  if (/^(0000|fffe0000|..000000)/.test(start)) return "UTF-32";
  if (/^(fffe|..00)/.test(start)) return "UTF-16LE";
  return /^(feff|00)/.test(start) ? "UTF-16BE" : "UTF-8";
}

/** A legacy code page cannot be told from the bytes, so it is refused and not guessed at. */
function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === "UTF-32") throw new UnreadableFile("is UTF-32 or no text at all. Save it as UTF-8.");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const where = encoding === "UTF-8" ? ` in line ${firstLineNotUtf8(bytes)}` : "";
    throw new UnreadableFile(`is not valid ${encoding}${where}. Save it as UTF-8.`);
  }
}

function firstLineNotUtf8(bytes: Buffer): number {
  const lines = bytes.toString("latin1").split("\n");
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}
