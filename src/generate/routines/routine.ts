import * as t from "@babel/types";
import type { Composite, Shape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { Helper, ModuleCode } from "../code/module-code";
import { spell } from "../code/names";
import type { Plan } from "../plan/plan";
import type { Unit } from "./unit";

/**
 * One kind of generated function, such as a reader or a test. A shape gets at most one function of each kind, and only
 * once some code calls it.
 */
export interface Task {
  readonly name: (noun: string) => string;
  readonly params: readonly string[];
  /** Builds the first statements of a function that counts depth. `isTooDeep` tests for a depth past the limit. */
  readonly limit: (isTooDeep: js.Expression, routine: Routine) => js.Statement[];
  /** The helper that wraps each call of a memoized union's function. */
  readonly memo?: Helper;
}

/** A generated function while it is being built: its parameters, its local names, and the calls that it can make. */
export class Routine {
  readonly params: readonly js.Identifier[];
  /** The extra parameters that functions pass on: `depth` in a cycle of shapes, and `seen` for memoized results. */
  readonly context: readonly js.Identifier[];
  private readonly locals = new Set<string>();

  constructor(
    readonly unit: Unit,
    params: readonly string[],
    private readonly owner?: Shape,
  ) {
    const { plan } = unit;
    const context =
      owner && plan.carriesMemo(owner) ? ["depth", "seen"] : owner && plan.cycleOf(owner) ? ["depth"] : [];
    this.params = params.map((name) => this.local(name));
    this.context = context.map((name) => this.local(name));
  }

  get input(): js.Identifier {
    return this.params[0];
  }

  /** Whether the function belongs to no shape. Entry points such as `fromJs` are such functions. */
  get isEntry(): boolean {
    return !this.owner;
  }

  get plan(): Plan {
    return this.unit.plan;
  }

  get module(): ModuleCode {
    return this.unit.module;
  }

  local(words: string): js.Identifier {
    return this.module.names.local(spell(words, "camelCase"), this.locals);
  }

  help(helper: Helper, ...args: readonly js.Expression[]): js.Expression {
    return js.call(this.module.helper(helper), ...args);
  }

  /** Builds a call of a global's method, such as `Array.isArray(…)`. */
  builtin(global: string, name: string, ...args: readonly js.Expression[]): js.Expression {
    return js.method(this.module.global(global), name, ...args);
  }

  codec(name: string): js.Identifier {
    return this.unit.option(`${spell(name, "camelCase")}Codec`, "codecs", name);
  }

  userCheck(name: string): js.Identifier {
    return this.unit.option(`${spell(name, "camelCase")}OwnCheck`, "checks", name);
  }

  /**
   * Builds a call that reads `wire` with the named codec. If the codec is itself a converter, each value that its
   * catch-alls take is counted as caught by this converter.
   */
  readByCodec(name: string, wire: js.Expression): js.Expression {
    const { unit } = this;
    const count = unit.reporting?.count;
    if (!count) return js.method(this.codec(name), "fromJs", wire);
    const write = (id: js.Identifier): t.FunctionDeclaration =>
      new Routine(unit, []).declaration(id, [js.run(js.increment(count))]);
    return this.help(
      "readQuietly",
      this.codec(name),
      wire,
      unit.functionFor(count, "count", () => "countCatch", write),
    );
  }

  call(task: Task, shape: Composite, ...args: readonly js.Expression[]): js.Expression {
    const callee = this.functionOf(task, shape);
    const all = [...args, ...this.contextFor(shape)];
    return task.memo && this.plan.isMemoized(shape) ? this.help(task.memo, callee, ...all) : js.call(callee, ...all);
  }

  /**
   * Moves part of the work on `union` into a separate function, and returns its name. That function takes the input,
   * then the parameters in `more`, then `context`.
   */
  piece(
    union: Shape,
    purpose: string,
    name: string,
    body: (routine: Routine) => js.Statement[],
    more: readonly string[] = [],
  ): js.Identifier {
    const write = (id: js.Identifier): t.FunctionDeclaration => {
      const routine = new Routine(this.unit, [this.input.name, ...more], this.owner);
      return routine.declaration(id, body(routine));
    };
    // An entry point has no `context` to pass on, so it cannot share a piece with the union's own functions.
    return this.unit.functionFor(this.owner ?? union, this.owner ? purpose : `entry's ${purpose}`, () => name, write);
  }

  declaration(id: js.Identifier, body: readonly js.Statement[]): t.FunctionDeclaration {
    return t.functionDeclaration(id, [...this.params, ...this.context], t.blockStatement(js.tidy(body)));
  }

  functionOf(task: Task, shape: Composite): js.Identifier {
    const { plan, unit } = this;
    const write = (id: js.Identifier): t.FunctionDeclaration => {
      const routine = new Routine(unit, task.params, shape);
      const isTooDeep = (): js.Expression =>
        js.binary(js.increment(routine.context[0]), ">", js.literal(plan.maxDepth));
      const limit = plan.countsDepth(shape) ? task.limit(isTooDeep(), routine) : [];
      return routine.declaration(id, [...limit, ...unit.bodyOf(task, shape, routine)]);
    };
    return unit.functionFor(shape, task, () => task.name(plan.nounOf(shape)), write);
  }

  private contextFor(callee: Shape): readonly js.Expression[] {
    const { plan, owner, context } = this;
    const cycle = plan.cycleOf(callee);
    const depth = cycle && owner && cycle === plan.cycleOf(owner) ? context[0] : js.literal(0);
    if (plan.carriesMemo(callee)) return [depth, context[1] ?? js.construct(this.module.global("Map"))];
    return cycle ? [depth] : [];
  }
}
