import paths, { posix, type PlatformPath } from "node:path";
import * as t from "@babel/types";
import MagicString from "magic-string";
import { printable, UNPRINTABLE } from "../ir/printable";

const RELATIVE = /^\.\.?(?:\/|$)/;
const RELATIVE_URL = /^(?![a-z][a-z\d+.-]*:)[^/#?]/i;
const REFERENCE = /^(\/\/\/\s*<reference\s+path\s*=\s*["'])([^"']+)/gm;

/**
 * Returns the relative specifier from one folder to another, or `undefined` if they are on different Windows drives.
 */
export function wayBetween(
  from: string,
  to: string,
  { relative, isAbsolute, sep }: PlatformPath = paths,
): string | undefined {
  const way = relative(from, to);
  return isAbsolute(way) ? undefined : asRelative(way.replaceAll(sep, "/") || ".");
}

/** Whether the file has a path that `moveImports` would change. */
export function hasRelativePaths(text: string, program: t.Program): boolean {
  const trial = new MagicString(text);
  moveImports(trial, program, "./elsewhere");
  return trial.hasChanged();
}

/**
 * Rewrites a file's relative imports and URLs for a new folder. `way` leads from the new folder to the original folder.
 */
export function moveImports(output: MagicString, program: t.Program, way: string): void {
  if (way === ".") return;
  // Folder names are inserted into string literals, so they must be escaped.
  const inLiteral = printable(way.replace(/[\\"'`]|\$(?=\{)/g, "\\$&"));
  const inUrl = way.replace(/[%#?'"`$\\]/g, percentEncoded).replace(UNPRINTABLE, percentEncoded);
  const move = (start: number, path: string): void => {
    output.update(start, start + path.length, asRelative(posix.join(inLiteral, path)));
  };

  t.traverseFast(program, (node) => {
    const url = relativeUrlOf(node);
    if (url) output.appendLeft(url.start! + 1, `${inUrl}/`);

    const specifier = specifierOf(node);
    const start = (specifier?.start ?? 0) + 1;
    // In a template literal, rewrite only the leading folders. The text after them may be an incomplete name.
    const path = t.isTemplateLiteral(specifier)
      ? specifier.quasis[0].value.raw.replace(/[^/]*$/, "")
      : t.isStringLiteral(specifier) && output.original.slice(start, specifier.end! - 1);
    if (path && RELATIVE.test(path)) move(start, path);
  });

  const head = output.original.slice(0, program.body[0].start!);
  for (const { 1: before, 2: path, index } of head.matchAll(REFERENCE)) {
    if (!posix.isAbsolute(path)) move(index + before.length, path);
  }
}

function specifierOf(node: t.Node): t.Node | null | undefined {
  if (t.isImportDeclaration(node) || t.isExportAllDeclaration(node) || t.isExportNamedDeclaration(node)) {
    return node.source;
  }
  if (t.isImportExpression(node)) return node.source;
  if (t.isTSImportType(node)) return node.argument;
  if (t.isTSExternalModuleReference(node)) return node.expression;
  if (t.isTSModuleDeclaration(node)) return node.id;
  if (!t.isCallExpression(node)) return undefined;
  const { callee } = node;
  if (t.isImport(callee) || t.isIdentifier(callee, { name: "require" })) return node.arguments[0];
  // A second argument names another place to resolve from.
  const resolves = t.matchesPattern(callee, "require.resolve") || isImportMeta(callee, "resolve");
  return resolves && node.arguments.length === 1 ? node.arguments[0] : undefined;
}

/**
 * Returns the first argument of `new URL("logo.svg", import.meta.url)`, if the node is such a call with a relative URL.
 */
function relativeUrlOf(node: t.Node): t.Node | undefined {
  if (!t.isNewExpression(node) || !t.isIdentifier(node.callee, { name: "URL" })) return undefined;
  const [url, base] = node.arguments;
  const head = t.isTemplateLiteral(url) ? url.quasis[0].value.raw : t.isStringLiteral(url) ? url.value : "";
  return isImportMeta(base, "url") && RELATIVE_URL.test(head) ? url : undefined;
}

function isImportMeta(node: t.Node | undefined, name: string): boolean {
  return t.isMemberExpression(node) && t.isMetaProperty(node.object) && t.isIdentifier(node.property, { name });
}

function percentEncoded(character: string): string {
  return Buffer.from(character).toString("hex").replace(/../g, "%$&");
}

function asRelative(path: string): string {
  return RELATIVE.test(path) ? path : `./${path}`;
}
