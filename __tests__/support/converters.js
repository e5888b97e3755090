const { IMPORT, compileError, evaluate } = require("./compile");

/** The key under which a program's object carries what it has no place for. */
const STASH = Symbol.for("derive-converter");

/** A function of the options, from which it takes the codecs and the functions, since they alone are values at run time. */
function sourceOf(declarations, type, options = {}) {
  const written = Object.entries(options).map(([option, value]) => {
    if (typeof value === "function") return `${option}: given.${option}`;
    if (typeof value !== "object") return `${option}: ${JSON.stringify(value)}`;
    const names = Object.keys(value).map((name) => JSON.stringify(name));
    return `${option}: { ${names.map((name) => `${name}: given.${option}[${name}]`).join(", ")} }`;
  });
  return `${IMPORT}\n${declarations}\nexport default (given) => deriveConverter<${type}, unknown>({ ${written} });`;
}

/** The codes of the errors with which a source is refused. */
function codesOf(source) {
  return Array.from(compileError(source).matchAll(/^\[([a-z-]+)\]/gm), ([, code]) => code);
}

/** `derive` gives the converter of a type that may use these declarations, and `errorsOf` its error codes. */
function given(declarations) {
  return {
    derive: (type, options) => evaluate(sourceOf(declarations, type, options)).default(options),
    errorsOf: (type, options) => codesOf(sourceOf(declarations, type, options)),
  };
}

/** Generated code is strict, so a change to a frozen input throws. */
function frozen(value) {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    Reflect.ownKeys(Object.freeze(value)).forEach((key) => frozen(value[key]));
  }
  return value;
}

/** Every reader makes `value` of `wire`. */
function expectRead(converter, wire, value) {
  frozen(wire);
  expect(converter.decode(wire)).toStrictEqual({ ok: true, value });
  expect(converter.fromJs(wire)).toStrictEqual(value);
  expect(converter.parse(wire)).toStrictEqual(value);
  expect(converter["~standard"].validate(wire)).toStrictEqual({ value });
}

/** `wire` is read as `value`, and `value` is written as `wire`. */
function expectRoundTrip(converter, wire, value) {
  expectRead(converter, wire, value);
  expect(converter.toJs(frozen(value))).toStrictEqual(wire);
}

/** Each of `wires` goes both ways as the very same value. */
function expectUntouched(converter, ...wires) {
  for (const wire of wires) {
    expectRead(converter, wire, wire);
    expect(converter.fromJs(wire)).toBe(wire);
    expect(converter.toJs(wire)).toBe(wire);
  }
}

/** The issues with which every reader refuses `wire`. */
function issuesOf(converter, wire) {
  const result = converter.decode(frozen(wire));
  expect({ wire, ...result }).toEqual({ wire, ok: false, issues: expect.arrayContaining([expect.anything()]) });
  const { issues } = result;
  expect(converter.fromJs(wire)).toBeUndefined();
  expect(() => converter.parse(wire)).toThrow(expect.objectContaining({ name: "TypeError", issues }));
  expect(converter["~standard"].validate(wire)).toEqual({ issues });
  return issues;
}

/** `wire` has exactly one issue at each of `paths`. */
function expectIssuesAt(converter, wire, ...paths) {
  expect(issuesOf(converter, wire).map(({ path }) => path)).toEqual(paths);
}

/** Each of `wires` is refused as a whole. */
function expectRefused(converter, ...wires) {
  for (const wire of wires) expectIssuesAt(converter, wire, []);
}

module.exports = {
  ...given(""),
  STASH,
  codesOf,
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
  issuesOf,
};
