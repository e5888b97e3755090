import { buildSync } from "esbuild";

/** Bundles and minifies `file` as an application's build would, and gives the path of the result. */
export function minify(file) {
  const outfile = file.replace(/js$/, "min.js");
  buildSync({ entryPoints: [file], outfile, bundle: true, minify: true, format: "esm" });
  return outfile;
}
