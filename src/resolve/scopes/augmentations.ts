import type * as t from "@babel/types";
import { orRefusal } from "../types/interruptions";
import { innerScope, isModule } from "./bind";
import { isLibrary } from "./library";
import type { Modules } from "./modules";
import type { Declarations, Names } from "./names";

const MERGING = /^(?:TSInterface|TSEnum|TSModule|Class)Declaration$/;

/** What the project's `declare module` blocks add to modules that have a file of their own. */
export class Augmentations {
  private readonly merged = new Map<t.Node, Declarations>();

  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
  ) {}

  /** Adds the declarations that augment an interface, class, enum or namespace, through any module that exports it. */
  merge(found: Declarations): Declarations {
    const [{ name, node, scope }] = found;
    const { file, exports } = scope;
    if (!MERGING.test(node.type) || exports.isEmpty || isLibrary(file) || !isModule(file)) return found;
    let added = this.merged.get(node);
    if (!added) {
      // Resolving a block's module may lead back here, and the empty entry ends that recursion.
      this.merged.set(node, []);
      added = this.declaring(name, (module) => this.names.memberOf(module, name).some((each) => each.node === node));
      this.merged.set(node, added);
    }
    return added.length > 0 ? [...new Set([...found, ...added])] : found;
  }

  /** Finds the declarations that augmentations add to a module, for a name that the module itself does not export. */
  addedTo(owner: Declarations, name: string): Declarations {
    return this.declaring(name, (module) => module[0].node === owner[0].node);
  }

  private declaring(name: string, isTarget: (module: Declarations) => boolean): Declarations {
    return this.modules.augmentations().flatMap(({ node, scope }) => {
      const declared = innerScope(node, scope).exports.get(name);
      const applies = declared && orRefusal(() => isTarget(this.names.module(node.id as t.StringLiteral, scope)));
      return declared && applies === true ? this.names.follow(declared) : [];
    });
  }
}
