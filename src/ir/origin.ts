export interface SourceText {
  readonly path: string;
  readonly text: string;
}

/** Where something was written, as offsets into the text of a file. */
export interface Origin {
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
}
