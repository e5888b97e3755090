import type * as t from "@babel/types";
import { missingExport, notAType, notImported, typeInComponent, undeclared } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { isInstalled } from "../files/disk";
import { originOf, type SourceFile } from "../files/source-file";
import { failed } from "../types/create";
import { orRefusal, Refusal } from "../types/interruptions";
import { Augmentations } from "./augmentations";
import { fileScope, isModule } from "./bind";
import { originalMarker } from "./inlined-markers";
import { OWN_MEMBERS } from "./installed-library";
import { globalsFile, isBuiltInNamespace, isLibrary, isStandardName, opaqueFile, packageFile } from "./library";
import type { Modules } from "./modules";
import { bodiesOf, enumMembersNamed, ownNames } from "./owners";
import {
  declaringScope,
  ASSIGNED,
  hasMeaning,
  namesAround,
  type Binding,
  type Declaration,
  type Import,
  type Meaning,
  type Scope,
} from "./scope";
import { dottedName } from "./syntax";

/** All that one name declares: merged interfaces, or a class with its namespace. */
export type Declarations = readonly Declaration[];

export type Reference = t.TSTypeReference | t.TSExpressionWithTypeArguments | t.TSImportType;

/** Follows names to their declarations, through scopes, imports and re-exports. `find` throws a `Refusal` on a miss. */
export class Names {
  private readonly visible = new Map<Scope, Map<string, Declarations>>();
  private readonly followed = new Map<Binding, Declarations>();
  private readonly following = new Set<Binding>();
  private readonly globals = new Map<string, Declarations>();
  private readonly augmentations: Augmentations;

  constructor(readonly modules: Modules) {
    this.augmentations = new Augmentations(modules, this);
  }

  findType(node: Reference, scope: Scope, origin: Origin): Declarations {
    if (node.type !== "TSImportType") {
      return this.find(
        dottedName(node.type === "TSTypeReference" ? node.typeName : node.expression) ?? ["this"],
        "type",
        scope,
        origin,
      );
    }
    const specifier = JSON.stringify(node.argument.value);
    const path = (node.qualifier && dottedName(node.qualifier)) ?? [];
    const module = this.module(node.argument, scope);
    if (path.length > 0 && this.memberOf(module, path[0]).length === 0) refuseComponent(module, node.argument, origin);
    const found = this.descend(module, path, "type", origin, `The module ${specifier}`);
    const types = found.filter((each) => hasMeaning(each, "type"));
    if (types.length === 0) throw new Refusal(failed(notAType(`import(${specifier})`), origin));
    return types;
  }

  find(path: readonly string[], meaning: Meaning, scope: Scope, origin: Origin): Declarations {
    if (path[0] === "globalThis" && path.length > 1)
      return this.find(path.slice(1), meaning, fileScope(globalsFile()), origin);
    const [head, ...rest] = path;
    const wanted = rest.length > 0 ? "namespace" : meaning;
    const start = this.lookUp(head, wanted, scope);
    if (start.length > 0) return this.descend(start, rest, meaning, origin, `\`${head}\``);
    if (isBuiltInNamespace(head) && rest.length > 0) return this.builtInMember(head, rest.join("."));
    const distant = this.follow(this.modules.ambient.distantGlobals(head)).filter((each) => hasMeaning(each, wanted));
    if (distant.length > 0) return this.descend(distant, rest, meaning, origin, `\`${head}\``);
    // A package that also runs in browsers may use DOM types, whatever the project's `lib` option says.
    const isOfPackage = meaning === "type" && rest.length === 0 && isInstalled(scope.file.path);
    const ofBrowsers = this.declaredIn(isOfPackage ? this.modules.library.global(head, true) : undefined, head);
    if (ofBrowsers.length > 0) return ofBrowsers;
    const unlisted = this.follow(this.modules.ambient.unlistedGlobals(head)).filter((each) => hasMeaning(each, wanted));
    if (unlisted.length > 0) return this.descend(unlisted, rest, meaning, origin, `\`${head}\``);
    const isOther = meaning === "type" && rest.length === 0 && this.lookUp(head, "any", scope).length > 0;
    const isOurs = fileScope(packageFile()).exports.has(head);
    throw this.modules.miss(
      isOther ? notAType(head) : isOurs ? notImported(head) : undeclared(head, namesAround(scope)),
      origin,
    );
  }

