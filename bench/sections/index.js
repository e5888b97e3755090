import { describeSetting } from "../report/setting.js";
import { formatMarkdown, rewriteDocument } from "../report/document.js";
import { measureBuild } from "./build.js";
import { measureGrowth } from "./growth.js";
import { measureSize } from "./size.js";
import { measureSpeed } from "./speed.js";

/** A section gives `blocks` of Markdown, by the name of their marker in the document, and may give a `chart`. */
const sections = { speed: measureSpeed, growth: measureGrowth, size: measureSize, build: measureBuild };

export async function runSections(options) {
  const report = { blocks: { setting: describeSetting() } };
  for (const name of options.sections) {
    const { blocks, chart } = await sections[name](options);
    console.log(await formatMarkdown(Object.values(blocks).join("\n\n")));
    Object.assign(report.blocks, blocks);
    report.chart ??= chart;
  }
  if (options.isFullRun) await rewriteDocument(report);
}
