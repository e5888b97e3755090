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
  /** Absent where the new value is worked out, as by `+=`, or is taken out of another, as by `for … of`. */
  readonly value?: t.Node;
  readonly node: t.Node;
  readonly scope: Scope;
}

/** A change whose target starts with a name. `path` leads from that name to the target. */
interface NamedChange extends Change {
  readonly path: readonly Step[];
  readonly scope: Scope;
}

/** What is done to a variable, or to its parts, through its name. */
export function changesThrough({ name, scope }: Declaration): NamedChange[] {
  return changesNaming(name, scope.node, scope.file).filter((change) => declaringScope(change.scope, name) === scope);
}

/** What a class writes to one of its fields through `this`. */
export function writesToField(field: t.Node, name: string, { file }: Scope): Write[] {
  const body = pathTo(file.program, field.start!).findLast(({ type }) => type === "ClassBody");
  const writes = body ? writesAmong(changesNaming("this", body, file)) : [];
  return writes.flatMap(({ path: [first, ...path], ...write }) => (first === name ? { ...write, path } : []));
}

/** Whether the other changes are to a collection or a literal, only the checker can tell. */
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
