const { IMPORT, compileError } = require("../support/compile");
const { given } = require("../support/converters");

const errorOf = (pattern, declarations = "") =>
  compileError(`${IMPORT} ${declarations} deriveConverter<Where<string, { pattern: ${pattern} }>>();`);

test.each(
  String.raw`"^\d{5}$"       "^\\d{5}$"
  '\w+\s\\S'      '\\w+\\s\\S'
  "a\.b"          "a\\.b"
  "\bword\b"      "\\bword\\b"
  "\(\p{L}\)"     "\\(\\p{L}\\)"
  "[a\-z\]]"      "[a\\-z\\]]"
  "[\^a]"         "[\\^a]"
  "[a]\+"         "[a]\\+"
  "\\[\.\\]"      "\\[\\.\\]"`
    .split("\n")
    .map((line) => line.trim().split(/ +/)),
)("the pattern %s should be %s", (written, meant) => {
  expect(errorOf(written)).toMatch(/^\[bad-rule\] In a string literal, \\. means a /);
  expect(errorOf(written)).toContain(`Write each backslash twice: ${meant}.`);
});

test("the backslash is missed in an alias, a constant and a template too", () => {
  expect(errorOf("Digit", String.raw`type Digit = "\d";`)).toContain(String.raw`twice: "\\d"`);
  expect(errorOf("typeof DIGIT", String.raw`const DIGIT = "\d";`)).toContain(String.raw`twice: "\\d"`);
  expect(errorOf("`^${Digit}+$`", String.raw`type Digit = "\d";`)).toContain(String.raw`twice: "\\d"`);
  expect(errorOf("Pattern.Digit", String.raw`enum Pattern { Digit = "\d" }`)).toContain(String.raw`twice: "\\d"`);
  expect(errorOf("`\\d`")).toContain("twice: `\\\\d`");
});

test.each([
  [String.raw`"^\\d$"`, "1"],
  [String.raw`"^a\/b\-c\@$"`, "a/b-c@"],
  [String.raw`"^[\.\+a\-][\-b]$"`, "--"],
  [String.raw`"^\t\u0041\x42\"$"`, '\tAB"'],
])("%s loses nothing that matters, and matches %j", (pattern, text) => {
  expect(given("").derive(`Where<string, { pattern: ${pattern} }>`).fromJs(text)).toBe(text);
});
