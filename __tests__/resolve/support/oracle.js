const path = require("node:path");
const ts = require("typescript");
const { aliasesOf, programFor } = require("../../../corpus/checker");
const { difference } = require("../../../corpus/compare");
const { outlineOfShape, typeOutliner } = require("../../../corpus/outlines");
const { openFile, resolveType } = require("../../../src/resolve");
require("../../support/node-system");
const { ROOT } = require("./resolve");

/** Gives a function that says what is amiss with one of `types` beside tsc's reading of it, or `undefined`. */
function besideTsc(declarations, types) {
  const filename = path.join(ROOT, "oracle.ts");
  const text = `${declarations}\n${types.map((type, index) => `export type T${index} = ${type};`).join("\n")}`;
  const checked = programFor(filename, text, { types: [], lib: ["lib.es2022.d.ts"] });
  const [aliases, outlineOfType] = [aliasesOf(checked), typeOutliner(checked.program)];
  const complaints = ts.getPreEmitDiagnostics(checked.program, checked.source);
  const file = openFile(filename, text);
  const nodes = file.program.body.slice(-types.length).map(({ declaration }) => declaration.typeAnnotation);

  return (type) => {
    const index = types.indexOf(type);
    const node = nodes[index];
    const complaint = complaints.find(
      ({ start }) => start < nodes[0].start || (node.start <= start && start < node.end),
    );
    if (complaint) return `tsc refuses it: ${ts.flattenDiagnosticMessageText(complaint.messageText, " ")}`;
    const { shape, diagnostics } = resolveType({ file, node, label: "T", codecs: [] });
    return diagnostics[0]?.message ?? difference(outlineOfShape(shape), outlineOfType(aliases.get(`T${index}`)));
  };
}

module.exports = { besideTsc };
