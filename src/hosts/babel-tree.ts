import { resolve } from "node:path";
import type { BabelFile, NodePath, types as t } from "@babel/core";
import { expand, type Changes } from "../expand";

/**
 * Tells whether the file has been expanded already. The mark is stored on the file, so the macro and the Babel plugin
 * both see it, and so does a second copy of this package.
 */
export function isExpanded(file: BabelFile): boolean {
  return "deriveConverter" in file.metadata;
}

interface Settings {
  /** Another specifier by which the file imports the macro. */
  readonly specifier?: string;
  /** Whether generated code must stay out of the source map, and separate from the user's code. */
  readonly isUnmapped?: boolean;
}

/**
 * Expands the file that Babel is compiling, in place. `fail` makes the error that the host reports. The calls are read
 * from the file's text, because Babel's tree differs between versions and may have lost its types.
 */
export function expandBabelFile(
  file: BabelFile,
  fail: (message: string) => Error,
  { specifier, isUnmapped = false }: Settings,
): void {
  const path = resolve(file.opts.cwd ?? ".", file.opts.filename ?? "unknown.ts");
  const expansion = expand({ path, text: file.code, specifier, keepCalls: isUnmapped || measuresCoverage(file) });
  Object.assign(file.metadata, { deriveConverter: expansion.dependencies });
  if (!expansion.ok) throw fail(expansion.message);
  // Under `retainLines`, generated code is not mapped to its call. Babel would print that code at the call's line, and
  // so push the user's earlier lines down.
  const keepsLines = file.opts.retainLines || file.opts.generatorOpts?.retainLines;
  if (expansion.edits.length > 0) apply(expansion, file.path, isUnmapped || keepsLines ? () => {} : mapToCall, fail);
}

/**
 * Tells whether Istanbul is among the plugins. Calls must then stay calls, or Istanbul would not count the user's
 * statements around them.
 */
function measuresCoverage({ opts }: BabelFile): boolean {
  return ((opts.plugins ?? []) as { key?: string }[]).some(({ key }) => key?.includes("istanbul"));
}

function apply(
  { prelude, edits }: Changes,
  program: NodePath<t.Program>,
  lead: typeof mapToCall,
  fail: (message: string) => Error,
): void {
  const paths = findPaths(program, new Set(edits.map(({ target }) => keyOf(target.node))));
  for (const { target, replacement } of edits) {
    const path = paths.get(keyOf(target.node));
    if (replacement.length === 0) {
      // The TypeScript transform may have removed it already.
      if (path && !path.removed) path.remove();
    } else if (!path) {
      throw fail(
        `Another Babel plugin rewrote line ${target.node.loc?.start.line} before derive-converter could expand it. ` +
          `Put "derive-converter/babel" in the plugins: it runs before all others.`,
      );
    } else if (path.isStatement()) {
      // The new declarations take over these names.
      for (const name of Object.keys(path.getBindingIdentifiers())) path.scope.removeBinding(name);
      lead(replacement, target.node);
      path.replaceWithMultiple([...replacement]);
    } else {
      (path as NodePath).replaceWith(replacement[0]);
    }
  }

  // Update the bindings, which later plugins use to decide which imports to drop and which names to rewrite. The
  // prelude is inserted afterwards: it uses none of the module's names, and crawling it would take longer than
  // generating it.
  program.scope.crawl();
  for (const { code, call } of prelude) lead(code, call);
  const statements = prelude.flatMap(({ code }) => code);
  if (statements.length > 0) {
    const body = program.get("body");
    const first = body.find((statement) => !statement.isImportDeclaration());
    if (first) first.insertBefore(statements);
    else program.pushContainer("body", statements);
  }
}

/**
 * Maps generated declarations to their call. In a source map, a node without a `loc` inherits the position of the node
 * before it, so each declaration's name gets the `loc` of the call. The declaration itself must have no `loc`, or
 * coverage would count it.
 */
function mapToCall(statements: readonly t.Node[], { loc }: t.Node): void {
  for (const statement of statements) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const id = node?.type === "VariableDeclaration" ? node.declarations[0].id : (node as t.FunctionDeclaration).id;
    if (id && loc) id.loc = { ...loc, end: loc.start };
  }
}

function findPaths(program: NodePath<t.Program>, keys: ReadonlySet<string>): Map<string, NodePath> {
  const paths = new Map<string, NodePath>();
  program.traverse({
    enter(path) {
      const key = keyOf(path.node);
      if (keys.has(key)) paths.set(key, path);
    },
  });
  return paths;
}

/** Identifies a node by its type and `loc`, which it keeps when another plugin clones it. */
function keyOf({ type, loc }: t.Node): string {
  return `${type} ${loc?.start.line}:${loc?.start.column}-${loc?.end.line}:${loc?.end.column}`;
}
