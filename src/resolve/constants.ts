// Finds the initializer of a `const`, in this file or an imported one. Calls use such constants to share options.
import type * as t from "@babel/types";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { Reader, type Dependencies } from "./files/reader";
import { originOf, type SourceFile } from "./files/source-file";
import { scopeAt } from "./scopes/bind";
import { Modules } from "./scopes/modules";
import { Names, type Declarations } from "./scopes/names";
import { hasMeaning, type Declaration } from "./scopes/scope";
import { dottedName } from "./scopes/syntax";
import { orRefusal, Refusal } from "./types/interruptions";

/** A node, and the file that contains it. */
export interface Syntax<Node extends t.Node = t.Node> {
  readonly node: Node;
  readonly file: SourceFile;
}

/** For `shared.API.codecs`, where `shared` is a module, `value` is `API`'s initializer and `keys` is `["codecs"]`. */
export interface Constant {
  readonly value: Syntax;
  readonly keys: readonly string[];
}

export class Constants {
  private readonly reader: Reader;
  private readonly names: Names;

  constructor(file: SourceFile) {
    this.reader = new Reader(file);
    this.names = new Names(new Modules(this.reader));
  }

  /** Finds the constant that an expression names, if any. Returns a diagnostic if an import cannot be followed. */
  find({ node, file }: Syntax): Constant | Diagnostic | undefined {
    const [head, ...keys] = dottedName(node) ?? [];
    if (head === undefined) return undefined;
    const scope = scopeAt(file, node.start!);
    const found = orRefusal(() => this.inside(this.names.lookUp(head, "value", scope), keys));
    if (!(found instanceof Refusal)) return found;
    return { ...found.failure.problem, origin: found.failure.origin, related: originOf(node, file) };
  }

  dependencies(): Dependencies {
    return this.reader.dependencies();
  }

  private inside(owner: Declarations, keys: readonly string[]): Constant | undefined {
    const members = keys.length > 0 ? this.names.memberOf(owner, keys[0]) : [];
    if (members.length > 0) return this.inside(members, keys.slice(1));
    const declaration = owner.find((each) => hasMeaning(each, "value"));
    const node = declaration && initializerOf(declaration);
    return node ? { value: { node, file: declaration.scope.file }, keys } : undefined;
  }
}

function initializerOf({ name, node, within }: Declaration): t.Node | null | undefined {
  if (node.type === "VariableDeclarator") return (within as t.VariableDeclaration).kind === "const" ? node.init : null;
  // `export default { … }` is declared by its expression.
  return name === "default" && node.type !== "Program" ? node : null;
}
