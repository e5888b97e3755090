// Finds where the code changes a variable, or a part of it, after its declaration.
import type * as t from "@babel/types";
import { cached } from "../../ir/memo";
import type { SourceFile } from "../files/source-file";
import { scopeAt } from "./bind";
import { changesIn, stepOf, withoutAssertions, type Change, type Step } from "./changes";
import type { Declaration, Scope } from "./scope";
import { pathTo } from "./syntax";

export interface Write {
  readonly path: readonly Step[];
  /** Absent where the new value is worked out, as by `+=`, or is taken out of another, as by `for … of`. */
  readonly value?: t.Node;
  readonly node: t.Node;
  readonly scope: Scope;
}

export function writesTo({ name, scope }: Declaration): Write[] {
  return writesIn(scope.node, name, scope.file).filter((write) => declaringScope(name, write.scope) === scope);
}

/** What is done to the parts of a variable through its name. */
export function changesThrough({ name, scope }: Declaration): Change[] {
  const isOwn = ({ target }: Change): boolean =>
    pathOf(target)?.[0] === name && declaringScope(name, scopeAt(scope.file, target.start!)) === scope;
  return changesIn(scope.node).filter(isOwn);
}

/** What a class writes to one of its fields through `this`. */
export function writesToField(field: t.Node, name: string, { file }: Scope): Write[] {
  const body = pathTo(file.program, field.start!).findLast(({ type }) => type === "ClassBody");
  const writes = body ? writesIn(body, "this", file) : [];
  return writes.flatMap(({ path: [first, ...path], ...write }) => (first === name ? { ...write, path } : []));
}

function writesIn(root: t.Node, name: string, file: SourceFile): Write[] {
  file.countWhole();
  return (writesByName(root).get(name) ?? []).map((write) => ({ ...write, scope: scopeAt(file, write.node.start!) }));
}

function declaringScope(name: string, scope: Scope | undefined): Scope | undefined {
  return !scope || scope.locals.has(name) ? scope : declaringScope(name, scope.parent);
}

const writesByName = cached((root: t.Node): Map<string, Omit<Write, "scope">[]> => {
  const found = new Map<string, Omit<Write, "scope">[]>();
  for (const { target, into, value } of changesIn(root)) {
    const [name, ...path] = pathOf(target) ?? [];
    // Whether these change a collection or a literal, only the checker can tell.
    if (!name || into === "collection" || into === "fields") continue;
    if (into === "array") path.push(null);
    if (!found.has(name)) found.set(name, []);
    found.get(name)!.push({ path, value, node: target });
  }
  return found;
});

/** The variable that an expression starts with, and the steps from there. */
function pathOf(node: t.Node): Step[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "ThisExpression") return ["this"];
  const start = node.type === "MemberExpression" ? pathOf(withoutAssertions(node.object)) : undefined;
  return start && [...start, stepOf(node as t.MemberExpression)];
}
