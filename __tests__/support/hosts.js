const { expand } = require("../../src/expand");
const { applyToText } = require("../../src/hosts/apply-to-text");
const plugin = require("../../src/hosts/babel").default;
const macro = require("../../src/hosts/macro").default;

/** `@babel/core`, as environment.js has loaded it. */
const babel = globalThis.sharedBabel;

/** babel-plugin-macros, with `derive-converter/macro` taken from src/ so that tests need no build. */
const macrosPlugin = [require("babel-plugin-macros"), { resolvePath: (source) => source, require: () => macro }];

// A host here takes a source and Babel's options, and gives the result of expanding the one and applying the other.

function withPlugin(first) {
  return (source, options) => babel.transformSync(source, { ...options, plugins: [first, ...options.plugins] });
}

/** What the bundlers do: the text is expanded before any compiler sees it. */
function textHost(text, options) {
  const expansion = expand({ path: options.filename, text });
  if (!expansion.ok) throw new Error(expansion.message);
  return babel.transformSync(applyToText(text, expansion).toString(), options);
}

const macroHost = withPlugin(macrosPlugin);
const PLUGIN_HOSTS = [
  ["the Babel plugin", withPlugin(plugin)],
  ["edits to the text", textHost],
];
const EVERY_HOST = [["the macro", macroHost], ...PLUGIN_HOSTS];

module.exports = { EVERY_HOST, PLUGIN_HOSTS, macroHost, macrosPlugin };
