import { expectTypeOf } from "expect-type";
import { deriveConverter, type Result, type Where, type WithJson, type WithJsonSchema } from "derive-converter/macro";

type Post = { id: Where<bigint, { format: "int64"; minimum: 1n }> };

export function onlyTheOptionGivesJsonText(): void {
  const post = deriveConverter<Post>({ json: true, bigints: "number" });
  expectTypeOf(post.parseJson(new Uint8Array()).id).toExtend<bigint>();
  expectTypeOf(post.decodeJson("")).toEqualTypeOf<Result<Post>>();
  expectTypeOf(post.toJson({ id: 1n })).toEqualTypeOf<string>();
  expectTypeOf(post).not.toHaveProperty("jsonSchema");
  expectTypeOf(deriveConverter<Post>({ json: true, jsonSchema: true })).toExtend<WithJson<Post> & WithJsonSchema>();
  expectTypeOf(deriveConverter<Post>({ json: false })).not.toHaveProperty("parseJson");
}
