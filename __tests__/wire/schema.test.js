const { IMPORT, compile, evaluate } = require("../support/compile");
const { codesOf, given } = require("../support/converters");
const { checkOpenApi } = require("./open-api");
const { AJVS } = require("./support");

const { derive } = given(`
  class Money { add() {} }
  interface Tree { kids: Tree[] }
  interface Point { x: Int }`);

function schemaOf(type, options, target = "draft-2020-12") {
  const schema = derive(type, { ...options, jsonSchema: true }).jsonSchema({ target });
  if (target in AJVS) AJVS[target].compile(schema);
  else checkOpenApi(schema);
  delete schema.$schema;
  return schema;
}

const INT = { type: "integer" };
const record = (properties, more) => ({ type: "object", properties, required: Object.keys(properties), ...more });

test.each([
  ['As<"A", ["a", "old"]> | "b"', { type: "string", enum: ["a", "b"] }],
  ["boolean | null", { anyOf: [{ type: "boolean" }, { type: "null" }] }],
  ['{ id: Key<Int, ["key", "id"]> }', record({ key: INT })],
  ["Where<Where<Int, { minimum: 1 }>, { minimum: 2 }>", { ...INT, minimum: 2 }],
  ["`#${string}`", { type: "string", pattern: "^#" }],
  ["(Int | undefined)[]", { type: "array", items: { anyOf: [INT, { type: "null" }] } }],
  ["Map<string, Int>", { type: "object", additionalProperties: INT }],
  ['Unboxed<{ kind: "Px"; size: Int }>', INT],
  [
    "{ a: Point; b: Point }",
    record({ a: { $ref: "#/$defs/Point" }, b: { $ref: "#/$defs/Point" } }, { $defs: { Point: record({ x: INT }) } }),
  ],
  [
    '{ t: "a" } | { t: Catch<string> }',
    {
      type: "object",
      anyOf: [record({ t: { type: "string", const: "a" } }), record({ t: { type: "string", not: { enum: ["a"] } } })],
    },
  ],
])("the schema of %s", (type, schema) => {
  expect(schemaOf(type)).toEqual(schema);
});

test("each target has its own keywords", () => {
  const type = "[Where<Int, { exclusiveMinimum: 0 }> | null]";
  const item = { anyOf: [{ ...INT, exclusiveMinimum: 0 }, { type: "null" }] };
  const list = { type: "array", minItems: 1, maxItems: 1 };
  expect(schemaOf(type)).toEqual({ ...list, prefixItems: [item] });
  expect(schemaOf(type, {}, "draft-07")).toEqual({ ...list, items: item });
  expect(schemaOf(type, {}, "openapi-3.0")).toEqual({
    ...list,
    items: { ...INT, minimum: 0, exclusiveMinimum: true, nullable: true },
  });
  expect(() => schemaOf(type, {}, "constructor")).toThrow('No JSON Schema for the target "constructor"');
});

test.each([
  ["[Int, Int]", INT],
  ["[Int, ...Int[]]", INT],
  ["[...Int[], Int]", INT],
  ["[Point, Point]", { $ref: "#/definitions/Point" }],
  ["[{ x: Int }, { x: Int }]", record({ x: INT })],
  ["[Int, string]", [INT, { type: "string" }]],
  ["[Int, ...string[]]", [INT]],
])("under draft 7, the items of %s are one schema only where that says the same", (type, items) => {
  expect(schemaOf(type, {}, "draft-07").items).toEqual(items);
});

describe.each(["draft-2020-12", "draft-07", "openapi-3.0"])("the root, for %s,", (target) => {
  const codecs = { Money: { jsonSchema: () => ({ oneOf: [record({ a: INT }), { allOf: [record({ b: INT })] }] }) } };
  const typeOf = (type) => schemaOf(type, type.includes("Money") ? { codecs } : {}, target).type;

  test.each([
    "Point | Tree",
    "Tree | undefined",
    'Unboxed<{ kind: "Tree"; tree: Tree }>',
    "Point | Record<string, string>",
    'ExternalTag<"kind", { kind: "A"; x: Int } | { kind: "B"; y: Int }>',
    "Tree | Money",
  ])("says that %s is an object", (type) => {
    expect(typeOf(type)).toBe("object");
  });

  test.each(["Point | Tree | null", "Point | Int[]", 'ExternalTag<"kind", { kind: "A"; x: Int } | { kind: "B" }>'])(
    "does not say so of %s",
    (type) => {
      expect(typeOf(type)).toBeUndefined();
    },
  );

  test("says so in the output's schema too", () => {
    const { jsonSchema } = derive("Point | Tree", { jsonSchema: true })["~standard"];
    expect(jsonSchema.output({ target }).type).toBe("object");
  });
});

