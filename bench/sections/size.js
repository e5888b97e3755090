import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { outputFolder } from "../harness/paths.js";
import { minify } from "../prepare/minify.js";
import { compileOurs } from "../prepare/ours.js";
import { bytes, ratio, table } from "../report/format.js";

/** Each gives the path of a JavaScript file. */
const tools = {
  ours: compileOurs,
  typia: async (...given) => (await import("../prepare/typia.js")).compileTypia(...given),
  none(folder, name, code) {
    const file = join(folder, `${name}.js`);
    writeFileSync(file, code);
    return file;
  },
};

export async function measureSize({ bundles }) {
  const cells = [];
  for (const { name, rows } of bundles) {
    const sizes = [];
    for (const [index, { title, tool, code, overFirst }] of rows.entries()) {
      const bundle = readFileSync(minify(await tools[tool](outputFolder(name), `row-${index + 1}`, code)));
      sizes.push([bundle.length, gzipSync(bundle, { level: 9 }).length]);
      const cellOf = (size, column) => (overFirst ? `${bytes(size)}, ${ratio(size / sizes[0][column])}` : bytes(size));
      cells.push([tool === "ours" ? `**${title}**` : title, ...sizes[index].map(cellOf)]);
    }
  }
  return { blocks: { size: table(["Bundle", "Minified", "Gzipped"], cells) } };
}
