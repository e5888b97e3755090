// Prints the checks of a small table as straight-line code, which runs several times as fast. Each printer here must
// find the same faults as the helper of the same name in runtime/. A table that has any other check stays a table.
import * as t from "@babel/types";
import { groupsOf } from "../../ir/groups";
import { isInherited } from "../../ir/normal/presence";
import * as js from "../code/js";
import type { Helper } from "../code/module-code";
import { copyTree, fingerprintOf } from "../code/tree";
import type { Routine } from "../routines/routine";
import { isArray, isRecord } from "../shapes/access";
import { isOneOf } from "../shapes/scalars";
import type { Argument, Table, Use } from "./table";

/** Past this many checks, the code would be much larger than the table. */
const MOST_CHECKS = 60;

/** The limit on unrolled checks for a whole module. A search that would pass the limit keeps its table. */
const MOST_CHECKS_IN_MODULE = 120;

/** A search stops at this many findings. The number must match `isFull` in runtime/places.ts. */
const MOST_FINDINGS = 100;

/** A field's key, or the variable that holds an item's index or an entry's key. */
export type Step = string | { readonly variable: js.Identifier; readonly isIndex: boolean };

/** A value inside the input, and the path to it. */
export interface Site {
  readonly value: js.Identifier;
  readonly path: readonly Step[];
  /** Whether the code around has made sure that the value is an object. */
  readonly isObject?: boolean;
}

/** Builds the code that records the findings of a search. */
export interface Collector {
  /** The variable that holds the list of findings. */
  readonly list: js.Identifier;
  readonly report: (site: Site, expected: string, name?: string) => js.Statement[];
  /** Reports a `Promise`, a `Map` or the like that was given in place of an object. */
  readonly reportHidden: (site: Site) => js.Statement[];
  /** Reports a value that the catch-all called `name` took. */
  readonly caught: (site: Site, name: string) => js.Statement[];
}

type Print = (args: readonly Argument[], site: Site, unrolling: Unrolling) => js.Statement[];

/** Returns straight-line code for the table's first check, or `undefined` if the table cannot be unrolled. */
export function unroll(table: Table, collector: Collector): js.Statement[] | undefined {
  const unrolling = new Unrolling(table, collector);
  const statements = unrolling.run(0, { value: table.routine.input, path: [] });
  const { module } = table.routine;
  if (unrolling.hasFailed || module.unrolledChecks + unrolling.count > MOST_CHECKS_IN_MODULE) return undefined;
  module.unrolledChecks += unrolling.count;
  return [js.declare("let", collector.list, js.list([])), ...statements];
}

class Unrolling {
  hasFailed = false;
  readonly routine: Routine;
  count = 0;

  constructor(
    private readonly table: Table,
    readonly collector: Collector,
  ) {
    this.routine = table.routine;
  }

  run(use: Argument, site: Site): js.Statement[] {
    if (this.hasFailed) return [];
    const check = this.table.checkAt(use as Use);
    if (t.isArrowFunctionExpression(check) && check.body === js.UNDEFINED) return [];
    const call = this.table.callOf(check);
    const print = call && call.helper !== "valueOf" && PRINTERS[call.helper];
    return print && ++this.count <= MOST_CHECKS ? print(call.args, site, this) : this.fail();
  }

  /** Prints a check on a part of the value. The part gets a variable, unless the check prints no code. */
  runOn(use: Argument, part: js.Expression, words: string, path: readonly Step[], isOptional = false): js.Statement[] {
    const value = this.routine.local(words);
    const statements = js.when(isOptional ? js.not(js.is(value, undefined)) : js.TRUE, this.run(use, { value, path }));
    return statements.length === 0 ? [] : [js.declare("const", value, part), ...statements];
  }

