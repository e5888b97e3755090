import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { transform } from "typia/lib/transform.js";
import { programOf } from "./typescript.js";

/** Runs typia's transformer over `code`, which is saved as `name`.ts in `folder`, and writes `name`.js beside it. */
export function compileTypia(folder, name, code) {
  const file = join(folder, `${name}.ts`);
  writeFileSync(file, code);
  const { program, source } = programOf(file);
  const addDiagnostic = ({ messageText }) => {
    throw new Error(`typia cannot compile ${file}: ${messageText}`);
  };
  program.emit(source, ts.sys.writeFile, undefined, false, { before: [transform(program, {}, { addDiagnostic })] });
  return join(folder, `${name}.js`);
}
