/** One reason why an input was refused. */
export interface Issue {
  /** The wire keys and indexes that lead to the place. */
  readonly path: readonly (string | number)[];
  readonly expected: string;
  /** A short description of what was there. It holds no reference to the input. */
  readonly received: string;
  readonly message: string;
  /** Only under the option `message`: what kind of issue it is, such as `"required"` or `"minLength"`. */
  readonly code?: string;
  /** Only under the option `message`: the value of the rule that was broken. A `bigint` is given as a string. */
  readonly limit?: string | number | boolean;
}

export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly issues: readonly Issue[] };

/** A value or a tag that a catch-all took. */
export interface UnknownCase {
  /** The wire keys and indexes that lead to the value. For a case, they lead to its tag. */
  readonly path: readonly (string | number)[];
  readonly value: string | number;
  readonly message: string;
}
