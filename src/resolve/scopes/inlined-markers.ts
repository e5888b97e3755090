import type * as t from "@babel/types";
import type { SourceFile } from "../files/source-file";
import { fileScope } from "./bind";
import { isLibrary, packageFile } from "./library";
import type { Binding, Declaration } from "./scope";

// A bundler of declarations copies the markers into its output, may rename them, and may drop their comments.

/** What each marker's declaration says of itself, in a string literal type, which no bundler touches. */
const SIGNATURE = /["']derive-converter:(\w+)["']/;

/** Declarations without a signature, after their names: those of release 0.1.0, and the parts of a `Catch`. */
const UNSIGNED = new Map(
  Object.entries({
    As: "<T extends Literal, Wire extends Literal | readonly [Literal, ...Literal[]]> = T",
    Key: "<T, Name extends string> = T",
    Tag: "<Name extends string, Cases extends { [P in Name]: unknown }> = Cases",
    Catch: `<P extends string | number, Case extends object = never> = [Case] extends [never]
      ? (P extends string ? UnknownString : UnknownNumber) & Caught : Case & Caught`,
    Unboxed: "<Case extends object> = Case & { readonly [unboxed]?: Case[keyof Case] }",
    Known: "<T> = Named<T>",
    Int: "= number",
    Caught: "{ readonly [caught]: true }",
    UnknownString: '{ value = "<unknown>" }',
    UnknownNumber: "{ value = -9007199254740992 }",
  }),
);

const INT_COMMENT = "/** A number that is checked to be an integer. */";

/** `As$1` in Rollup and Rolldown, `As_2` in API Extractor. */
const RENAMING = /(?:[$_]\d+)+\b/g;

const originals = new WeakMap<t.Node, readonly Binding[] | undefined>();

/** The package's own declaration, where this one is a copy of it. */
export function originalMarker({ node, scope }: Declaration): readonly Binding[] | undefined {
  if (!scope.ambient) return undefined;
  // The text around the declaration may decide, and is read only the first time.
  scope.file.countWhole();
  if (!originals.has(node)) {
    const name = isLibrary(scope.file) ? undefined : markerName(node, scope.file);
    originals.set(node, name ? fileScope(packageFile()).exports.get(name) : undefined);
  }
  return originals.get(node);
}

function markerName(node: t.Node, file: SourceFile): string | undefined {
  const isAlias = node.type === "TSTypeAliasDeclaration";
  if (!isAlias && node.type !== "TSInterfaceDeclaration" && node.type !== "TSEnumDeclaration") return undefined;
  const body = file.text.slice(node.id.end ?? 0, node.end ?? 0);
  const signed = isAlias ? SIGNATURE.exec(body)?.[1] : undefined;
  if (signed) return signed;

  const stem = node.id.name.replace(RENAMING, "");
  const known = UNSIGNED.get(stem);
  if (!known || essence(known) !== essence(body)) return undefined;
  // Anyone might write these two, so something else in the file must speak for them.
  if (stem === "Int") return isFirstInt(node, file) ? stem : undefined;
  return stem !== "Known" || file.text.includes("type HoldsCaught") ? stem : undefined;
}

/** The `Int` of release 0.1.0 is told by its comment, or else by standing where it stood: before another marker. */
function isFirstInt(node: t.Node, file: SourceFile): boolean {
  const statements = file.program.body.map(
    (each) => (each.type === "ExportNamedDeclaration" && each.declaration) || each,
  );
  const index = statements.indexOf(node as t.Statement);
  if (index < 0) return false;
  const between = (first: number): string =>
    file.text.slice(statements[first]?.end ?? 0, statements[first + 1]?.start ?? 0);
  if (between(index - 1).includes(INT_COMMENT)) return true;
  const next = statements.at(index + 1);
  const isUncommented = !`${between(index - 1)}${between(index)}`.includes("/");
  const isUnsigned = !!next && !SIGNATURE.test(file.text.slice(next.start ?? 0, next.end ?? 0));
  return isUncommented && isUnsigned && /^(?:As|Key|Tag|Catch|Unboxed)$/.test(markerName(next, file) ?? "");
}

/** Without what printers differ in. */
function essence(text: string): string {
  return text
    .replace(RENAMING, "")
    .replaceAll("'", '"')
    .replace(/[\s;,()]/g, "");
}
