import { printable } from "../ir/printable";

/** Shows the current work on one line of a terminal. Prints nothing to a log or a pipe. */
function showProgress(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY && process.env.TERM !== "dumb") stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
}

/** Calls `work` for each item while showing progress, and clears the progress line at the end. */
export function withProgress<T>(
  verb: string,
  items: readonly T[],
  nameOf: (item: T) => string,
  work: (item: T) => void,
): void {
  try {
    items.forEach((item, index) => {
      showProgress(`${verb} ${index + 1}/${items.length} ${printable(nameOf(item))}`);
      work(item);
    });
  } finally {
    showProgress("");
  }
}
