import type * as t from "@babel/types";
import { innerScope } from "./bind";
import type { Declaration, Scope } from "./scope";
import { nameOf } from "./syntax";

// Lists the contents of modules, namespaces and enums. Such a declaration is called the owner of its members.

export function bodiesOf(owner: readonly Declaration[]): Scope[] {
  return owner.flatMap(({ node, scope }) => {
    if (node.type === "Program") return [scope];
    return node.type === "TSModuleDeclaration" ? [innerScope(node, scope)] : [];
  });
}

const memberTables = new WeakMap<t.Node, ReadonlyMap<string, Declaration>>();

function memberTable({ node: within, scope }: Declaration): ReadonlyMap<string, Declaration> | undefined {
  if (within.type !== "TSEnumDeclaration") return undefined;
  if (!memberTables.has(within)) {
    const members = within.members.map(
      (node) => ({ kind: "declaration", name: nameOf(node.id), node, scope, within }) as const,
    );
    memberTables.set(within, new Map(members.map((member) => [member.name, member])));
  }
  return memberTables.get(within);
}

export function enumMembers(owner: readonly Declaration[]): Declaration[] {
  return owner.flatMap((each) => [...(memberTable(each)?.values() ?? [])]);
}

/** Returns the names that an owner exports, except those that come from `export *`. */
export function ownNames(owner: readonly Declaration[]): string[] {
  return [
    ...enumMembers(owner).map(({ name }) => name),
    ...bodiesOf(owner).flatMap(({ exports }) => [...exports.keys()]),
  ];
}

export function enumMembersNamed(owner: readonly Declaration[], name: string): Declaration[] {
  return owner.flatMap((each) => memberTable(each)?.get(name) ?? []);
}
