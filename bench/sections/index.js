import { formatMarkdown, rewriteDocument } from "../report/document.js";
import { describePackages } from "../report/setting.js";
import { measureBuild, measureBuildOnNode24 } from "./build.js";
import { measureCompare } from "./compare.js";
import { measureGrowth } from "./growth.js";
import { measureJson } from "./json.js";
import { measureLint } from "./lint.js";
import { measureOpen } from "./open.js";
import { measureSize } from "./size.js";
import { measureSpeed, measureSpeedOnNode24 } from "./speed.js";

/** A section gives `blocks` of Markdown, by the name of their marker in the document, and may give a `chart`. */
const sections = {
  speed: measureSpeed,
  "speed-24": measureSpeedOnNode24,
  open: measureOpen,
  json: measureJson,
  growth: measureGrowth,
  size: measureSize,
  build: measureBuild,
  "build-24": measureBuildOnNode24,
  lint: measureLint,
  compare: measureCompare,
};

export async function runSections(options) {
  for (const name of options.sections) {
    const start = performance.now();
    const { blocks, chart } = await sections[name](options);
    console.log(await formatMarkdown(Object.values(blocks).join("\n\n")));
    console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s.\n`);
    if (options.write) await rewriteDocument({ blocks: { ...blocks, packages: describePackages() }, chart });
  }
}
