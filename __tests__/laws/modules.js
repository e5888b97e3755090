// Turns the text of a generated module into its exports. Its types are cut out of the text, which takes a fraction of
// the time that a compiler would.
const path = require("node:path");
const { getBindingIdentifiers } = require("@babel/types");
const { CODECS } = require("./model/codecs");

/** A generated module uses its classes and enums only as types. */
const TYPES = ["TSTypeAliasDeclaration", "TSInterfaceDeclaration", "TSEnumDeclaration", "ClassDeclaration"];

/** Gives the `script` for `runModule`, or the `message` and the `codes` of the compile errors. */
function compileModule({ expand, applyToText }, text) {
  const expansion = expand({ path: path.join(__dirname, "generated.ts"), text });
  if (!expansion.ok) {
    const { message } = expansion;
    return { message, codes: message.match(/(?<=^\[)[a-z-]+(?=\])/gm) ?? [] };
  }
  const output = applyToText(text, expansion);
  const names = [];
  for (const { type, start, end, declaration, importKind } of expansion.program.body) {
    if (importKind === "type" || TYPES.includes(declaration?.type ?? type)) output.update(start, end, ";");
    else if (type === "ExportNamedDeclaration") {
      output.remove(start, declaration.start);
      names.push(...Object.keys(getBindingIdentifiers(declaration)));
    }
  }
  return { script: `"use strict";${asIfWarm(output.toString())}\nreturn { ${names.join(", ")} };` };
}

/** A sparse record is walked only once its inputs have had many layouts, so it is told that they have. */
const asIfWarm = (code) => code.replace(/seen: \[\](?=,\s*wait: 0)/g, 'seen: Array(5).fill("seen")');

const runModule = (script) => new Function("CODECS", script)(CODECS);

module.exports = { compileModule, runModule };