  /** Prints the checks that `row` chooses between. `row` is an expression that gives a row, or `undefined` for none. */
  runChosen(row: js.Expression, site: Site): js.Statement[] {
    if (t.isNumericLiteral(row)) return this.run(row.value, site);
    if (t.isIdentifier(row, { name: "undefined" })) return [];
    if (!t.isConditionalExpression(row)) return this.fail();
    const isObject = site.isObject || js.areSame(row.test, isRecord(site.value, this.routine));
    return js.when(
      row.test,
      this.runChosen(row.consequent, { ...site, isObject }),
      this.runChosen(row.alternate, site),
    );
  }

  /** Prints the statements of `inside` for a value that is an object, and a report for any other value. */
  inObject(site: Site, inside: (site: Site) => js.Statement[]): js.Statement[] {
    const statements = inside({ ...site, isObject: true });
    if (site.isObject) return statements;
    return js.when(isRecord(site.value, this.routine), statements, this.collector.report(site, "an object"));
  }

  fail(): js.Statement[] {
    this.hasFailed = true;
    return [];
  }
}

/** Builds a call of `callee`. An arrow function is inlined, so `(x) => x > 0` applied to `item` gives `item > 0`. */
function applied(callee: Argument, ...args: readonly js.Identifier[]): js.Expression {
  const arrow = callee as js.Expression;
  if (!t.isArrowFunctionExpression(arrow)) return js.call(arrow, ...args);
  const names = new Map(arrow.params.map((param, index) => [(param as js.Identifier).name, args[index]]));
  return t.isBooleanLiteral(arrow.body) ? arrow.body : copyTree(arrow.body as js.Expression, (name) => names.get(name));
}

function pairsIn(args: readonly Argument[]): [Argument, Argument][] {
  return args.flatMap((first, index) => (index % 2 === 0 ? [[first, args[index + 1]]] : []));
}

const valueCheck: Print = ([fits, expected, name], site, { collector }) =>
  js.when(js.not(applied(fits, site.value)), collector.report(site, expected as string, name as string | undefined));

const literalsCheck: Print = ([list, name], site, { collector, routine }) => {
  const values = (list as t.ArrayExpression).elements.map((element) => js.constantOf(element as js.Expression));
  const expected = values.map((value) => JSON.stringify(value)).join(" | ");
  const isOther = js.not(isOneOf(site.value, values, "values", routine));
  return js.when(isOther, collector.report(site, expected, name as string | undefined));
};

const recordCheck: Print = (args, outer, unrolling) =>
  unrolling.inObject(outer, (site) =>
    pairsIn(args).flatMap(([key, use]) => {
      if (typeof key !== "string") return unrolling.run(use, site);
      const isOptional = typeof use === "number" && use < 0;
      return unrolling.runOn(isOptional ? ~use : use, js.get(site.value, key), key, [...site.path, key], isOptional);
    }),
  );

const arrayCheck: Print = ([use, expected = "an array"], site, unrolling) => {
  const { routine, collector } = unrolling;
  const index = routine.local("index");
  const body = unrolling.runOn(use, js.get(site.value, index), "item", [
    ...site.path,
    { variable: index, isIndex: true },
  ]);
  const goesOn = js.and(js.binary(index, "<", js.get(site.value, "length")), js.not(isFull(collector)));
  const loop = t.forStatement(
    js.declare("let", index, js.literal(0)),
    goesOn,
    js.increment(index),
    t.blockStatement(body),
  );
  return js.when(
    isArray(site.value, routine),
    body.length > 0 ? [loop] : [],
    collector.report(site, expected as string),
  );
};

const entriesCheck: Print = ([rowFor], site, unrolling) => {
  const { routine, collector } = unrolling;
  const [key, value] = ["key", "item"].map((name) => routine.local(name));
  const checks = unrolling.runChosen(applied(rowFor, key, site.value), {
    value,
    path: [...site.path, { variable: key, isIndex: false }],
  });
  const start = [
    ...js.when(isFull(collector), [t.breakStatement()]),
    js.declare("const", value, js.get(site.value, key)),
  ];
  return checks.length === 0 ? [] : js.forOf(key, routine.builtin("Object", "keys", site.value), [...start, ...checks]);
};

