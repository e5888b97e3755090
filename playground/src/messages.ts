// What the page and its workers send each other.
import type { Underline } from "../../src/diagnostics/underlines";

export type { Underline };

/** A worker or a frame says this once, when its script has loaded. */
export const READY = "ready";

export interface Source {
  readonly text: string;
  /** The index of the converter that the user has picked, if any. */
  readonly picked?: number;
}

export interface Compiled {
  readonly ok: true;
  /** The source with its calls expanded, as `derive-converter expand` prints it. */
  readonly code: string;
  /** The type of each `deriveConverter` call, as it was written. */
  readonly converters: readonly string[];
  /** The index of the converter that gets the input. */
  readonly picked: number;
  readonly runnable: Runnable | { readonly obstacle: string };
}

export interface Runnable {
  /** The `code` without its types. */
  readonly javaScript: string;
  /** The body of an async function whose parameters are `exports`, `require` and `WATCH`. */
  readonly script: string;
}

export type Compilation = Compiled | { readonly ok: false; readonly errors: readonly Underline[] };

/** The name of the function that the script calls, as `watch(factory)(options)`, to make the converter that is tried. */
export const WATCH = "__playground_watch";

/** In bytes. */
export interface Sizes {
  readonly gzipped: number;
  readonly minifiedAndGzipped: number;
}

export interface Job {
  readonly script: string;
  readonly input: string;
}

/** What came of a job, ready to be shown. A part that does not apply is empty. */
export interface Outcome {
  /** Why there is neither a value nor an issue. */
  readonly failure: string;
  readonly value: string;
  readonly issues: readonly string[];
  readonly written: string;
  readonly schema: string;
  /** What the code printed to the console. */
  readonly log: string;
}

export const NOTHING: Outcome = { failure: "", value: "", issues: [], written: "", schema: "", log: "" };