  /** Finds the variable or function that a dotted name starts with, if the project's own code declares it. */
  projectValue([head, ...rest]: readonly string[], scope: Scope): Declaration | undefined {
    const [binding] = declaringScope(scope, head)?.locals.get(head) ?? [];
    // Skip imports from packages here, so that no package is parsed for this.
    if (!binding || (binding.kind === "import" && this.modules.isPackage(binding.source.value, scope.file)))
      return undefined;
    let found = this.lookUp(head, "value", scope);
    for (const name of rest) {
      const members = this.memberOf(found, name).filter((each) => hasMeaning(each, "value"));
      if (members.length === 0) break;
      found = members;
    }
    return found.findLast((each) => !each.scope.ambient);
  }

  private descend(
    owner: Declarations,
    path: readonly string[],
    meaning: Meaning,
    origin: Origin,
    label: string,
  ): Declarations {
    if (path.length === 0) return owner;
    const [name, ...rest] = path;
    const found = this.memberOf(owner, name).filter((each) =>
      hasMeaning(each, rest.length > 0 ? "namespace" : meaning),
    );
    if (found.length === 0) throw new Refusal(failed(missingExport(name, label, ownNames(owner)), origin));
    return this.descend(this.augmentations.merge(found), rest, meaning, origin, `\`${name}\``);
  }

  /** Returns a module as `import * as` sees it. For a module with `export =`, that is whatever it assigns. */
  module(source: t.StringLiteral, scope: Scope): Declarations {
    const module = this.modules.find(source.value, scope.file, originOf(source, scope.file));
    const assigned = this.follow(bodiesOf(module).flatMap(({ exports }) => exports.get(ASSIGNED) ?? []));
    return assigned.length > 0 ? assigned : module;
  }

  memberOf(owner: Declarations, name: string, seen = new Set<Scope>()): Declarations {
    const bodies = bodiesOf(owner).filter((body) => !seen.has(body));
    const own = [
      ...this.follow(bodies.flatMap(({ exports }) => exports.get(name) ?? [])),
      ...enumMembersNamed(owner, name),
    ];
    if (own.length > 0 || name === "default") return own;

    let refusal: Refusal | undefined;
    for (const body of bodies) {
      seen.add(body);
      for (const source of body.stars) {
        if (!this.modules.mayExport(source.value, body.file, name)) continue;
        const found = orRefusal(() => this.memberOf(this.module(source, body), name, seen));
        if (found instanceof Refusal) refusal ??= found;
        else if (found.length > 0) return found;
      }
    }
    const added = bodies.some(({ file }) => !isLibrary(file)) ? this.augmentations.addedTo(owner, name) : [];
    if (refusal && added.length === 0) throw refusal;
    return added;
  }

  lookUp(name: string, meaning: Meaning, scope: Scope): Declarations {
    const key = `${meaning} ${name}`;
    const known = this.visible.get(scope) ?? new Map<string, Declarations>();
    const found = known.get(key) ?? this.search(name, meaning, scope);
    if (found.length === 0) return found;
    this.visible.set(scope, known.set(key, found));
    return this.augmentations.merge(found);
  }

  private search(name: string, meaning: Meaning, scope: Scope): Declarations {
    const fitting = (found: Declarations): Declarations => found.filter((each) => hasMeaning(each, meaning));
    const local = fitting(this.follow(scope.locals.get(name) ?? []));
    if (local.length > 0 && isPrivate(local[0], scope)) return local;
    const shared = fitting(this.sharedWith(scope, name, local.length > 0));
    if (shared.length + local.length > 0) return shared.length > 0 ? shared : local;
    return scope.parent ? this.lookUp(name, meaning, scope.parent) : fitting(this.global(name));
  }

  /** Finds a name's declarations in all blocks of the same namespace, module or global scope, including this block. */
  private sharedWith(scope: Scope, name: string, isDeclared: boolean): Declarations {
    const { node, parent } = scope;
    if (node.type !== "TSModuleDeclaration" || !parent) return isDeclared ? this.mergedGlobal(name) : [];
    if (node.kind === "global") return isDeclared ? this.mergedGlobal(name) : [];
    const owner =
      node.id.type === "StringLiteral" ? this.module(node.id, parent) : this.lookUp(node.id.name, "namespace", parent);
    const exported = bodiesOf(owner).flatMap(({ exports }) => exports.get(name) ?? []);
    return this.follow(exported.filter(({ kind }) => kind === "declaration"));
  }

  private global(name: string): Declarations {
    const builtIn = fileScope(globalsFile()).locals.get(name);
    if (builtIn) return this.follow(builtIn);
    if (isStandardName(name)) return this.opaque(name);
    return this.projectGlobal(name);
  }

