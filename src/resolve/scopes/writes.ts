// Finds where the code changes a variable, or a part of it, after its declaration.
import type * as t from "@babel/types";
import { cached } from "../../ir/memo";
import type { SourceFile } from "../files/source-file";
import { scopeAt } from "./bind";
import { changesIn, withoutAssertions, type Change } from "./changes";
import { declaringScope, type Declaration, type Scope } from "./scope";
import { pathTo, stepOf, type Step } from "./syntax";

export interface Write {
  readonly path: readonly Step[];
  /** The new value. Absent if it is computed, as by `+=`, or taken out of another value, as by `for … of`. */
  readonly value?: t.Node;
  readonly node: t.Node;
  readonly scope: Scope;
}

/** A change whose target starts with a name. `path` leads from that name to the target. */
interface NamedChange extends Change {
  readonly path: readonly Step[];
  readonly scope: Scope;
}

/** Finds the changes that are made to a variable, or to its parts, through the variable's name. */
export function changesThrough({ name, scope }: Declaration): NamedChange[] {
  return changesNaming(name, scope.node, scope.file).filter((change) => declaringScope(change.scope, name) === scope);
}

/** Finds the writes that a class makes to one of its fields through `this`. */
export function writesToField(field: t.Node, name: string, { file }: Scope): Write[] {
  const body = pathTo(file.program, field.start!).findLast(({ type }) => type === "ClassBody");
  const writes = body ? writesAmong(changesNaming("this", body, file)) : [];
  return writes.flatMap(({ path: [first, ...path], ...write }) => (first === name ? { ...write, path } : []));
}

/**
 * Returns the assignments and array insertions among the changes. For the others, such as `add`, only the checker can
 * tell whether the target is a collection or an object literal.
 */
export function writesAmong(changes: readonly NamedChange[]): Write[] {
  return changes
    .filter(({ into }) => !into || into === "array")
    .map(({ target: node, into, value, path, scope }) => ({ path: into ? [...path, null] : path, value, node, scope }));
}

function changesNaming(name: string, root: t.Node, file: SourceFile): NamedChange[] {
  file.countWhole();
  return (changesByName(root).get(name) ?? []).map((each) => ({ ...each, scope: scopeAt(file, each.target.start!) }));
}

const changesByName = cached((root: t.Node): Map<string, Omit<NamedChange, "scope">[]> => {
  const found = new Map<string, Omit<NamedChange, "scope">[]>();
  for (const change of changesIn(root)) {
    const [name, ...path] = pathOf(change.target) ?? [];
    if (!name) continue;
    if (!found.has(name)) found.set(name, []);
    found.get(name)!.push({ ...change, path });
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
