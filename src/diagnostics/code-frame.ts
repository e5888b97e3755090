import { codeFrameColumns } from "@babel/code-frame";
import type { Origin, SourceText } from "../ir/origin";
import { printable, UNPRINTABLE } from "../ir/printable";
import { isAbsolute, relative, separator } from "../system/paths";

const LINES_ABOVE = 2;
const LINES_BELOW = 1;
/** If a declaration has more lines than this, only its first line is marked. */
const MOST_MARKED_LINES = 6;
/** Generated and minified files have lines that would fill the terminal. */
const WIDEST_LINE = 200;

/** Lines count from 1 and columns from 0, as in Babel. */
interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsBySource = new WeakMap<SourceText, readonly number[]>();

function lineStarts(source: SourceText): readonly number[] {
  // Read `text` even if the line starts are known. The read tells the build cache that the whole file is a dependency.
  const { text } = source;
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    const breaks = text.matchAll(/\r\n|[\n\r\u2028\u2029]/g);
    starts = [0, ...Array.from(breaks, (found) => found.index + found[0].length)];
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

function positionOf(source: SourceText, offset: number): Position {
  const starts = lineStarts(source);
  const index = starts.findLastIndex((start) => start <= offset);
  return { line: index + 1, column: offset - starts[index] };
}

/** Where a place starts and ends. Here columns count from 1, as editors show them. */
export function rangeOf({ source, start, end }: Origin): Record<"line" | "column" | "endLine" | "endColumn", number> {
  const [from, to] = [positionOf(source, start), positionOf(source, end)];
  return { line: from.line, column: from.column + 1, endLine: to.line, endColumn: to.column + 1 };
}

/** `path:line:column`, which terminals and editors turn into a link. A path inside `folder` is relative to it. */
export function locationOf(origin: Origin, folder = "."): string {
  const { line, column } = rangeOf(origin);
  const near = relative(folder, origin.source.path);
  const path = near.startsWith(`..${separator()}`) || isAbsolute(near) ? origin.source.path : near;
  return `${printable(path)}:${line}:${column}`;
}

export function startOnOneLine(a: Origin, b: Origin): boolean {
  return a.source.path === b.source.path && positionOf(a.source, a.start).line === positionOf(b.source, b.start).line;
}

/** The part of a place that is marked for the reader. */
export function markedPart(origin: Origin): Origin {
  const { source, start } = origin;
  const { line, column, endLine } = rangeOf(origin);
  if (endLine - line < MOST_MARKED_LINES) return origin;
  return { source, start, end: start - (column - 1) + lineAt(source, line).length };
}

export function codeFrame(origin: Origin): string {
  const { source, start, end } = markedPart(origin);
  const [from, to] = [positionOf(source, start), positionOf(source, end)];

  const shift = from.column > WIDEST_LINE * 0.75 ? from.column - WIDEST_LINE / 4 : 0;
  const startLine = Math.max(1, from.line - LINES_ABOVE);
  const endLine = Math.min(lineStarts(source).length, to.line + LINES_BELOW);
  const lines = Array.from({ length: endLine - startLine + 1 }, (_, index) =>
    lineAt(source, startLine + index).slice(shift, shift + WIDEST_LINE),
  );
  // Drop empty lines at the end, but keep every marked line, even one that is empty after the shift.
  while (lines.at(-1) === "" && startLine + lines.length - 1 > to.line) lines.pop();
  const shown = (column: number): number => Math.min(Math.max(column - shift, 0), WIDEST_LINE);
  const location = {
    start: { line: from.line, column: shown(from.column) + 1 },
    end: { line: to.line, column: shown(to.column) + (to.line === from.line ? 1 : 0) },
  };
  const options = { startLine, linesAbove: LINES_ABOVE, linesBelow: LINES_BELOW };
  return codeFrameColumns(lines.join("\n"), location, options);
}

/** Replaces each character that could control a terminal with one U+FFFD, so the marks below the line stay aligned. */
function lineAt(source: SourceText, line: number): string {
  const starts = lineStarts(source);
  const text = source.text.slice(starts[line - 1], starts[line]).trimEnd();
  return text.replace(UNPRINTABLE, (character) => (character === "\t" ? character : "\ufffd"));
}
