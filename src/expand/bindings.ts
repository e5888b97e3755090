import * as t from "@babel/types";
import type { ModuleScope } from "../generate/module-generator";
import type { NodePlace } from "./syntax";

/** Knows where each variable of a module is declared and used. A name inside a type does not count as a use. */
export class Bindings {
  private readonly namesByScope = new Map<t.Node, Set<string>>();
  private readonly usesByName = new Map<string, NodePlace[]>();
  private readonly root: NodePlace;

  constructor(program: t.Program) {
    this.root = { node: program };
    this.visit(this.root);
  }

  /** Finds the uses of the variable that `name` refers to at `place`, in source order. */
  uses(name: string, place: NodePlace): NodePlace[] {
    const scope = this.scopeOf(name, place);
    return (this.usesByName.get(name) ?? []).filter((use) => this.scopeOf(name, use) === scope);
  }

  /** Finds the uses of the top-level variable or global that is called `name`. */
  topLevelUses(name: string): NodePlace[] {
    return this.uses(name, this.root);
  }

  /** Returns the names that generated code must avoid. Any word in a component's template may be such a name. */
  moduleScope(template = ""): ModuleScope {
    const declaredAnywhere = [...this.namesByScope.values()].flatMap((names) => [...names]);
    return {
      taken: new Set([...declaredAnywhere, ...this.usesByName.keys(), ...(template.match(/[\w$]+/g) ?? [])]),
      declared: this.namesByScope.get(this.root.node) ?? new Set(),
    };
  }

  private scopeOf(name: string, place: NodePlace | undefined): t.Node | undefined {
    while (place && !this.namesByScope.get(place.node)?.has(name)) place = place.parent;
    return place?.node;
  }

  private visit(place: NodePlace): void {
    const { node } = place;
    this.noteDeclarations(place);
    if (isTypeSyntax(node)) return;
    if (isUse(place)) {
      const uses = this.usesByName.get(place.node.name);
      if (uses) uses.push(place);
      else this.usesByName.set(place.node.name, [place]);
    }
    for (const key of t.VISITOR_KEYS[node.type] ?? []) {
      const children = (node as unknown as Record<string, t.Node | null | (t.Node | null)[]>)[key];
      for (const child of Array.isArray(children) ? children : [children])
        if (child) this.visit({ node: child, parent: place });
    }
  }

  private noteDeclarations(place: NodePlace): void {
    const { node, parent } = place;
    if (t.isVariableDeclaration(node)) {
      this.declare(enclosing(parent, node.kind === "var" ? holdsVars : holdsLets), [node]);
    } else if (t.isImportDeclaration(node)) {
      this.declare(parent!.node, [node]);
    } else if (t.isDeclaration(node) && "id" in node && node.id) {
      // A local type does not shadow a variable. A top-level type does count, because its name cannot be reused.
      const scope = enclosing(parent, holdsLets);
      if (!isTypeSyntax(node) || t.isProgram(scope)) this.declare(scope, [node.id]);
    } else if ((t.isFunctionExpression(node) || t.isClassExpression(node)) && node.id) {
      this.declare(node, [node.id]);
    } else if (t.isCatchClause(node) && node.param) {
      this.declare(node, [node.param]);
    }
    if (t.isFunction(node)) {
      this.declare(
        node,
        node.params.map((param) => (t.isTSParameterProperty(param) ? param.parameter : param)),
      );
    }
  }

  private declare(scope: t.Node, patterns: readonly t.Node[]): void {
    const names = this.namesByScope.get(scope) ?? new Set();
    for (const pattern of patterns) for (const name of Object.keys(t.getBindingIdentifiers(pattern))) names.add(name);
    this.namesByScope.set(scope, names);
  }
}

function enclosing(place: NodePlace | undefined, isScope: (node: t.Node) => boolean): t.Node {
  while (!isScope(place!.node)) place = place!.parent;
  return place!.node;
}

function holdsVars(node: t.Node): boolean {
  return t.isFunction(node) || t.isProgram(node) || t.isStaticBlock(node) || t.isTSModuleBlock(node);
}

function holdsLets(node: t.Node): boolean {
  return holdsVars(node) || t.isBlockStatement(node) || t.isFor(node) || t.isSwitchStatement(node);
}

function isTypeSyntax(node: t.Node): boolean {
  return (
    t.isTSType(node) ||
    t.isTSTypeElement(node) ||
    t.isTSTypeAliasDeclaration(node) ||
    t.isTSInterfaceDeclaration(node) ||
    t.isTSDeclareFunction(node) ||
    t.isTSDeclareMethod(node)
  );
}

function isUse(place: NodePlace): place is NodePlace<t.Identifier | t.JSXIdentifier> {
  const { node, parent } = place;
  if (!parent || !(t.isIdentifier(node) || t.isJSXIdentifier(node))) return false;
  const owner = parent.node;
  if (t.isTSParameterProperty(owner) || (t.isDeclaration(owner) && "id" in owner && owner.id === node)) return false;
  if (t.isTSQualifiedName(owner)) return owner.left === node;
  return t.isReferenced(node, owner, parent.parent?.node);
}
