import { createRequire } from "node:module";
import { join } from "node:path";
import { projectFolder } from "../harness/paths.js";

// From the project's root, the package finds itself by its own name.
const require = createRequire(join(projectFolder, "package.json"));

/** Loads Babel, and gives a function that compiles a TypeScript file. Our plugin is loaded by its first call. */
export function loadBabel({ expands }) {
  const babel = require("@babel/core");
  const presets = [require("@babel/preset-typescript")];
  return (file) => {
    const plugins = expands ? [require("derive-converter/babel")] : [];
    return babel.transformFileSync(file, { presets, plugins, configFile: false, babelrc: false, compact: false }).code;
  };
}
