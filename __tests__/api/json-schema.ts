import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "expect-type";
import { deriveConverter, type Codec } from "derive-converter/macro";

export function onlyTheOptionGivesASchema(): void {
  const described = deriveConverter<{ at: Date }, { at: string }>({ jsonSchema: true });
  expectTypeOf(described).toExtend<StandardJSONSchemaV1<{ at: string }, { at: Date }>>();
  expectTypeOf(described).toExtend<Codec<{ at: Date }>>();
  expectTypeOf(described.toJs).returns.toEqualTypeOf<{ at: string }>();
  expectTypeOf(deriveConverter<Date>()).not.toHaveProperty("jsonSchema");
}

export function aStrictSchemaHasTheSameMembers(): void {
  const described = deriveConverter<{ at: Date }>({ jsonSchema: true });
  expectTypeOf(deriveConverter<{ at: Date }>({ jsonSchema: "strict" })).toEqualTypeOf(described);
  // @ts-expect-error There is no other kind of schema.
  deriveConverter<{ at: Date }>({ jsonSchema: "loose" });
}
