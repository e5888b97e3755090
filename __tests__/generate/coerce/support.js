const { given } = require("../../support/converters");

const ask = (text) => new URLSearchParams(text);

/** `derive` has `coerce` on. `read` gives what a query string is read as, or else each issue's path and message. */
function coercing(declarations = "") {
  const derive = (type, options) => given(declarations).derive(type, { coerce: true, ...options });
  function read(type, input, options) {
    const converter = derive(type, options);
    const wire = typeof input === "string" ? ask(input) : input;
    const result = converter.decode(wire);
    expect(converter.fromJs(wire)).toStrictEqual(result.value);
    return result.ok ? result.value : result.issues.map(({ message }) => message);
  }
  return { derive, read };
}

module.exports = { ask, coercing };
