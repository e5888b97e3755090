const { pkg } = require("./support/projects");
const { errorsOf, resolve, shapeOf, textAt } = require("./support/resolve");

const problemsOf = (source, options) => resolve(source, options).diagnostics;

describe("a class", () => {
  test("of public data fields is a record, with its markers and without what is static", () => {
    const source = `
      abstract class Resource { static make() {} private static count = 0; protected constructor(readonly id: Key<Int, "ID">) {} }
      class Pod extends Resource { readonly kind = "Pod"; replicas = 1; declare parent?: Pod }
      type T = Pod`;
    expect(shapeOf(source)).toBe('{ id@ID: int; kind: "Pod"; replicas: number; parent?: ^Pod }');
  });

  test.each([
    ["a private name", "class A { #a = 1; b = 1 }"],
    ["a private field", "declare class A { private a; b: number }"],
    ["a protected parameter", "class A { constructor(protected a: 1, public b: 1) {} }"],
    ["a getter", "declare class A { get a(): number }"],
    ["an auto-accessor", "class A { accessor a = 1 }"],
    ["a method", "class A { a = 1; b() {} }"],
    ["a function in a field", "class A { a = () => 1 }"],
    ["a base with private state", "class B { #a = 1 } class A extends B { b = 1 }"],
    ["a built-in base", "class A extends Error { code = 1 }"],
    ["a method from an interface of its name", "class A { a = 1 } interface A { b(): void }"],
  ])("with %s is one error where it is used", (_, declarations) => {
    const source = `${declarations} type T = { a?: A }`;
    expect(errorsOf(source)).toEqual([["unsupported-type", "A", "T.a"]]);
    expect(problemsOf(source)[0].remedy).toContain("codecs: { A: …");
  });

  test("has a parameter property typed by an earlier parameter, and not by what that hides", () => {
    const source = `const at = "x"; class P<V> { constructor(public at: V, public again = at, public box: { v: typeof at }) {} }
      type T = [P<Date>, P<string>]`;
    expect(shapeOf(source)).toBe(
      shapeOf(
        "type T = [{ at: Date; again: Date; box: { v: Date } }, { at: string; again: string; box: { v: string } }]",
      ),
    );
  });

  test.each([
    ["class A { #a = 1 }", "has private state or an accessor"],
    ["class A { a = () => 1 }", "has the method `a`"],
    ["class A extends Error {}", "extends a built-in type"],
  ])("`%s` is told why it is refused", (declaration, reason) => {
    expect(problemsOf(`${declaration} type T = A`)[0].message).toBe(
      `The class \`A\` has no wire form, since it ${reason}.`,
    );
  });

  test("has a codec win over its fields", () => {
    expect(shapeOf("class A { a = 1 } type T = A[]", { codecs: ["A"] })).toBe("Array<codec(A)>");
  });
});

describe("an optional field", () => {
  test.each([
    "f?: () => void",
    "f?(): void",
    "f?: (() => void) | (new () => object) | undefined",
    "f?: Function",
    "f?: typeof fetch",
  ])("`%s` is never there", (field) => {
    const files = { "env.d.ts": "declare function fetch(): void;", "tsconfig.json": "{}" };
    expect(shapeOf(`{ a: 1; ${field} }`, { files })).toBe("{ a: 1; f?: never }");
  });

  test.each(["f: string | (() => void)", "f?: (() => void)[]", "f: (() => void) | undefined"])(
    "`%s` is still refused",
    (field) => expect(errorsOf(`{ ${field} }`)).toMatchObject([["unsupported-type", "() => void", expect.any(String)]]),
  );

  test("keeps a function that has a codec", () => {
    expect(shapeOf("type F = () => void; type T = { f?: F }", { codecs: ["F"] })).toBe("{ f?: codec(F) }");
  });
});

