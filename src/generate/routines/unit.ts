import type * as t from "@babel/types";
import { charge } from "../../ir/budget";
import { reachable, reversed } from "../../ir/graph";
import type { Composite } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { ModuleCode } from "../code/module-code";
import { fingerprintOf, type Fingerprint } from "../code/tree";
import type { Plan } from "../plan/plan";
import type { Routine, Task } from "./routine";

export interface Declarations {
  /** The functions that can stand at the top of the module. */
  readonly free: readonly t.FunctionDeclaration[];
  /** Those that need the call's variables, or call one that does. */
  readonly bound: readonly t.FunctionDeclaration[];
}

/** The functions of one call of the macro. */
export class Unit {
  /** The variables that functions have asked for, by what they hold. */
  private readonly held = new Map<string, { id: js.Identifier; value: (options: js.Identifier) => js.Expression }>();
  /** Where unknown values are reported: a count of how often a catch-all has taken one, and the call's own callback. */
  readonly reporting?: { readonly count: js.Identifier; readonly callback?: js.Identifier };
  private readonly functions = new Map<object, Map<unknown, js.Identifier>>();
  private readonly writers = new Map<string, () => t.FunctionDeclaration>();

  constructor(
    readonly module: ModuleCode,
    readonly plan: Plan,
    readonly bodyOf: (task: Task, shape: Composite, routine: Routine) => js.Statement[],
    private readonly takesOptions: boolean,
  ) {
    if (plan.reportsUnknown)
      this.reporting = {
        ...(plan.hasOnUnknown && { callback: this.option("onUnknown", "onUnknown") }),
        count: module.names.declaration("caughtCount"),
      };
  }

  /** A variable for what the call's options have at `path`. */
  option(wish: string, ...path: string[]): js.Identifier {
    return this.variable(JSON.stringify(path), wish, (options) => path.reduce<js.Expression>(js.get, options));
  }

  /** The variable that says how a converter with checks is reading. runtime/user-checks.ts describes it. */
  mode(): js.Identifier {
    return this.variable("mode", "readingMode", () => js.object({ isLenient: js.FALSE, seen: js.UNDEFINED }));
  }

  /** The variable that says whether JSON text is being read. runtime/json-text.ts describes it. */
  textMode(): js.Identifier {
    if (!this.takesOptions) return this.module.helper("TEXT_MODE");
    return this.variable("text mode", "textMode", () => js.object({ isOn: js.FALSE }));
  }

  private variable(key: string, wish: string, value: (options: js.Identifier) => js.Expression): js.Identifier {
    if (!this.held.has(key)) this.held.set(key, { id: this.module.names.declaration(wish), value });
    return this.held.get(key)!.id;
  }

  variables(options: js.Identifier): js.Statement[] {
    const constants = Array.from(this.held.values(), ({ id, value }) => js.declare("const", id, value(options)));
    return this.reporting ? [...constants, js.declare("let", this.reporting.count, js.literal(0))] : constants;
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
      charge(1000);
      const wish = name();
      const id = typeof wish === "string" ? this.module.names.declaration(wish) : wish;
      known.set(purpose, id);
      this.writers.set(id.name, () => write(id));
    }
    return known.get(purpose)!;
  }

  /** Writes the functions that `roots` lead to. Those of one shape stand together. */
  declarations(roots: readonly t.Node[]): Declarations {
    const entries = new Set(roots.flatMap((root) => fingerprintOf(root, (use) => this.writers.has(use)).uses));
    const names = new Set(entries);
    const written = new Map<string, t.FunctionDeclaration>();
    const fingerprints = new Map<string, Fingerprint>();
    for (const name of names) {
      const declaration = this.writers.get(name)?.();
      if (!declaration) continue;
      const variables = new Set(this.variableNames());
      const fingerprint = fingerprintOf(declaration, (use) => this.writers.has(use) || variables.has(use));
      written.set(name, declaration);
      fingerprints.set(name, fingerprint);
      for (const use of fingerprint.uses) names.add(use);
    }

    const graph = new Map(Array.from(names, (name) => [name, fingerprints.get(name)?.uses ?? []]));
    const bound = reachable(reversed(graph), this.variableNames());
    // The caller has the entries by their names.
    this.module.twins.add(
      new Map([...fingerprints].filter(([name]) => !entries.has(name))),
      (name) => !bound.has(name),
    );
    const kept = [...this.functions.values()].flatMap((ids) =>
      [...ids.values()].flatMap(({ name }) => (this.module.twins.replacementOf(name) ? [] : (written.get(name) ?? []))),
    );
    return {
      free: kept.filter(({ id }) => !bound.has(id!.name)),
      bound: kept.filter(({ id }) => bound.has(id!.name)),
    };
  }

  private variableNames(): string[] {
    const constants = Array.from(this.held.values(), ({ id }) => id.name);
    return this.reporting ? [...constants, this.reporting.count.name] : constants;
  }
}