test("under OpenAPI 3.0, a codec that takes null is not said to take only objects", () => {
  const codecs = { Money: derive("Point | null", { jsonSchema: true }) };
  expect(schemaOf("Tree | Money", { codecs }, "openapi-3.0").type).toBeUndefined();
});

test("under OpenAPI 3.0, a value may be that of either of two index signatures", () => {
  const fits = checkOpenApi(schemaOf("{ [key: number]: Int; [key: string]: Int | string }", {}, "openapi-3.0"));
  expect([{ 1: 1, a: "a" }, { a: true }].map((wire) => fits(wire))).toEqual([true, false]);
});

test.each([
  ["Record<number, Point>", "1.5"],
  ["Record<Int, Point>", "-2"],
  ["Record<`id-${string}`, Point>", "id-a"],
  ["{ name?: string } & Record<number, Point>", "3"],
])("under OpenAPI 3.0, %s keeps the type of its values", (type, key) => {
  const fits = checkOpenApi(schemaOf(type, {}, "openapi-3.0"));
  expect([{ x: 1 }, { x: "1" }].map((value) => fits({ [key]: value }))).toEqual([true, false]);
});

test("a recursive record at the root is written in place", () => {
  const tree = record({ kids: { type: "array", items: { $ref: "#/definitions/Tree" } } });
  expect(schemaOf("Tree", {}, "draft-07")).toEqual({ ...tree, definitions: { Tree: tree } });
});

test("a field may have the name of a keyword, or of the prototype", () => {
  const { properties } = derive('{ $codec: 1; $ref: 1; const: 1; "__proto__": 1 }', { jsonSchema: true }).jsonSchema({
    target: "openapi-3.0",
  });
  expect(Object.entries(properties)).toEqual(
    ["$codec", "$ref", "const", "__proto__"].map((key) => [key, { type: "number", enum: [1] }]),
  );
});

test("output is the program's form, and throws where JSON has none", () => {
  const outputOf = (type) =>
    derive(type, { keys: "snake_case", jsonSchema: true })["~standard"].jsonSchema.output({ target: "openapi-3.0" });
  expect(outputOf('{ maxTries: Default<Int, 3>; on: As<"Yes", 1> }')).toEqual(
    record({ maxTries: INT, on: { type: "string", enum: ["Yes"] } }),
  );
  for (const type of ["bigint", "Set<1>", "Map<string, 1>", "Uint8Array"])
    expect(() => outputOf(`{ a: ${type} }`)).toThrow(type.replace(/<.*/, ""));
});

test.each(["draft-2020-12", "draft-07"])("a converter as a codec brings its definitions along, for %s", (target) => {
  const codecs = {
    Point: derive("{ tree: Tree }", { jsonSchema: true }),
    Money: { jsonSchema: () => ({ type: "array", items: { $ref: "#" } }) },
  };
  const fits = AJVS[target].compile(schemaOf("{ own: Tree; point: Point; money: Money }", { codecs }, target));
  const valid = { own: { kids: [] }, point: { tree: { kids: [{ kids: [] }] } }, money: [[]] };
  const inputs = [valid, { ...valid, point: { tree: { kids: [{}] } } }, { ...valid, money: [valid] }];
  expect(inputs.map((input) => fits(input))).toEqual([true, false, false]);
});

test("a codec's schema is copied, and a codec without one is named", () => {
  const own = { type: "array", items: {} };
  schemaOf("Money", { codecs: { Money: { jsonSchema: () => own } } }).items.type = "changed";
  expect(own).toEqual({ type: "array", items: {} });
  expect(() => schemaOf("Money[]", { codecs: { Money: {} } })).toThrow("The codec for Money has no JSON Schema");
});

test.each(["\n", "\r\n"])(
  "doc comments are descriptions, also those of imported types, with %j for a line's end",
  (end) => {
    const types = `
    /**
     * A place, as in {@link Map | the map}.
     * Matches src/*.ts and a /* too, for a@b.example.
     * @see elsewhere
     */
    // eslint-disable-next-line
    export interface Place { /** Across. */ readonly x?: number; /** Not y's. */
      /* Plain. */ y: number;
      /** @deprecated Use x. */
      z: number }
    /** An address. */
    export type Email = import("derive-converter").Where<string, { format: "email" }>;
    /** How it stands. */
    export enum State { On = "on", Off = "off" }`;
    const source = `${IMPORT}
    import type { Email, Place, State } from "./types";
    interface Twin { x?: number; y: number; z: number }
    /** The "whole" \`\${text}\`. */
    type Whole = { place: Place; twin: Twin; a: Email | null; /** Its own. */ b: Email; state?: State };
    export default deriveConverter<Whole>({ jsonSchema: true });`;
    const { description, properties } = evaluate(source, {
      files: { "types.ts": types.replaceAll("\n", end) },
    }).default.jsonSchema();
    const number = { type: "number" };
    expect(description).toBe('The "whole" `${text}`.');
    expect(properties.place.description).toBe(
      "A place, as in the map.\nMatches src/*.ts and a /* too, for a@b.example.",
    );
    expect(properties.place.properties).toEqual({
      x: { ...number, description: "Across." },
      y: number,
      z: { ...number, deprecated: true },
    });
    expect(JSON.stringify(properties.twin)).not.toContain("description");
    expect([properties.a.anyOf[0], properties.b, properties.state].map((one) => one.description)).toEqual([
      "An address.",
      "Its own.",
      "How it stands.",
    ]);
  },
);

