import * as t from "@babel/types";
import type { Exact } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import * as js from "../code/js";
import { onNewLine } from "../code/line-breaks";
import type { Helper } from "../code/module-code";
import { fingerprintOf } from "../code/tree";
import { Routine } from "../routines/routine";

/** The position of a check in the table. */
export type Row = number;

/** A check, or its row. */
export type Use = js.Expression | Row;

export type CheckMaker = (shape: Shape, table: Table) => js.Expression;

/** Checks are nested at most this deep, because Babel prints by recursion. */
const MOST_NESTED = 8;

export type Argument = js.Expression | Exact;

/** Describes a check by the helper that makes it, and the arguments of that helper. */
export interface Call {
  readonly helper: Helper;
  readonly args: readonly Argument[];
}

/** The table of checks that searches an input. It runs only after a refusal or a catch, so it is built to be small. */
export class Table {
  /** The parameter of the functions that take an entry's key. */
  readonly key: js.Identifier;
  private readonly rows: js.Expression[] = [];
  private readonly ofShapes = new Map<Shape, Row>();
  private nesting = 0;
  private readonly calls = new Map<js.Expression, Call>();
  private readonly byContent = new Map<string, Row>();

  /** The arrow functions in the checks give their parameter the name of `routine.input`. */
  constructor(
    readonly routine: Routine,
    readonly checkOf: CheckMaker,
    private readonly isSection = false,
  ) {
    this.key = routine.local("key");
  }

  /** Returns the row of a shape's check. `fill` makes the check later, so that a check can refer to itself. */
  rowOf(shape: Shape): Row {
    if (!this.ofShapes.has(shape)) this.ofShapes.set(shape, this.rows.push(js.UNDEFINED) - 1);
    return this.ofShapes.get(shape)!;
  }

  /** Returns the shape's check itself if nothing else uses it, and otherwise its row. */
  inPlace(shape: Shape): Use {
    const { plan } = this.routine;
    // A section must come out the same for every call, so it cannot depend on how often this call uses a shape.
    if (this.isSection || !plan.isUsedOnce(shape) || plan.shared.sections.has(shape) || this.nesting === MOST_NESTED)
      return this.rowOf(shape);
    this.nesting++;
    const check = this.checkOf(shape, this);
    this.nesting--;
    return check;
  }

  check(helper: Helper, ...args: readonly Argument[]): js.Expression {
    const given = args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1);
    const literals = given.map((one) => (typeof one === "object" && one !== null ? one : js.literal(one)));
    return this.standsFor({ helper, args }, this.routine.help(helper, ...literals));
  }

  /** Returns a helper that is itself a check, rather than a function that makes a check. */
  helper(helper: Helper): js.Expression {
    return this.standsFor({ helper, args: [] }, this.routine.module.helper(helper));
  }

  /** Records that `check` behaves like the check that `call` would make, which unrolling needs. Returns `check`. */
  standsFor(call: Call, check: js.Expression): js.Expression {
    this.calls.set(check, call);
    return check;
  }

  callOf(check: js.Expression): Call | undefined {
    return this.calls.get(check);
  }

  checkAt(use: Use): js.Expression {
    return typeof use === "number" ? this.rows[use] : use;
  }

  /** Adds a check that belongs to no shape, and returns its row. Identical checks share a row. */
  add(check: Use): Row {
    if (typeof check === "number") return check;
    const content = fingerprintOf(check).text;
    if (!this.byContent.has(content)) this.byContent.set(content, this.rows.push(check) - 1);
    return this.byContent.get(content)!;
  }

  list(checks: readonly Use[]): js.Expression {
    return js.list(checks.map((one) => (typeof one === "number" ? js.literal(one) : one)));
  }

  /** Builds a function that takes the input and returns `body`. */
  lambda(body: js.Expression): js.Expression {
    return js.lambda([this.routine.input], body);
  }

  /** Makes all the checks, with that of `root` first. */
  fill(root: Shape): this {
    this.rowOf(root);
    for (const [shape, row] of this.ofShapes) {
      const isApart = (row > 0 || !this.isSection) && this.routine.plan.shared.sections.has(shape);
      this.rows[row] = isApart ? this.sectionOf(shape) : this.checkOf(shape, this);
    }
    return this;
  }

  /** Builds `self.checks ??= […]`, which makes the table at its first use and keeps it on the function `self`. */
  keptOn(self: js.Identifier): js.Expression {
    return t.assignmentExpression("??=", js.get(self, "checks"), js.list(this.labelledRows()));
  }

  private labelledRows(): js.Expression[] {
    const nouns = new Map([...this.ofShapes].map(([shape, row]) => [row, ` ${this.routine.plan.nounOf(shape)}`]));
    return this.rows.map((check, row) =>
      onNewLine(t.addComment({ ...check }, "leading", ` ${row}${nouns.get(row) ?? ""} `)),
    );
  }

  /** Returns the name of a function that checks the shape with a table of its own, which is called a section. */
  private sectionOf(shape: Shape): js.Identifier {
    const { plan, unit } = this.routine;
    const write = (id: js.Identifier): t.FunctionDeclaration => {
      const routine = new Routine(unit, ["wire", "at", "key"]);
      const checks = new Table(routine, this.checkOf, true).fill(shape).keptOn(id);
      return routine.declaration(id, [js.run(routine.help("checkBy", checks, ...routine.params))]);
    };
    return unit.functionFor(shape, this.checkOf, () => `check${plan.nounOf(shape)}`, write);
  }
}

/** Returns a row that refuses every value, with `expected` in its issue. */
export function mismatchRow(expected: string, table: Table): Row {
  return table.add(mismatchCheck(expected, table));
}

export function mismatchCheck(expected: string, table: Table): js.Expression {
  return table.check("valueCheck", js.arrow([], js.FALSE), expected);
}
