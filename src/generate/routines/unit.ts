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
  /** The functions that can be declared at the top level of the module. */
  readonly free: readonly t.FunctionDeclaration[];
  /** The functions that use the call's variables, directly or through another function. They go in the factory. */
  readonly bound: readonly t.FunctionDeclaration[];
}

/** Collects the functions and variables that are generated for one call of the macro. */
export class Unit {
  /** The variables that generated functions use, keyed by what each variable holds. */
  private readonly held = new Map<string, { id: js.Identifier; value: (options: js.Identifier) => js.Expression }>();
  /**
   * Is set only if unknown values are reported. `count` is the variable that counts the values that catch-alls take,
   * and `callback` holds the call's own `onUnknown`.
   */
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

  /** Returns the variable that holds the option at `path`, such as `options.codecs.Money`. */
  option(wish: string, ...path: string[]): js.Identifier {
    return this.variable(JSON.stringify(path), wish, (options) => path.reduce<js.Expression>(js.get, options));
  }

  /** Returns the variable that holds the reading mode of a converter with `checks`. See runtime/user-checks.ts. */
  mode(): js.Identifier {
    return this.variable("mode", "readingMode", () => js.object({ isLenient: js.FALSE, seen: js.UNDEFINED }));
  }

  /** Returns the variable that says whether JSON text is being read. See runtime/json-text.ts. */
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

  /**
   * Returns the name of the function for `subject` and `purpose`, and registers the function on first use. Its body is
   * built later, so that a deeply nested type cannot overflow the compiler's stack.
   */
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

  /** Builds every function that `roots` use, directly or not. The functions of one shape come out together. */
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
    // The caller refers to the entry points by name, so they must not be replaced by twins.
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
