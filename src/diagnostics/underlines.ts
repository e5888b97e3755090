// Errors as an editor shows them. An editor can underline only the file that is open, so an error that lies in another
// file is underlined at each call that leads to it.
import type { Origin } from "../ir/origin";
import { locationOf, markedPart, startOnOneLine } from "./code-frame";
import { mistakeOf, wordingOf, type FileError } from "./report";

/** Offsets in the open file. */
interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Underline extends Range {
  readonly text: string;
}

/** An error as plain data. A remark does not hold the position of its call, so it stays valid when the call moves. */
export interface Remark {
  readonly mistake: string;
  readonly text: string;
  /** Absent where the error lies in another file. */
  readonly range?: Range;
}

export interface OpenFile {
  readonly path: string;
  /** Messages show the paths of files inside this folder relative to it. */
  readonly folder: string;
}

export function remarkOn(error: FileError, { path, folder }: OpenFile): Remark {
  const { origin, related } = error;
  const isHere = origin.source.path === path;
  const [heading, ...details] = wordingOf(error);
  const parts = [
    heading,
    ...(isHere ? [] : [`At: ${locationOf(origin, folder)}`]),
    ...details,
    ...(related && !startOnOneLine(origin, related) ? [`See also: ${locationOf(related, folder)}`] : []),
  ];
  const text = parts.flatMap((part) => (part ? part.trim().replace(/(?<![.?:])$/, ".") : [])).join(" ");
  return { mistake: mistakeOf(error), text, range: isHere ? rangeToMark(origin) : undefined };
}

/** Takes each remark with its call. A mistake in the open file is underlined once, even if two calls lead to it. */
export function underlinesOf(remarks: readonly (readonly [Remark, call: Origin | undefined])[]): Underline[] {
  const underlines = new Map<string, Underline>();
  for (const [{ mistake, text, range }, call] of remarks) {
    const { start, end } = range ?? rangeToMark(call!);
    const key = `${start} ${mistake}`;
    if (!underlines.has(key)) underlines.set(key, { start, end, text });
  }
  return [...underlines.values()].sort((one, other) => one.start - other.start);
}

export function underlinesIn(file: OpenFile, errors: readonly FileError[]): Underline[] {
  return underlinesOf(errors.map((error) => [remarkOn(error, file), error.call]));
}

function rangeToMark(origin: Origin): Range {
  const { start, end } = markedPart(origin);
  return { start, end };
}
