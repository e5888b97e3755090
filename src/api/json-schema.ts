export interface JsonSchemaOptions {
  /** Any other target throws. */
  readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {});
}

/** What the option `jsonSchema` adds to a converter. */
export interface WithJsonSchema {
  /** A new schema of the wire form, for draft 2020-12 unless a target is given. */
  readonly jsonSchema: (options?: JsonSchemaOptions) => Record<string, unknown>;
  /** The converter as a Standard JSON Schema, version 1. */
  readonly "~standard": {
    readonly jsonSchema: {
      readonly input: (options: JsonSchemaOptions) => Record<string, unknown>;
      readonly output: (options: JsonSchemaOptions) => Record<string, unknown>;
    };
  };
}
