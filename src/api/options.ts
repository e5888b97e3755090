import type { Codec } from "./converter";
import type { UnknownCase } from "./results";

export type Casing =
  "camelCase" | "PascalCase" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "lowercase" | "UPPERCASE";

/** The build reads these, so write them in the call. Only a codec and `onUnknown` may be other than a literal. */
export interface Options {
  /** Codecs, each under the name of a type or type parameter that the call can see. */
  readonly codecs?: { readonly [typeName: string]: Codec<any> };
  /** What happens to keys that the type does not declare. `"keep"` unless given. */
  readonly unknownKeys?: "keep" | "strip" | "reject";
  /** The casing of field names on the wire. */
  readonly keys?: Casing;
  /** The casing of string literals on the wire. */
  readonly literals?: Casing;
  /** How many times a recursive type may nest in itself. 1000 unless given. */
  readonly maxDepth?: number;
  /** With `"absent"`, `null` is read as absent in a field that may be absent and takes no `null`. `"reject"` unless given. */
  readonly nulls?: "reject" | "absent";
  /** After a successful read, is called for each value or tag that a catch-all took. */
  readonly onUnknown?: (found: UnknownCase) => void;
  /** Whether the converter has a JSON Schema. `false` unless given. */
  readonly jsonSchema?: boolean;
}
