import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadBabel } from "./babel.js";

/** Expands `code`, which is saved as `name`.ts in `folder`, and writes `name`.js beside it. */
export function compileOurs(folder, name, code) {
  const [source, output] = [join(folder, `${name}.ts`), join(folder, `${name}.js`)];
  writeFileSync(source, code);
  writeFileSync(output, loadBabel({ expands: true })(source));
  return output;
}
