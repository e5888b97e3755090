import type { Result } from "./results";

/**
 * What the option `json` adds to a converter. These functions read and write JSON text. Unlike `JSON.parse`, they keep
 * every digit of an integer past 2^53, unless the type asks for a `number`.
 */
export interface WithJson<T> {
  /** Like `parse`, but reads JSON text, given as a string or UTF-8 bytes. Throws a `TypeError` with `issues`. */
  readonly parseJson: (text: string | Uint8Array) => T;
  /** Like `decode`, but reads JSON text, given as a string or UTF-8 bytes. Bad syntax is an issue too. */
  readonly decodeJson: (text: string | Uint8Array) => Result<T>;
  /** Returns the wire form of a value as JSON text. */
  readonly toJson: (value: T) => string;
}
