import type * as t from "@babel/types";
import type { SourceFile } from "../files/source-file";
import { fileScope } from "./bind";
import { isLibrary, packageFile } from "./library";
import type { Binding, Declaration } from "./scope";

// Recognizes copies of this package's markers. A tool that bundles declarations copies the markers into its output, and
// may rename them or drop their comments.

/** Matches the string literal type by which each marker's declaration names itself. No bundler changes such a type. */
const SIGNATURE = /["']derive-converter:(\w+)["']/;

/**
 * The text after the name, for declarations without a signature: the markers of the first build of 0.1.0, and parts
 * of `Catch`.
 */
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

/** Matches the suffix of a renamed copy: `As$1` in Rollup and Rolldown, `As_2` in API Extractor. */
const RENAMING = /(?:[$_]\d+)+\b/g;

const originals = new WeakMap<t.Node, readonly Binding[] | undefined>();

/** Returns this package's own declaration of a marker, if the given declaration is a copy of it. */
export function originalMarker({ node, scope }: Declaration): readonly Binding[] | undefined {
  if (!scope.ambient) return undefined;
  // The answer may depend on the text around the declaration. Record that even when `originals` has the answer.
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
  // Anyone might declare `Int` or `Known` like this, so the file must have other evidence that they are copies.
  if (stem === "Int") return isFirstInt(node, file) ? stem : undefined;
  return stem !== "Known" || file.text.includes("type HoldsCaught") ? stem : undefined;
}

/**
 * Tells whether a node is the `Int` of the first build of 0.1.0. That is recognized by its comment or, if comments were
 * dropped, by coming directly before another marker of that build.
 */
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

/** Removes what differs between bundlers: suffixes of names, the style of quotes, white space and some punctuation. */
function essence(text: string): string {
  return text
    .replace(RENAMING, "")
    .replaceAll("'", '"')
    .replace(/[\s;,()]/g, "");
}
