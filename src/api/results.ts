/** One reason why an input was refused. */
export interface Issue {
  /** The wire keys and indexes that lead to the mistake, such as `["items", 0, "price"]`. */
  readonly path: readonly (string | number)[];
  /** What the type wants at that path, such as `"an integer"`. */
  readonly expected: string;
  /** A short description of what the input has at that path. It holds no reference to the input. */
  readonly received: string;
  readonly message: string;
  /** The kind of issue, such as `"required"` or `"minLength"`. It is set only under the option `message`. */
  readonly code?: string;
  /**
   * The value of the broken rule, such as `3` for `minLength: 3`. A `bigint` is given as a string. It is set only under
   * the option `message`.
   */
  readonly limit?: string | number | boolean;
}

/** What `decode` returns: the value, or the reasons why the input was refused. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly issues: readonly Issue[] };

/** An unknown value or tag that a catch-all accepted. The option `onUnknown` is called with it. */
export interface UnknownCase {
  /** The wire keys and indexes that lead to the value. For an unknown case of a tagged union, they lead to its tag. */
  readonly path: readonly (string | number)[];
  readonly value: string | number;
  readonly message: string;
}
