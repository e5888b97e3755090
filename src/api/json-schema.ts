export interface JsonSchemaOptions {
  /** The dialect of the schema. A converter throws a `TypeError` for any target but the three that are listed. */
  readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {});
}

/** What the option `jsonSchema` adds to a converter. */
export interface WithJsonSchema {
  /** Returns the JSON Schema of the wire form, as a new object. The default target is `"draft-2020-12"`. */
  readonly jsonSchema: (options?: JsonSchemaOptions) => Record<string, unknown>;
  /** Makes the converter a Standard JSON Schema (version 1), which libraries such as the AI SDK accept. */
  readonly "~standard": {
    readonly jsonSchema: {
      readonly input: (options: JsonSchemaOptions) => Record<string, unknown>;
      readonly output: (options: JsonSchemaOptions) => Record<string, unknown>;
    };
  };
}
