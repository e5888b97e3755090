import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { projectFolder } from "../harness/paths.js";

const documentFile = join(projectFolder, "docs/performance.md");
const chartName = "performance.svg";

export function formatMarkdown(text) {
  return format(text, { parser: "markdown" });
}

/** Puts each block between its markers in the document, and saves the chart beside it if there is one. */
export async function rewriteDocument({ blocks, chart }) {
  const picture = `![The time of each peer over ours, by workload](${chartName})`;
  const document = Object.entries(chart ? { ...blocks, chart: picture } : blocks).reduce(
    replaceBlock,
    readFileSync(documentFile, "utf8"),
  );
  writeFileSync(documentFile, await formatMarkdown(document));
  if (chart) writeFileSync(join(documentFile, "..", chartName), chart);
}

function replaceBlock(document, [name, block]) {
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [document.indexOf(opening), document.indexOf(closing)];
  if (start === -1 || end < start) throw new Error(`${documentFile} lacks ${opening} or ${closing}.`);
  return `${document.slice(0, start)}${opening}\n\n${block}\n\n${document.slice(end)}`;
}
