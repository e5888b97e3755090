import type { Result } from "./results";

/** What the option `json` adds to a converter. These read and write JSON text, and round no integer past 2^53 on the way. */
export interface WithJson<T> {
  /** Reads a `T` from a string or from UTF-8 bytes, or throws a `TypeError` with an `issues` property. */
  readonly parseJson: (text: string | Uint8Array) => T;
  /** Reads a `T` from a string or from UTF-8 bytes, or lists the issues. */
  readonly decodeJson: (text: string | Uint8Array) => Result<T>;
  /** Writes the wire form of a value as JSON text. */
  readonly toJson: (value: T) => string;
}
