// The options `codecs` and `checks` refer to types by name. This file finds the declaration that each name means, and
// marks the uses of that declaration.
import type * as t from "@babel/types";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/name-problems";
import type { Origin } from "../../ir/origin";
import { originOf, type SourceFile } from "../files/source-file";
import { scopeAt } from "../scopes/bind";
import { copiesOf } from "../scopes/copies";
import { isLibrary } from "../scopes/library";
import type { Declarations, Names } from "../scopes/names";
import { declaringScope, type Declaration, type Scope } from "../scopes/scope";
import { orRefusal, Refusal } from "../types/interruptions";
import type { Type } from "../types/type";
import { mark } from "../types/union";
import type { Evaluation } from "./context";

/** A key of the option `codecs` or `checks`. */
export interface TypeName {
  readonly name: string;
  readonly origin: Origin;
  /** The file of the shared `const` that has this key. Absent if the key is written in the call itself. */
  readonly sharedIn?: SourceFile;
}

const KEYWORDS = new Map([
  ["bigint", "TSBigIntKeyword"],
  ["boolean", "TSBooleanKeyword"],
  ["number", "TSNumberKeyword"],
  ["object", "TSObjectKeyword"],
  ["string", "TSStringKeyword"],
  ["symbol", "TSSymbolKeyword"],
]);

interface Found extends TypeName {
  /** Absent for a keyword. */
  readonly declaration?: Declaration;
  readonly isCopy?: (declaration: Declaration) => boolean;
}

/** The codecs of one call, or its checks. */
export class NamedTypes {
  /** Keyed by the node that declares the type. A keyword is keyed by its node type, such as `TSStringKeyword`. */
  private readonly found = new Map<t.Node | string, Found>();
  /** The names that are not in scope. */
  private readonly missing: TypeName[] = [];
  private readonly repeats: Diagnostic[] = [];

  constructor(
    private readonly role: problems.Role,
    wanted: readonly TypeName[],
    call: Scope,
    names: Names,
  ) {
    for (const one of wanted) {
      const find = (among: Names): Declaration | undefined => declarationOf(one, call, among);
      const declaration = KEYWORDS.has(one.name) ? undefined : find(names);
      const target = KEYWORDS.get(one.name) ?? declaration?.node;
      const first = target && this.found.get(target);
      if (!target) this.missing.push(one);
      else if (first) this.repeats.push({ ...problems.repeatedName(role, one.name, first.name), origin: one.origin });
      else this.found.set(target, { ...one, declaration, isCopy: declaration && copiesOf(find, names) });
    }
  }

  get isEmpty(): boolean {
    return this.found.size + this.missing.length === 0;
  }

  /**
   * Returns the option's key for a declaration or a keyword. A key from a shared `const` need not be in scope at every
   * call. If such a key was not found, it still matches any declaration of that name, so that `mistakes` can report it
   * instead of silently ignoring it.
   */
  nameOf(type: Declaration | string): string | undefined {
    if (typeof type === "string") return this.found.get(type)?.name;
    if (this.isEmpty) return undefined;
    const isOriginal = ({ declaration, isCopy }: Found): boolean => declaration?.name === type.name && isCopy!(type);
    const isNamesake = ({ name, sharedIn }: TypeName): boolean => !!sharedIn && name.split(".").at(-1) === type.name;
    return (this.found.get(type.node) ?? [...this.found.values()].find(isOriginal) ?? this.missing.find(isNamesake))
      ?.name;
  }

  /**
   * Finds the codec that an error asks for, if the call already has it. It is then for another type of the same name.
   */
  missedBy({ needsCodec }: Diagnostic): Found | undefined {
    return [...this.found.values()].find(({ name, declaration }) => name === needsCodec && declaration);
  }

  withFittingRemedy(diagnostic: Diagnostic): Diagnostic {
    const missed = this.missedBy(diagnostic);
    if (!missed) return diagnostic;
    const { file } = missed.declaration!.scope;
    return { ...diagnostic, remedy: problems.namesakeRemedy(missed.name, isLibrary(file) ? undefined : file.path) };
  }

  /**
   * Reports unknown, repeated and unused names. `used` has the names that occur in the type called `label`. No name is
   * reported as unused unless the whole type is known.
   */
  mistakes(used: ReadonlySet<string>, label: string, isWhollyKnown: boolean): Diagnostic[] {
    const { role } = this;
    const unknown = this.missing.filter(({ name, sharedIn }) => !sharedIn || used.has(name));
    const unused = [...this.found.values()].filter(({ name, sharedIn }) => !sharedIn && !used.has(name));
    return [
      ...unknown.map(({ name, origin }) => ({ ...problems.unknownName(role, name), origin })),
      ...this.repeats,
      ...(isWhollyKnown ? unused : []).map(({ name, origin }) => ({
        ...problems.unusedName(role, name, label),
        origin,
      })),
    ];
  }
}

/**
 * Finds the declaration that a key names. A key from a shared `const` means the type that the file of the `const`
 * declares or imports. If there is none, the key is looked up at the call.
 */
function declarationOf({ name, origin, sharedIn }: TypeName, call: Scope, names: Names): Declaration | undefined {
  if (!/^[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*$/u.test(name)) return undefined;
  const path = name.split(".");
  const home = sharedIn && scopeAt(sharedIn, origin.start);
  for (const scope of home && declaringScope(home, path[0]) ? [home, call] : [call]) {
    const found = orRefusal(() => original(names.find(path, "type", scope, origin), names));
    if (!(found instanceof Refusal)) return found;
  }
  return undefined;
}

/**
 * Follows an alias such as `type Decimal = Core.Decimal` to the declaration of the same name. A namespace re-exports a
 * type in that way, so the codec or check is meant for the original.
 */
function original([first]: Declarations, names: Names, seen = new Set<t.Node>()): Declaration {
  const { name, node, scope } = first;
  const body = node.type === "TSTypeAliasDeclaration" && !seen.has(node) ? node.typeAnnotation : undefined;
  if ((body?.type !== "TSTypeReference" && body?.type !== "TSImportType") || body.typeParameters) return first;
  const target = orRefusal(() => names.findType(body, scope, originOf(body, scope.file)));
  return target instanceof Refusal || target[0].name !== name ? first : original(target, names, seen.add(node));
}

export function hasCodecOrCheck(declaredBy: Declaration, { codecs, checks }: Evaluation): boolean {
  return (codecs.nameOf(declaredBy) ?? checks.nameOf(declaredBy)) !== undefined;
}

/**
 * Marks a type with its codec and its check. Operators still see the type itself, and the codec takes over only if the
 * whole type reaches the IR.
 */
export function withCodecAndCheck(whole: Type, declaredBy: Declaration | string, { codecs, checks }: Evaluation): Type {
  const [name, check] = [codecs.nameOf(declaredBy), checks.nameOf(declaredBy)];
  const type = name === undefined ? whole : mark(whole, (member) => ({ codec: { name, whole, inner: member.codec } }));
  return check === undefined ? type : mark(type, ({ rules = [] }) => ({ rules: [...rules, { check }] }));
}