describe("a type with methods", () => {
  const TIME =
    "namespace Time { export interface Instant { epoch: bigint; add(): Instant; until(): 1; round(): 1; equals(): 1 } }";

  test.each([
    ["a field", "{ at: Time.Instant }", "at: Time.Instant", "T.at"],
    ["a list in a union", "{ a: { at?: Time.Instant[] | null } }", "at?: Time.Instant[] | null", "T.a.at[]"],
  ])("in %s is one error at the field, which names the codec", (_, type, place, way) => {
    const problems = problemsOf(`${TIME} type T = ${type}`);
    expect(problems).toMatchObject([
      { code: "unsupported-type", way, remedy: expect.stringContaining('{ "Time.Instant": … }') },
    ]);
    expect(textAt(problems[0].origin)).toBe(place);
    expect(shapeOf(`${TIME} type T = ${type}`, { codecs: ["Time.Instant"] })).toContain("codec(Time.Instant)");
  });

  test("is an error at each field that has it", () => {
    const source = "interface Money { add(): Money } type T = { net: Money; gross: Money }";
    expect(errorsOf(source).map(([, , way]) => way)).toEqual(["T.net", "T.gross"]);
  });
});

describe("the fields of a built-in", () => {
  test.each([
    ['ReturnType<Uint8Array["slice"]>', "uint8array"],
    ['Pick<File, "name" | "size">', "{ name: string; size: number }"],
    ['Pick<URL, "href">', "{ href: string }"],
    ['interface Upload extends File { id: 1 } type T = Pick<Upload, "id" | "type">', "{ id: 1; type: string }"],
    ["URL extends { href: infer H } ? [H] : never", "[string]"],
  ])("%s, with TypeScript installed and without", (source, shape) => {
    expect([shapeOf(source), shapeOf(source, { files: {} })]).toEqual([shape, shape]);
  });

  test("are an error, and not `any`, where only TypeScript's library has them and that is not installed", () => {
    const source = 'ReturnType<URLSearchParams["get"]>';
    expect(shapeOf(source)).toBe("string | null");
    expect(errorsOf(source, { files: {} })).toMatchObject([["unresolved-type", 'URLSearchParams["get"]', "T"]]);
  });

  test("do not include what it lacks", () => {
    expect(errorsOf('Pick<File, "nmae">')).toMatchObject([["unresolved-type", 'Pick<File, "nmae">', "T.nmae"]]);
  });
});

test.each([
  ['"a" | "b" | Omit<"a" | "b", "a" | "b">', '"a" | "b" | open string'],
  ['"match" | Omit<"match", "match">', '"match" | open string'],
  ["1 | 2 | Omit<1 | 2, 1 | 2>", "1 | 2 | open number"],
  ['Pick<string, "length">', "{ length: number }"],
])("what is made of a primitive's members: %s", (source, shape) => expect(shapeOf(source)).toBe(shape));

test.each([
  'Pick<{ a: 1 }, "b">',
  'type Get<V, K> = V[K]; type T = Get<{ a: 1 }, "b">',
  'type Get<V extends Record<string, 1>, K extends keyof V> = V[K]; type T = Get<{ a: 1 }, "b">',
  'type Get<V extends { a: 1 }> = V["b"]; type T = Get<{ a: 1 }>',
])("a key that no constraint has is still an error: %s", (source) => {
  expect(problemsOf(source)).toMatchObject([{ message: expect.stringContaining('has no field for "b"') }]);
});

describe("a package's declarations", () => {
  const probing = (comment) =>
    pkg(
      "p",
      {},
      {
        "index.d.ts": `\n${comment}\ntype Other = import("other").A;\nexport type A = 0 extends 1 & Other ? "absent" : Other;`,
      },
    );

  test("may probe for another package under `@ts-ignore`, and only so", () => {
    expect(shapeOf('import("p").A', { files: probing("// @ts-ignore") })).toBe('"absent"');
    expect(errorsOf('import("p").A', { files: probing("") })).toEqual([["unresolved-type", '"other"', "T"]]);
  });

  test("may name the browser's types in a project that has none", () => {
    const files = {
      "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
      "node_modules/typescript/lib/lib.dom.d.ts": 'type Mode = "cors";',
      ...pkg("p", {}, { "index.d.ts": "export type A = Mode;" }),
    };
    expect(shapeOf('import("p").A', { files })).toBe('"cors"');
    expect(errorsOf("Mode", { files })).toEqual([["unresolved-type", "Mode", "T"]]);
  });
});

test("a signature's parameters are in scope in it", () => {
  const source = `const id = 1; function f(id: string, other = id, last?: null): [typeof id, typeof last] { return [id, last] }
    type T = [Parameters<typeof f>, ReturnType<typeof f>]`;
  expect(shapeOf(source)).toBe(shapeOf("type T = [[string, string?, null?], [string, null | undefined]]"));
});
