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
  /** The module's top-level names, types and imports included. A global that one shadows is read from `globalThis`. */
  readonly declared: Pick<ReadonlySet<string>, "has">;
}

export type Helper = keyof typeof RUNTIME;

const parsedHelpers = new Map<Helper, t.Statement>();

/**
 * Collects the declarations that are added to one module. Its calls share helpers, constants and identical functions.
 */
export class ModuleCode {
  readonly names: Names;
  readonly twins = new Twins();
  /** How many checks have been printed as straight-line code. */
  unrolledChecks = 0;
  private readonly shared: (readonly [t.Identifier, t.Statement])[] = [];
  private readonly used = new Set<string>();
  /** The declarations of each macro call. */
  private readonly own: (readonly t.Statement[])[] = [];
  private readonly helpers = new Map<Helper, t.Identifier>();
  /** The names of the shared constants, including the helpers that are constants. */
  private readonly values = new Set<string>();
  private readonly constants = new Map<string, t.Identifier>();

  /**
   * `mayRunEarly` says that generated code may be called before the module has run, as can happen in an import cycle.
   * `isLarge` says that the commonest field tests are emitted as calls of helpers. See plan/field-tests.ts.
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

  /**
   * Returns the object in which runtime/present-keys.ts tracks the layouts of a record's inputs. `keys` identifies it.
   */
  layouts(noun: string, keys: readonly Exact[]): t.Identifier {
    return this.constant(noun, ["layouts", ...keys], () => js.object({ seen: js.list([]), wait: js.literal(0) }));
  }

  /** Returns a constant for `BigInt("…")`. A compiler for an older target would refuse a literal such as `1n`. */
  bigint(noun: string, value: bigint): t.Identifier {
    const digits = String(value);
    return this.constant(noun, ["bigint", digits], () => js.pure(js.call(this.global("BigInt"), js.literal(digits))));
  }

  /**
   * Returns a constant for `new RegExp("…", "u")`. The pattern stays a string literal, whatever characters it holds.
   */
  pattern(text: string): t.Identifier {
    return this.constant("pattern", ["pattern", text], () =>
      js.pure(js.construct(this.global("RegExp"), js.literal(text), js.literal("u"))),
    );
  }

  table(noun: string, entries: readonly (readonly [Exact, Exact])[]): t.Identifier {
    const pairs = (): t.Expression => js.list(entries.map((entry) => js.list(entry.map(js.literal))));
    return this.constant(noun, ["table", ...entries.flat()], () => js.pure(js.construct(this.global("Map"), pairs())));
  }

  /** Adds the declarations of one macro call. Call this method once for each macro call. */
  add(declarations: readonly t.Statement[]): void {
    this.own.push(declarations);
  }

  /**
   * Returns the finished declarations of each macro call. The first call's list starts with the shared helpers and
   * constants. A helper or constant is left out if all its uses were simplified away.
   */
  statements(): t.Statement[][] {
    const own = this.own.map((statements) => statements.map((statement) => this.finish(statement)));
    // A shared declaration comes after the ones that it uses. Going backwards marks those as used in time.
    const shared = this.shared
      .toReversed()
      .flatMap(([id, statement]) => (this.used.has(id.name) ? [this.finishShared(id, statement)] : []));
    return own.map((statements, index) => (index === 0 ? shared.reverse().concat(statements) : statements));
  }

  /**
   * Returns a copy of the node that is ready to emit, and records the names that it uses. All generated code passes
   * through here.
   */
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

  /**
   * Finishes a shared declaration. Only functions exist before the module has run, so under `mayRunEarly` a constant
   * becomes `function KEYS() { return KEYS.value ??= …; }`.
   */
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
