const { IMPORT, compile, evaluate } = require("../../support/compile");

const TYPES = `
  type Size = "s" | "l" | (string & {});
  interface Item { size: Size; tags: ("new" | Catch<string>)[] }
  interface Order { status: "open" | Catch<string>; items: Item[] }`;

/** `body` exports `outer`, and may hand `tell(name)` to a call as its `onUnknown`. */
function heardIn(body, files) {
  const tell = "export const found = []; const tell = (who) => ({ message }) => found.push(`${who}: ${message}`);";
  return evaluate(`${IMPORT}${TYPES}\n${tell}\n${body}`, { files });
}

const ITEMS = [
  { size: "s", tags: ["new"] },
  { size: "xl", tags: ["new", "hot"] },
];

test("the outer converter hears with the whole path, and the inner one once with its own", () => {
  const { outer, found } = heardIn(`
    const item = deriveConverter<Item>({ onUnknown: tell("inner") });
    export const outer = deriveConverter<Order>({ codecs: { Item: item }, onUnknown: tell("outer") });`);
  outer.parse({ status: "held", items: ITEMS });
  expect(found).toEqual([
    'inner: Unknown Size "xl" at size',
    'inner: Unknown value "hot" at tags[1]',
    'outer: Unknown value "held" at status',
    'outer: Unknown Size "xl" at items[1].size',
    'outer: Unknown value "hot" at items[1].tags[1]',
  ]);
  found.length = 0;
  expect(outer.fromJs({ status: 1, items: ITEMS })).toBeUndefined();
  expect(outer.decode({ status: 1, items: ITEMS }).ok).toBe(false);
  outer.parse({ status: "open", items: [ITEMS[0]] });
  expect(found).toEqual([]);
});

test.each([
  ["by its name", "const item = deriveConverter<Item>();", "item"],
  ["by its functions", "const { toJs, fromJs } = deriveConverter<Item>();", "{ toJs, fromJs }"],
  ["in place", "", "deriveConverter<Item>()"],
  [
    "through another",
    "const size = deriveConverter<Size>(), item = deriveConverter<Item>({ codecs: { Size: size } });",
    "item",
  ],
])("a converter of the same file that is given %s needs no onUnknown of its own", (_, declarations, codec) => {
  const { outer, found } = heardIn(`${declarations}
    export const outer = deriveConverter<Item[]>({ codecs: { Item: ${codec} }, onUnknown: tell("outer") });`);
  outer.parse(ITEMS);
  expect(found).toEqual(['outer: Unknown Size "xl" at [1].size', 'outer: Unknown value "hot" at [1].tags[1]']);
});

test("a converter of another file is heard if it has an onUnknown", () => {
  const { outer, found } = heardIn(
    `import { item } from "./item";
    export const outer = deriveConverter<Item | Int[]>({ codecs: { Item: item }, onUnknown: tell("outer") });`,
    { "item.ts": `${IMPORT}${TYPES}\nexport const item = deriveConverter<Item>({ onUnknown() {} });` },
  );
  outer.parse({ size: "xl", tags: [] });
  expect(found).toEqual(['outer: Unknown Size "xl" at size']);
});

test("in a union, a codec is heard only where it has read the value", () => {
  const { outer, found } = heardIn(`export const outer = deriveConverter<(Item | { size: string; own: true })[]>({
    codecs: { Item: deriveConverter<Item>() }, onUnknown: tell("outer") });`);
  outer.parse([
    { size: "xl", tags: [], own: true },
    { size: "xs", tags: [] },
  ]);
  expect(found).toEqual(['outer: Unknown Size "xs" at [1].size']);
});

test("a converter that no onUnknown listens to has no code for it", () => {
  const source = `${IMPORT}${TYPES}\nconst item = deriveConverter<Item>();
    export const outer = deriveConverter<Order>({ codecs: { Item: item } });`;
  expect(compile(source)).not.toMatch(/quiet|caughtCount/i);
});

test("a branded string beside literals is a catch-all", () => {
  const { outer, keys, found } = heardIn(`
    type Reason = "stop" | As<"Length", ["length", "Length"]> | (string & { readonly brand: "unrecognized" });
    export const outer = deriveConverter<Reason>({ onUnknown: tell("outer") });
    export const keys = deriveConverter<Partial<Record<"a" | (string & { readonly brand: 1 }), Int>>>({ onUnknown: tell("keys") });`);
  expect(["stop", "length", "filtered"].map((wire) => outer.isKnown(outer.parse(wire)))).toEqual([true, true, false]);
  keys.parse({ a: 1, b: 2 });
  expect(found).toEqual(['outer: Unknown Reason "filtered"', 'keys: Unknown key "b" at b']);
});
