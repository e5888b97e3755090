/** One reason why an input was refused. */
export interface Issue {
  /** The wire keys and indexes that lead to the place. */
  readonly path: readonly (string | number)[];
  readonly expected: string;
  /** A short description of what was there. It holds no reference to the input. */
  readonly received: string;
  readonly message: string;
}

export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly issues: readonly Issue[] };
