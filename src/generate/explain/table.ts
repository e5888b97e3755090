import * as t from "@babel/types";
import type { Exact } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { Helper } from "../code/module-code";
import { signatureOf } from "../code/tree";
import type { Routine } from "../routines/routine";

/** The position of a check in the table. */
export type Row = number;

type Argument = js.Expression | Exact;

/** The checks that search an input. They run only after a refusal or a catch, so they are kept small and not fast. */
export class Table {
  /** The parameter of the functions that take an entry's key. */
  readonly key: js.Identifier;
  private readonly rows: js.Expression[] = [];
  private readonly ofShapes = new Map<Shape, Row>();
  private readonly byContent = new Map<string, Row>();

  /** The checks' own functions take their input under the name of `routine`'s. */
  constructor(readonly routine: Routine) {
    this.key = routine.local("key");
  }

  /** A shape's check is made later, so that it can refer to itself. */
  rowOf(shape: Shape): Row {
    if (!this.ofShapes.has(shape)) this.ofShapes.set(shape, this.rows.push(js.UNDEFINED) - 1);
    return this.ofShapes.get(shape)!;
  }

  check(helper: Helper, ...args: readonly Argument[]): js.Expression {
    const given = args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1);
    return this.routine.help(
      helper,
      ...given.map((one) => (typeof one === "object" && one !== null ? one : js.literal(one))),
    );
  }

  /** A row for a check that is no shape's own. */
  add(check: js.Expression): Row {
    const content = signatureOf(check);
    if (!this.byContent.has(content)) this.byContent.set(content, this.rows.push(check) - 1);
    return this.byContent.get(content)!;
  }

  /** A function of the input. */
  lambda(body: js.Expression): js.Expression {
    const { input } = this.routine;
    const isCall =
      t.isCallExpression(body) &&
      t.isIdentifier(body.callee) &&
      body.arguments.length === 1 &&
      body.arguments[0] === input;
    return isCall ? (body.callee as js.Expression) : js.arrow([input], body);
  }

  /** The table, with the check of `root` first. */
  finish(root: Shape, checkOf: (shape: Shape, table: Table) => js.Expression): js.Expression {
    this.rowOf(root);
    for (const [shape, row] of this.ofShapes) this.rows[row] = checkOf(shape, this);
    const nouns = new Map([...this.ofShapes].map(([shape, row]) => [row, ` ${this.routine.plan.nounOf(shape)}`]));
    return js.list(
      this.rows.map((check, row) => t.addComment({ ...check }, "leading", ` ${row}${nouns.get(row) ?? ""} `)),
    );
  }
}

/** A row that refuses whatever it is given. */
export function mismatchRow(expected: string, table: Table): Row {
  return table.add(table.check("valueCheck", js.arrow([], js.FALSE), expected));
}
