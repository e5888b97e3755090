import { parse } from "@babel/parser";
import * as t from "@babel/types";
import { charge } from "../../ir/budget";
import type { Exact } from "../../ir/normal/extent";
import { RUNTIME } from "./embedded";
import * as js from "./js";
import { breakLongLines } from "./line-breaks";
import { Names, spell } from "./names";
import { copyTree } from "./tree";
import { Twins } from "./twins";

/** What generated code must know of the module that it is placed in. */
export interface ModuleScope {
  /** Names that a generated declaration must not take. */
  readonly taken: Pick<ReadonlySet<string>, "has">;
  /** Names declared at the top level, types and imports too. A global among them is reached through `globalThis`. */
  readonly declared: Pick<ReadonlySet<string>, "has">;
}

export type Helper = keyof typeof RUNTIME;

const parsedHelpers = new Map<Helper, t.Statement>();

/** The declarations that one module gains. Helpers, constants and like functions are shared by all its calls. */
export class ModuleCode {
  readonly names: Names;
  readonly twins = new Twins();
  /** How many checks have been printed as straight-line code. */
  unrolledChecks = 0;
  private readonly shared: (readonly [t.Identifier, t.Statement])[] = [];
  private readonly used = new Set<string>();
  /** For each call, its declarations. */
  private readonly own: (readonly t.Statement[])[] = [];
  private readonly helpers = new Map<Helper, t.Identifier>();
  /** The names of the shared constants, those of helpers too. */
  private readonly values = new Set<string>();
  private readonly constants = new Map<string, t.Identifier>();

  /**
   * `mayRunEarly` says that code may be called before the module has run, as a function can in an import cycle.
   * `isLarge` says that the commonest tests of fields are calls of helpers.
   */
  constructor(
    private readonly scope: ModuleScope,
    private readonly mayRunEarly: boolean,
    readonly isLarge: boolean,
  ) {
    this.names = new Names(scope.taken);
  }

  global(name: string): t.Expression {
    if (!this.scope.declared.has(name)) return t.identifier(name);
    return js.get(t.identifier("globalThis"), name);
  }

  helper(name: Helper): t.Identifier {
    let id = this.helpers.get(name);
    if (!id) {
      id = this.names.declaration(name);
      this.helpers.set(name, id);
      this.share(id, this.copyHelper(name, id));
    }
    return id;
  }

  list(noun: string, values: readonly Exact[]): t.Identifier {
    return this.constant(noun, ["list", ...values], () => js.list(values.map(js.literal)));
  }

  set(noun: string, values: readonly Exact[]): t.Identifier {
    const make = (): t.Expression => js.pure(js.construct(this.global("Set"), js.list(values.map(js.literal))));
    return this.constant(noun, ["set", ...values], make);
  }

  slots(noun: string, texts: readonly string[]): t.Identifier {
    const make = (): t.Expression => js.pure(js.call(this.helper("slotsFor"), js.list(texts.map(js.literal))));
    return this.constant(noun, ["slots", ...texts], make);
  }

  /** What runtime/present-keys.ts learns about the inputs of the record with these keys. */
  layouts(noun: string, keys: readonly Exact[]): t.Identifier {
    return this.constant(noun, ["layouts", ...keys], () => js.object({ seen: js.list([]), wait: js.literal(0) }));
  }

  /** It is no literal, which a compiler for an older target would refuse. */
  bigint(noun: string, value: bigint): t.Identifier {
    const digits = String(value);
    return this.constant(noun, ["bigint", digits], () => js.pure(js.call(this.global("BigInt"), js.literal(digits))));
  }

  /** The text stays a string, whatever it holds. */
  pattern(text: string): t.Identifier {
    return this.constant("pattern", ["pattern", text], () =>
      js.pure(js.construct(this.global("RegExp"), js.literal(text), js.literal("u"))),
    );
  }

  table(noun: string, entries: readonly (readonly [Exact, Exact])[]): t.Identifier {
    const pairs = (): t.Expression => js.list(entries.map((entry) => js.list(entry.map(js.literal))));
    return this.constant(noun, ["table", ...entries.flat()], () => js.pure(js.construct(this.global("Map"), pairs())));
  }

  /** It is called once for each call. */
  add(declarations: readonly t.Statement[]): void {
    this.own.push(declarations);
  }

  /** For each call. The first has the helpers and constants too, but not those whose only users were simplified away. */
  statements(): t.Statement[][] {
    const own = this.own.map((statements) => statements.map((statement) => this.finish(statement)));
    // Each stands after those that it uses.
    const shared = this.shared
      .toReversed()
      .flatMap(([id, statement]) => (this.used.has(id.name) ? [this.finishShared(id, statement)] : []));
    return own.map((statements, index) => (index === 0 ? shared.reverse().concat(statements) : statements));
  }

  /** All code passes through here on its way out. */
  finish<T extends t.Node>(node: T): T {
    const isUndefinedHidden = this.scope.declared.has("undefined");
    const copy = copyTree(node, (name) => {
      const twin = this.twins.replacementOf(name);
      if (twin) return t.identifier(twin);
      this.used.add(name);
      if (this.mayRunEarly && this.values.has(name)) return js.call(t.identifier(name));
      return isUndefinedHidden && name === "undefined" ? t.buildUndefinedNode() : undefined;
    });
    breakLongLines(copy);
    return copy;
  }

  private share(id: t.Identifier, statement: t.Statement): void {
    this.shared.push([id, statement]);
    if (t.isVariableDeclaration(statement)) this.values.add(id.name);
  }

  /** Only a function exists before the module has run, so a constant may have to be one that keeps its value. */
  private finishShared(id: t.Identifier, statement: t.Statement): t.Statement {
    if (!this.mayRunEarly || !t.isVariableDeclaration(statement)) return this.finish(statement);
    const value = t.assignmentExpression(
      "??=",
      js.get(copyTree(id), "value"),
      this.finish(statement.declarations[0].init!),
    );
    return t.functionDeclaration(copyTree(id), [], t.blockStatement([js.returns(value)]));
  }

  private constant(noun: string, content: readonly Exact[], make: () => t.Expression): t.Identifier {
    charge(60 * content.length);
    const key = JSON.stringify(content.map((value) => `${typeof value} ${value}`));
    let id = this.constants.get(key);
    if (!id) {
      id = this.names.declaration(spell(noun, "SCREAMING_SNAKE_CASE"));
      this.constants.set(key, id);
      this.share(id, js.declare("const", id, make()));
    }
    return id;
  }

  private copyHelper(name: Helper, id: t.Identifier): t.Statement {
    const { source, uses } = RUNTIME[name];
    if (!parsedHelpers.has(name)) parsedHelpers.set(name, parse(source).program.body[0]);

    const outer = uses.map(
      (use: string) => [use, use in RUNTIME ? this.helper(use as Helper) : this.global(use)] as const,
    );
    const names = new Map([[name, id], ...outer]);
    const copy = copyTree(parsedHelpers.get(name)!, (use) => names.get(use));
    const value = t.isVariableDeclaration(copy) ? copy.declarations[0].init : undefined;
    if (t.isCallExpression(value)) js.pure(value);
    return copy;
  }
}