function isFull({ list }: Collector): js.Expression {
  return js.binary(js.get(list, "length"), ">=", js.literal(MOST_FINDINGS));
}

const tagCheck: Print = ([key, otherwise, ...cases], outer, unrolling) => {
  if (typeof key !== "string" || isInherited(key)) return unrolling.fail();
  const { routine } = unrolling;
  const tag = routine.local("tag");
  const groups = groupsOf(pairsIn(cases), ([, use]) =>
    typeof use === "number" ? use : fingerprintOf(use as t.Node).text,
  );
  return unrolling.inObject(outer, (site) => {
    const branches = groups.map((group) => ({
      values: group.map(([value]) => js.constantOf(value as js.Expression)),
      body: unrolling.run(group[0][1], site),
    }));
    const busyFirst = branches.toSorted((one, other) => Math.sign(other.body.length) - Math.sign(one.body.length));
    const chain = busyFirst.reduceRight(
      (later, { values, body }) => js.when(isOneOf(tag, values, "tags", routine), body, later),
      unrolling.run(otherwise, site),
    );
    return chain.length === 0 ? [] : [js.declare("const", tag, js.get(site.value, key)), ...chain];
  });
};

const wrongKeyCheck: Print = ([key, expected, name], site, unrolling) => {
  if (typeof key !== "string" || isInherited(key)) return unrolling.fail();
  const value = unrolling.routine.local(key);
  const report = unrolling.collector.report({ value, path: [...site.path, key] }, expected as string, name as string);
  return [js.declare("const", value, js.get(site.value, key)), ...report];
};

const nullishCheck: Print = ([use, scalarUse, ...refused], site, unrolling) => {
  const refusedValues = refused.map((value) => js.constantOf(value as js.Expression));
  const taken = [null, undefined].filter((value) => !refusedValues.includes(value));
  const checks = unrolling.run(use, site);
  const byKind =
    scalarUse === undefined ? checks : js.when(js.isType(site.value, "object"), checks, unrolling.run(scalarUse, site));
  return js.when(js.not(isOneOf(site.value, taken, "", unrolling.routine)), byKind);
};

const nullsCheck: Print = ([keys, fields, use], { value, path }, unrolling) => {
  const { routine } = unrolling;
  const without = routine.help("withoutNulls", value, keys as js.Expression, fields as js.Expression);
  return unrolling.runOn(use, js.choose(isRecord(value, routine), without, value), "present", path);
};

const serialCheck: Print = (uses, site, unrolling) => {
  const count = unrolling.routine.local("count");
  const length = js.get(unrolling.collector.list, "length");
  const [first, ...later] = uses.map((use) => unrolling.run(use, site));
  return [
    js.declare("const", count, length),
    ...first,
    ...later.flatMap((checks) => js.when(js.binary(length, "===", count), checks)),
  ];
};

// `valueOf` is the name of a helper, but every object inherits that key. So it must not be looked up here.
const PRINTERS: Partial<Record<Exclude<Helper, "valueOf">, Print>> = {
  valueCheck,
  literalsCheck,
  recordCheck,
  arrayCheck,
  entriesCheck,
  tagCheck,
  wrongKeyCheck,
  nullishCheck,
  nullsCheck,
  serialCheck,
  optionalCheck: ([use], site, unrolling) => js.when(js.not(js.is(site.value, undefined)), unrolling.run(use, site)),
  // The quick test only lets a table skip its slower checks, so straight-line code leaves it out.
  testedCheck: ([, use], site, unrolling) => unrolling.run(use, site),
  chosenCheck: ([rowFor], site, unrolling) => unrolling.runChosen(applied(rowFor, site.value), site),
  caughtCheck: ([name, keyAs], site, unrolling) =>
    keyAs === undefined ? unrolling.collector.caught(site, name as string) : unrolling.fail(),
  checkPlain: (_, site, { routine, collector }) =>
    js.when(routine.help("hidesContent", site.value), collector.reportHidden(site)),
};
