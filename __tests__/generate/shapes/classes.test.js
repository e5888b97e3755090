// Codecs for classes of the host, which this runtime may not have.
const { derive, errorsOf, given } = require("../../support/converters");

const NAMES = ["SVGElement", "HTMLElement", "HTMLImageElement"];
const classes = { SVGElement: class {}, HTMLElement: class {} };
classes.HTMLImageElement = class extends classes.HTMLElement {
  get src() {
    return "a.png";
  }
};

const codecsFor = (...names) => ({
  codecs: Object.fromEntries(
    names.map((name) => [
      name,
      { toJs: () => name, fromJs: (wire) => (wire === name ? new (classes[name] ?? globalThis[name])() : undefined) },
    ]),
  ),
});
const optionsOf = (type) => codecsFor(...NAMES.filter((name) => type.includes(name)));
const [drawing, element, image] = NAMES.map((name) => new classes[name]());

describe("where the classes are global", () => {
  beforeAll(() => Object.assign(globalThis, classes));
  afterAll(() => NAMES.forEach((name) => delete globalThis[name]));

  test.each([
    "SVGElement | HTMLElement | HTMLImageElement",
    "HTMLImageElement | HTMLElement | SVGElement | null",
    "HTMLElement | string | SVGElement | { src: string } | HTMLImageElement",
  ])("each instance goes to the codec of its nearest class, in %s", (type) => {
    const { toJs, parse } = derive(type, optionsOf(type));
    expect([drawing, element, image].map(toJs)).toEqual(NAMES);
    expect(NAMES.map((name) => toJs(parse(name)))).toEqual(NAMES);
  });

  test("an instance does not pass for a record beside its codec", () => {
    const { toJs } = derive("HTMLImageElement | { src: string }", codecsFor("HTMLImageElement"));
    expect([toJs(image), toJs({ src: "b.png" })]).toEqual(["HTMLImageElement", { src: "b.png" }]);
  });

  test.each([
    ["{ a: SVGElement } | { a: HTMLImageElement }", (a) => ({ a })],
    ["SVGElement[] | HTMLImageElement[]", (a) => [a]],
    ["{ in?: { a: SVGElement } } | { in?: { a: HTMLImageElement } }", (a) => ({ in: { a } })],
  ])("the classes tell the members of %s apart", (type, around) => {
    const { toJs } = derive(type, optionsOf(type));
    expect([drawing, image].map((one) => toJs(around(one)))).toEqual(["SVGElement", "HTMLImageElement"].map(around));
  });
});

test("an instance from another realm is known by its tag, and no global is needed", () => {
  const foreign = (name) => Object.create({ [Symbol.toStringTag]: name });
  const { toJs } = derive("SVGElement | HTMLImageElement", codecsFor("SVGElement", "HTMLImageElement"));
  expect(["HTMLImageElement", "SVGElement"].map((name) => toJs(foreign(name)))).toEqual([
    "HTMLImageElement",
    "SVGElement",
  ]);
});

test("a lone codec still gets a stand-in for its class", () => {
  const { toJs } = derive("{ a: SVGElement | string } | { b: bigint }", codecsFor("SVGElement"));
  expect(toJs({ a: { width: 1 } })).toEqual({ a: "SVGElement" });
});

test("a class of the host comes before the class of the language that it extends", () => {
  const { toJs } = derive("Error | DOMException", codecsFor("Error", "DOMException"));
  expect([new Error(), new DOMException()].map(toJs)).toEqual(["Error", "DOMException"]);
});

test("a class of the language comes before its parent, where that has one codec with a class of the host", () => {
  const { derive } = given("type Source = Error | SVGElement;");
  const { toJs } = derive("Source | TypeError", codecsFor("Source", "TypeError"));
  expect([new RangeError(), new TypeError()].map(toJs)).toEqual(["Source", "TypeError"]);
});

test("codecs that no class tells apart are still an error", () => {
  expect(errorsOf("SVGElement | AsyncIterable<1>", codecsFor("SVGElement", "AsyncIterable"))).toEqual([
    "ambiguous-union",
  ]);
  expect(errorsOf("SVGElement | HTMLOrSVGElement", codecsFor("SVGElement", "HTMLOrSVGElement"))).toEqual([
    "ambiguous-union",
  ]);
  const overlapping = given("type Source = SVGElement | HTMLElement; type Picture = SVGElement | HTMLImageElement;");
  expect(overlapping.errorsOf("Source | Picture", codecsFor("Source", "Picture"))).toEqual(["ambiguous-union"]);
});
