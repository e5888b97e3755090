// Compares two versions of a type, the first by way of a lock file, and holds each example to both converters.
const { findingsOf } = require("../../src/wire/compare/findings");
const { converterOf } = require("../laws/converter-of");
const { IMPORT } = require("../support/compile");
const { lockedFormOf, todaysFormOf } = require("./support");

const MONEY =
  "class Money { add() {} }\nconst money = { toJs: () => 1, fromJs: (wire) => (wire === 1 ? new Money() : undefined) };";

/** A version is a type, then perhaps other declarations after a `;;`, then perhaps options after an `@`. */
function sourceOf(version) {
  const [types, options = ""] = version.split("@");
  const codecs = types.includes("Money") ? "codecs: { Money: money }," : "";
  return `${IMPORT}\n${MONEY}\ntype T = ${types};\nexport const converter = deriveConverter<T, unknown>({ ${codecs} ${options} });`;
}

function findings(before, now, direction = "backward") {
  const sources = [before, now].map(sourceOf);
  const found = findingsOf(lockedFormOf(sources[0]), todaysFormOf(sources[1]), direction);
  for (const { example } of found.filter((one) => one.example)) {
    const verdicts = sources.map((source) => converterOf(source).converter.decode(example.value).ok);
    expect([example.value, verdicts]).toEqual([example.value, [direction === "backward", direction === "forward"]]);
  }
  return found;
}

const brief = ({ severity, path, example }) =>
  `${severity}${severity === "break" && !example ? "?" : ""} ${path.join(".")}`.trim();

module.exports = { brief, findings, sourceOf };