test("a case that is written out in a union has its comment for a description", () => {
  const { anyOf } = schemaOf('{ k: "dot" }\n/** Round. */\n| { k: "circle" }\n| /** Flat. */ { k: "line" }');
  expect(anyOf.map(({ description }) => description)).toEqual([undefined, "Round.", "Flat."]);
});

test("no code is emitted for a schema that is not asked for, or not used", () => {
  const codeOf = (options, use) =>
    compile(`${IMPORT}\nexport const made = deriveConverter<{ a: Date }>(${options})${use};`);
  expect(codeOf("", "")).not.toMatch(/schema/i);
  expect(codeOf("{ jsonSchema: false }", "")).toBe(codeOf("", ""));
  expect(codeOf("{ jsonSchema: true }", ".fromJs")).toBe(codeOf("", ".fromJs"));
});

test.each(['<1>({ jsonSchema: "yes" })', "<1>({ jsonSchema: flag })", "<1>().jsonSchema"])(
  "deriveConverter%s is a bad call",
  (call) => {
    expect(codesOf(`${IMPORT}\nderiveConverter${call};`)).toEqual(["bad-call"]);
  },
);

test("a field that a member forbids is forbidden by its wire key", () => {
  const type =
    '({ cardId: string } & Partial<Record<"bankId", never>>) | ({ bankId: string } & Partial<Record<"cardId", never>>)';
  const fits = AJVS["draft-2020-12"].compile(schemaOf(type, { keys: "snake_case" }));
  const wires = [{ card_id: "" }, { bank_id: "" }, { card_id: "", bank_id: "" }];
  expect(wires.map((wire) => fits(wire))).toEqual([true, true, false]);
});

test.each([
  ["{ mode: string } | { mode: string; userId: string }", '{ mode: "a"; userId: "b" }'],
  ['{ type: string; userId: Int } | { type: "a"; groupId: Int }', '{ type: "a"; groupId: 1; userId: 2 }'],
  ["{ by: { id: Int } } | { by: { id: Int; userId: Int } }", "{ by: { id: 1; userId: 2 } }"],
  ["{ id: Int }[] | { id: Int; userId: Int }[]", "[{ id: 1; userId: 2 }]"],
  ["{ by: { id: Int } } | { by: Record<string, Int | bigint> }", "{ by: { id: 1; n: 2n } }"],
  ['{ t: string; x: 1; y: 1; theZ?: 1 } | { t: "a"; theG: 1 }', '{ t: "a"; x: 1; y: 1; theG: 1 }'],
  ["{ a: unknown } | { a: bigint }", "{ a: 2n }"],
  ["Record<string, Int> | { userId: Int }", "{ userId: 1 }"],
  [
    "{ userId: Int; x?: Int } | { userId: Int; [key: `a${string}`]: Int; theY: Int }",
    "{ userId: 1; a1: 1; x: 1; theY: 2 }",
  ],
  ['{ t: "a"; theA: Int } | { t: "b"; theB?: Int } | { id?: Int }', '{ t: "b"; theB: 1; id: 1 }'],
  ["{ a?: Int } | { theB: Int } | { c?: Int; theD?: Int }", "{ theD: 1 }"],
])("the default of %s is what toJs writes for it", (type, value) => {
  const converter = derive(`{ f: Default<${type}, ${value}> }`, { keys: "snake_case", jsonSchema: true });
  expect(converter.jsonSchema().properties.f.default).toEqual(converter.toJs(converter.parse({})).f);
});

test("a default loses the keys that toJs strips", () => {
  const type = "{ f: Default<{ theA: Int } | { theB: Int }, { theA: 1; theB: 2 }> }";
  const { jsonSchema } = derive(type, { keys: "snake_case", unknownKeys: "strip", jsonSchema: true });
  expect(jsonSchema().properties.f.default).toEqual({ the_a: 1 });
});
