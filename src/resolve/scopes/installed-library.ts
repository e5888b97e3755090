import { dirname, join } from "../../system/paths";
import { namesIn, peek, realPath } from "../files/disk";
import type { ModulePaths } from "../files/module-paths";
import type { Reader } from "../files/reader";
import { parseFile, type SourceFile } from "../files/source-file";
import { libraryFolder } from "../files/typescript";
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

/** The data fields of the built-ins that types most often pick from. They are used if TypeScript is not installed. */
const COMMON_FIELDS = new Map([
  ["Blob", "readonly size: number; readonly type: string"],
  // Prisma's `Bytes` is the result of `slice`.
  ["Uint8Array", "readonly length: number; slice(start?: number, end?: number): Uint8Array"],
  ["File", "readonly size: number; readonly type: string; readonly name: string; readonly lastModified: number"],
  [
    "URL",
    "href: string; readonly origin: string; protocol: string; username: string; password: string; host: string; " +
      "hostname: string; port: string; pathname: string; search: string; hash: string",
  ],
]);

export const OWN_MEMBERS = "OwnMembers";

const DOM = "lib.dom.d.ts";

/** Matches the rest of a declaration, up to the next line that starts with a word or a comment. */
const BODY = String.raw`.*(?:\r?\n(?![\w/]).*)*`;

/**
 * The `lib.*.d.ts` files of the project's own TypeScript. They are searched as text, and only the declarations that are
 * asked for are parsed. Unions such as `RequestCache` and option objects count as data. A type that has a constructor
 * does not.
 */
export class InstalledLibrary {
  private files?: readonly string[];

  constructor(
    private readonly reader: Reader,
    private readonly paths: ModulePaths,
  ) {}

  /** Returns a file that declares the global type `name`, if the library has that type. */
  global(name: string, withDom?: boolean): SourceFile | undefined {
    if (WELL_KNOWN.test(name)) return opaqueFile(name);
    if (!/^\w+$/.test(name)) return undefined;
    const paths = this.listing(withDom);
    const declarations = this.matches(`^(?:type|interface) ${name}\\b${BODY}`, paths).map(([text]) => text);
    if (declarations.length === 0) return undefined;
    return this.matches(`^declare var ${name}:`, paths).length > 0 ? opaqueFile(name) : this.fileOf(name, declarations);
  }

  /**
   * Returns a module that declares the members of a built-in that is otherwise known by name only. The interface is
   * renamed to `OWN_MEMBERS`, so that the built-in's name inside it, as in the result of `slice`, still means the
   * built-in.
   */
  members(name: string): SourceFile | undefined {
    if (!/^\w+$/.test(name)) return undefined;
    const declarations = this.matches(`^interface ${name}\\b(${BODY})`, this.listing(true)).map(
      ([, rest]) => `interface ${OWN_MEMBERS}${rest}`,
    );
    if (declarations.length > 0) return this.fileOf(`${name}#members`, [...declarations, "export {};"]);
    const fields = COMMON_FIELDS.get(name);
    return fields ? parseFile(`lib#${name}.d.ts`, `export interface ${OWN_MEMBERS} { ${fields} }`) : undefined;
  }

  /** Returns a module that declares a global function or variable, such as `fetch`. */
  value(name: string): SourceFile | undefined {
    if (!/^\w+$/.test(name)) return undefined;
    const declarations = this.matches(`^declare (?:function|var) ${name}\\b${BODY}`).map(([text]) => text);
    return declarations.length > 0 ? this.fileOf(`${name}#value`, [...declarations, "export {};"]) : undefined;
  }

  /** Returns a module with the contents of all the blocks of a namespace such as `Intl`. */
  namespace(name: string): SourceFile | undefined {
    const bodies = this.matches(`^declare namespace ${name} \\{$([^]*?)^\\}`).map(([, body]) => body);
    return bodies.length > 0 ? this.fileOf(name, [...bodies, "export {};"]) : undefined;
  }

  private fileOf(name: string, declarations: readonly string[]): SourceFile {
    return parseFile(join(realPath(dirname(this.listing(true)[0])), `lib#${name}.d.ts`), declarations.join("\n"));
  }

  /** Searches the library's files. Only the files that match are recorded as dependencies. */
  private matches(pattern: string, paths = this.listing()): RegExpMatchArray[] {
    const expression = new RegExp(pattern, "gm");
    return paths.flatMap((path) => {
      const found = [...peek(path).matchAll(expression)];
      return found.length > 0 && this.reader.exists(path) ? found : [];
    });
  }

  private listing(withDom = this.paths.options().lib?.some((each) => /^dom/i.test(each)) ?? true): readonly string[] {
    if (!this.files) {
      const folder = libraryFolder(this.reader);
      const isWanted = (name: string): boolean => /^lib\.es.*\.d\.ts$/.test(name) || name === DOM;
      this.files = folder ? namesIn(folder).flatMap((name) => (isWanted(name) ? join(folder, name) : [])) : [];
    }
    return withDom ? this.files : this.files.filter((path) => !path.endsWith(DOM));
  }
}