  private mergedGlobal(name: string): Declarations {
    return this.follow(this.modules.ambient.globals(name));
  }

  private projectGlobal(name: string): Declarations {
    let found = this.globals.get(name);
    if (!found) {
      found = this.mergedGlobal(name);
      // If only packages such as @types/node declare a built-in type, theirs is a substitute or a part. Use the real
      // one.
      const builtIn = found.every(({ scope }) => isInstalled(scope.file.path)) && this.modules.library.global(name);
      if (builtIn) found = this.follow(fileScope(builtIn).locals.get(name) ?? []);
      this.globals.set(name, found);
    }
    return found;
  }

  /** Returns the declarations of the members of a built-in that is otherwise known by name only. */
  builtInMembers(name: string): Declarations {
    return this.declaredIn(this.modules.library.members(name), OWN_MEMBERS);
  }

  builtInValue(name: string): Declarations {
    return this.declaredIn(this.modules.library.value(name), name);
  }

  private declaredIn(file: SourceFile | undefined, name: string): Declarations {
    return this.follow((file && fileScope(file).locals.get(name)) ?? []);
  }

  /** Finds a type in a built-in namespace. If it is also a value, it has a constructor and is known by name only. */
  private builtInMember(namespace: string, name: string): Declarations {
    const found = this.declaredIn(this.modules.library.namespace(namespace), name);
    const isData = found.length > 0 && !found.some((each) => hasMeaning(each, "value"));
    return isData ? found : this.opaque(`${namespace}.${name}`);
  }

  private opaque(name: string): Declarations {
    const { locals } = fileScope(opaqueFile(name));
    return this.follow(locals.keys().flatMap((key) => locals.get(key) ?? [])).map((each) => ({ ...each, name }));
  }

  follow(bindings: readonly Binding[]): Declarations {
    return bindings.flatMap((binding) => {
      if (binding.kind === "declaration") {
        if (isNodesUrl(binding)) return this.global("URL");
        const original = originalMarker(binding);
        return original ? this.follow(original) : binding;
      }
      const known = this.followed.get(binding);
      if (known || this.following.has(binding)) return known ?? [];
      this.following.add(binding);
      try {
        const origin = originOf(binding.node, binding.scope.file);
        const found =
          binding.kind === "import"
            ? this.imported(binding, origin)
            : this.find(binding.target, "any", binding.scope, origin);
        this.followed.set(binding, found);
        return found;
      } finally {
        this.following.delete(binding);
      }
    });
  }

  private imported({ source, imported, scope }: Import, origin: Origin): Declarations {
    const module = this.module(source, scope);
    if (imported === undefined) return module;
    const found = this.memberOf(module, imported);
    if (found.length > 0) return found;
    // As under `esModuleInterop`, the default import of a declared module with no default export is the module itself.
    const isDeclared = module.some(({ node, scope }) => node.type !== "Program" || scope.ambient);
    if (imported === "default" && isDeclared) return module;
    refuseComponent(module, source, origin);
    throw new Refusal(
      failed(missingExport(imported, `The module ${JSON.stringify(source.value)}`, ownNames(module)), origin),
    );
  }
}

/**
 * Throws a specific error for a type that is imported from a component. A block such as `declare module "*.vue"` covers
 * every component, so it lacks the exports of any particular one.
 */
function refuseComponent(module: Declarations, { value }: t.StringLiteral, origin: Origin): void {
  const problem = module.every(({ name }) => name.includes("*")) ? typeInComponent(value) : undefined;
  if (problem) throw new Refusal(failed(problem, origin));
}

/** Tells whether a declaration is the `URL` of `node:url`, which is the same as the global `URL`. */
function isNodesUrl({ name, node, scope }: Declaration): boolean {
  const isType = node.type === "ClassDeclaration" || node.type === "TSInterfaceDeclaration";
  return name === "URL" && isType && /[\\/]@types[\\/]node[\\/](?:.+[\\/])?url\.d\.ts$/.test(scope.file.path);
}

/** Whether no other block can add to the declaration, which saves looking for one. */
function isPrivate(declaration: Declaration, scope: Scope): boolean {
  if (declaration.scope !== scope || declaration.node.type === "TSTypeAliasDeclaration") return true;
  if (scope.node.type === "Program") return isModule(scope.file) || isLibrary(scope.file);
  return !scope.exports.get(declaration.name)?.includes(declaration);
}
