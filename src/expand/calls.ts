import * as t from "@babel/types";
import * as problems from "../diagnostics/call-problems";
import type { Problem } from "../diagnostics/diagnostic";
import type { Derivation } from "../ir/derivation";
import type { Bindings } from "./bindings";
import { exportedName, findImports, type ImportedName } from "./imports";
import { accessOf, useOf, type NodePlace } from "./syntax";

const KINDS = { deriveConverter: "converter", deriveDict: "dict" } as const;
const MACROS = Object.keys(KINDS);

export interface MacroCall {
  readonly macro: keyof typeof KINDS;
  readonly kind: Derivation["kind"];
  readonly place: NodePlace<t.CallExpression>;
}

/** Reports a mistake at a node of the file that is being expanded. */
export type Complain = (node: t.Node, problem: Problem) => void;

export interface MacroUses {
  /** The calls, in source order. */
  readonly calls: readonly MacroCall[];
  /** What is left to remove: the imports of the macro, and the exports of types that came from those imports. */
  readonly leftovers: readonly NodePlace[];
}

export function findCalls(
  program: t.Program,
  bindings: Bindings,
  specifiers: readonly string[],
  complain: Complain,
): MacroUses {
  const calls: MacroCall[] = [];
  const leftovers: NodePlace[] = [];

  function readUse(use: NodePlace, { imported }: ImportedName): void {
    const parent = use.parent!;
    if (t.isExportSpecifier(parent.node)) {
      if (isTypeExport(parent.node, parent.parent!.node) || (imported !== undefined && !isMacro(imported))) {
        leftovers.push(parent);
      } else {
        complain(use.node, imported ? problems.reExported(imported) : problems.moduleAsValue());
      }
    } else if (imported !== undefined) {
      readCall(use, imported);
    } else {
      const property = accessOf(use);
      if (property) readCall(property.access, property.name);
      else complain(use.node, problems.moduleAsValue());
    }
  }

  function readCall(callee: NodePlace, name: string): void {
    const { value, user } = useOf(callee);
    if (!isMacro(name)) {
      complain(callee.node, problems.unknownExport(name, MACROS));
    } else if (t.isCallExpression(user.node) && user.node.callee === value) {
      calls.push({ macro: name, kind: KINDS[name], place: user as NodePlace<t.CallExpression> });
    } else {
      complain(callee.node, problems.notCalled(name));
    }
  }

  for (const { place, names } of findImports(program, bindings, specifiers)) {
    leftovers.push(place);
    for (const name of names) for (const use of bindings.uses(name.local, place)) readUse(use, name);
  }
  for (const statement of program.body) {
    if (!t.isExportNamedDeclaration(statement) || !specifiers.includes(statement.source?.value ?? "")) continue;
    for (const specifier of statement.specifiers) {
      if (!t.isExportSpecifier(specifier) || isTypeExport(specifier, statement)) continue;
      const name = exportedName(specifier.local);
      if (isMacro(name)) complain(specifier, problems.reExported(name));
    }
  }
  return { calls: calls.sort((a, b) => a.place.node.start! - b.place.node.start!), leftovers };
}

function isMacro(name: string): name is MacroCall["macro"] {
  return MACROS.includes(name);
}

function isTypeExport(specifier: t.ExportSpecifier, statement: t.Node): boolean {
  return specifier.exportKind === "type" || t.isExportNamedDeclaration(statement, { exportKind: "type" });
}
