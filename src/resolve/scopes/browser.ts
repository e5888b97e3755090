import { join } from "node:path";
import { foldersAbove, realPath } from "../files/disk";
import type { Reader } from "../files/reader";
import { parseFile, type SourceFile } from "../files/source-file";
import type { Tsconfig } from "../files/tsconfig";
import { opaqueFile } from "./library";

/** Classes that are known to be built in even where TypeScript is not installed. */
const WELL_KNOWN = new RegExp(
  `^(?:${[
    "(?:HTML|SVG)\\w*Element|Element|Node|Document|Window",
    "File|FormData|Headers|Request|Response|WebSocket|CryptoKey|Text(?:En|De)coder",
    "(?:Custom|Message)?Event|EventTarget|Message(?:Port|Channel)",
    "(?:Type|Range|Syntax|Reference|Eval|URI|Aggregate)Error|DOMException",
  ].join("|")})$`,
);

/**
 * Declares a name of the browser's library, from the project's own TypeScript. Only that one declaration is parsed.
 * Unions and option bags, such as `RequestCache`, are data. What has a constructor is not.
 */
export function browserFile(name: string, reader: Reader, tsconfig: Tsconfig | undefined): SourceFile | undefined {
  if (WELL_KNOWN.test(name)) return opaqueFile(name);
  if (!/^\w+$/.test(name) || tsconfig?.config.compilerOptions?.lib?.every((each) => !/^dom/i.test(each)))
    return undefined;

  const candidates = foldersAbove(reader.rootPath).map((folder) =>
    join(folder, "node_modules/typescript/lib/lib.dom.d.ts"),
  );
  const path = candidates.find((candidate) => reader.exists(candidate));
  const text = path ? (reader.read(path) ?? "") : "";
  if (text.includes(`\ndeclare var ${name}: {`)) return opaqueFile(name);
  const declaration = new RegExp(`^(?:type ${name}\\b.*;|interface ${name}\\b[^]*?^})`, "m").exec(text);
  return path && declaration ? parseFile(`${realPath(path)}#${name}.d.ts`, declaration[0]) : undefined;
}
