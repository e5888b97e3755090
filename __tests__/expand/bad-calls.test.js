const { IMPORT, compileError, evaluate } = require("../support/compile");

/** The first line of each error, and the text that its first frame underlines. */
function errorsOf(code) {
  const message = compileError(`${IMPORT}\n${code}`);
  return Array.from(
    message.matchAll(/^(\[.*)\n(?:.*\n)*?> \d+ \| (.*)\n +\| ( *)(\^+)/gm),
    ([, title, line, indent, marks]) => [title, line.slice(indent.length, indent.length + marks.length)],
  );
}

test.each([
  [`deriveConverter();`, "deriveConverter needs a type argument.", "deriveConverter()"],
  [`deriveConverter(Fruit);`, "deriveConverter needs a type argument.", "deriveConverter(Fruit)"],
  [`deriveConverter<"a", string, 3>();`, "deriveConverter takes two type arguments at most.", "3"],
  [`deriveDict<"a", string>();`, "deriveDict takes one type argument.", "string"],
  [`deriveConverter<"a">({}, 2);`, "deriveConverter takes one argument, the options.", "2"],
  [`deriveDict<"a">({ keys: 1 });`, "deriveDict takes no arguments.", "{ keys: 1 }"],
  [`use(deriveConverter);`, "deriveConverter is used as a value", "deriveConverter"],
  [`const later = deriveConverter<"a">;`, "deriveConverter is used as a value", "deriveConverter"],
  [`new deriveDict<"a">();`, "deriveDict is used as a value", "deriveDict"],
  [`export { deriveDict };`, "deriveDict cannot be re-exported", "deriveDict"],
  [`import derive from "derive-converter/macro"; derive<"a">();`, "has no default export.", "derive"],
  [`const { toJS } = deriveConverter<"a">();`, `no member "toJS". Did you mean "toJs"?`, "toJS"],
  [`deriveConverter<"a">(options);`, "The options are not an object literal", "options"],
  [`deriveConverter<"a">({ ...shared });`, "The value that is spread into the options is not a const", "shared"],
  [`deriveConverter<"a">({ [keys]: "x" });`, "A computed key, a getter or a setter among the options", `[keys]: "x"`],
  [
    `deriveConverter<"a">({ unknownKey: "strip" });`,
    `no option "unknownKey". Did you mean "unknownKeys"?`,
    "unknownKey",
  ],
  [`deriveConverter<"a">({ kyes: "snake_case" });`, `Did you mean "keys"?`, "kyes"],
  [`deriveConverter<"a">({ maxDepth: 1, maxDepth: 2 });`, `"maxDepth" is given twice.`, "maxDepth"],
  [`deriveConverter<"a">({ unknownKeys: mode });`, "The option unknownKeys is not a literal", "mode"],
  ['deriveConverter<"a">({ keys: `${a}_case` });', "The option keys is not a literal", "`${a}_case`"],
  [`deriveConverter<"a">({ keys: "snakeCase" });`, `cannot be "snakeCase". Did you mean "snake_case"?`, `"snakeCase"`],
  [`deriveConverter<"a">({ literals: true });`, "The option literals cannot be true.", "true"],
  [`deriveConverter<"a">({ maxDepth: -1 });`, "The option maxDepth cannot be -1.", "-1"],
  [`deriveConverter<"a">({ maxDepth: 0 });`, "The option maxDepth cannot be 0.", "0"],
  [`deriveConverter<"a">({ maxDepth: 1.5 });`, "The option maxDepth cannot be 1.5.", "1.5"],
  [`deriveConverter<"a">({ maxDepth: "5" });`, `The option maxDepth cannot be "5".`, `"5"`],
  [`deriveConverter<"a">({ codecs });`, "The codecs are not an object literal", "codecs"],
  [`deriveConverter<"a">({ codecs: { ...all } });`, "The value that is spread into the codecs is not a const", "all"],
  [`deriveConverter<"a">({ codecs: { Date() {} } });`, "This codec is not an object.", "Date() {}"],
  [`deriveConverter<"a">({ coerce: "yes" });`, "The option coerce must be true or false.", `"yes"`],
  [`deriveConverter<"a">({ message: "Wrong" });`, "The option message is not a function.", `"Wrong"`],
  [`deriveConverter<"a">({ checks: { Date: true } });`, "This check is not a function.", "true"],
  [`deriveConverter<"a">({ checks: makeChecks() });`, "The checks are not an object literal", "makeChecks()"],
])("%s is a bad call", (code, message, underlined) => {
  const errors = errorsOf(code);
  expect(errors).toEqual([[expect.stringContaining(message), underlined]]);
  expect(errors[0][0]).toMatch(/^\[bad-call\] /);
});

test("no name is offered where none is near", () => {
  expect(errorsOf(`deriveConverter<"a">({ strict: true });`)).toEqual([
    [`[bad-call] There is no option "strict".`, "strict"],
  ]);
});

test.each([
  `{ keys: "snake_case" }`,
  `{ "keys": ("snake_case" as const), ["maxDepth"]: 1_000 } satisfies object`,
  "{ keys: `snake_case`, literals: undefined, codecs: {} }",
])("options may be written as %s", (options) => {
  const { toJs } = evaluate(`${IMPORT} export const { toJs } = deriveConverter<{ userId: "aB" }>(${options});`);
  expect(toJs({ userId: "aB" })).toEqual({ user_id: "aB" });
});
