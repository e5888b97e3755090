import type * as t from "@babel/types";
import type { Shape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { ModuleCode } from "../code/module-code";
import { collectNames } from "../code/tree";
import type { Plan } from "../plan/plan";
import type { Routine, Task } from "./routine";

/** The functions of one call of the macro. */
export class Unit {
  readonly codecs = new Map<string, js.Identifier>();
  /** Where unknown values are reported: the callback, and a count of how often a catch-all has taken one. */
  readonly reporting?: { readonly callback: js.Identifier; readonly count: js.Identifier };
  private readonly functions = new Map<object, Map<unknown, js.Identifier>>();
  private readonly writers = new Map<string, () => t.FunctionDeclaration>();

  constructor(
    readonly module: ModuleCode,
    readonly plan: Plan,
    readonly bodyOf: (task: Task, shape: Shape, routine: Routine) => js.Statement[],
  ) {
    if (plan.reportsUnknown)
      this.reporting = {
        callback: module.names.declaration("onUnknown"),
        count: module.names.declaration("caughtCount"),
      };
  }

  variables(options: js.Identifier): js.Statement[] {
    const codecs = [...this.codecs].map(([name, codec]) =>
      js.declare("const", codec, js.member(js.member(options, "codecs"), name)),
    );
    if (!this.reporting) return codecs;
    return [
      ...codecs,
      js.declare("const", this.reporting.callback, js.member(options, "onUnknown")),
      js.declare("let", this.reporting.count, js.literal(0)),
    ];
  }

  /** The function for `subject` and `purpose`. Its body is written later, so that no depth of types ends the stack. */
  functionFor(
    subject: object,
    purpose: unknown,
    name: () => string | js.Identifier,
    write: (id: js.Identifier) => t.FunctionDeclaration,
  ): js.Identifier {
    const known = this.functions.get(subject) ?? new Map<unknown, js.Identifier>();
    this.functions.set(subject, known);
    if (!known.has(purpose)) {
      const wish = name();
      const id = typeof wish === "string" ? this.module.names.declaration(wish) : wish;
      known.set(purpose, id);
      this.writers.set(id.name, () => write(id));
    }
    return known.get(purpose)!;
  }

  /** Writes the functions that `roots` lead to. Those of one shape stand together. */
  declarations(roots: readonly t.Node[]): t.FunctionDeclaration[] {
    const names = new Set<string>();
    for (const root of roots) collectNames(root, names);
    const written = new Map<string, t.FunctionDeclaration>();
    for (const name of names) {
      const declaration = this.writers.get(name)?.();
      if (!declaration) continue;
      written.set(name, declaration);
      collectNames(declaration, names);
    }
    return [...this.functions.values()].flatMap((ids) =>
      [...ids.values()].flatMap(({ name }) => written.get(name) ?? []),
    );
  }
}
