// Searches one expression for merges (see checker-merges.ts), and for the expressions that its type comes from.
import type * as t from "@babel/types";
import type * as ts from "typescript";
import { nodesAround, resultIn } from "../checker/nodes";
import type { Program } from "../checker/program";
import { argumentOf, isFromValue, isPromise, itemOf, keyOf, objectsIn } from "../checker/types";
import { isInstalled } from "../files/disk";
import { scopeAt } from "../scopes/bind";
import { changesIn, type Change } from "../scopes/changes";
import type { Declaration, Scope } from "../scopes/scope";
import { annotationOf, assertsConst, boundBy, dottedName, pathTo, stepOf, type Step } from "../scopes/syntax";
import { boundFrom, resultsOf } from "../scopes/value-sources";
import { changesThrough, writesAmong } from "../scopes/writes";
import { casesOf } from "../types/create";
import { lazy } from "../types/interruptions";
import { ifAnswerable } from "../types/models";
import type { Case, Type } from "../types/type";
import { scopeOf } from "./checker-names";
import { fromChecker, type Inference } from "./checker-types";
import { contextIn, type Context } from "./context";
import { partBoundBy } from "./destructuring";
import { partRead } from "./expressions";
import { awaited, itemsOf, typesAfter, valueTypes, writtenValues } from "./value-types";

export type Values = (inference: Inference) => readonly Type[];

interface Place {
  readonly node: t.Node;
  readonly scope: Scope;
}

/**
 * The result for one expression. `merged` has the values that are merged in it, each under the `keyOf` of the type that
 * the checker gives them. `sources` has the expressions to search next.
 */
export interface Finding {
  readonly merged: (readonly [key: string, values: Values])[];
  readonly sources: Place[];
  /**
   * Set if the expression reads a part of a value, as `.price` does. Adds that part of each merged value to `merged`.
   */
  addPart?: () => void;
}

export function searchExpression(node: t.Node, scope: Scope, inference: Inference): Finding {
  return new Search(scope, inference).of(node);
}

class Search implements Finding {
  readonly merged: Finding["merged"] = [];
  readonly sources: Place[] = [];
  addPart?: () => void;
  private readonly program: Program;

  constructor(
    private readonly scope: Scope,
    private readonly inference: Inference,
  ) {
    this.program = inference.program;
  }

  of(node: t.Node): Finding {
    switch (node.type) {
      case "TSAsExpression":
      case "TSTypeAssertion":
        return this.follow(assertsConst(node) ? [node.expression] : []);
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
        return this.follow([node.expression]);
      case "ConditionalExpression":
        return this.meet(this.typeAt(node), [node.consequent, node.alternate]);
      case "LogicalExpression":
        return this.meet(this.typeAt(node), [node.left, node.right]);
      case "ArrayExpression":
        return this.inArray(node);
      case "ObjectExpression":
        // A field that a spread may replace has several possible values, but the checker keeps one declaration.
        if (node.properties.some(({ type }) => type === "SpreadElement"))
          this.add(this.typeAt(node), this.valuesOf(node));
        return this.follow(node.properties);
      case "ObjectProperty":
        return this.follow([node.value]);
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression":
        return this.inCall(node);
      case "Identifier":
      case "MemberExpression":
      case "OptionalMemberExpression":
        return this.inReference(node);
      case "AwaitExpression":
      case "SpreadElement":
        return this.follow([node.argument]);
      case "AssignmentExpression":
        return this.follow([node.right]);
      case "SequenceExpression":
        return this.follow(node.expressions.slice(-1));
      case "TSTypeQuery":
        return this.inReference(node.exprName);
      default:
        return "params" in node && "body" in node ? this.inFunction(node as t.Function) : this;
    }
  }

  private follow(nodes: readonly t.Node[]): this {
    for (const node of nodes) this.sources.push({ node, scope: this.scope });
    return this;
  }

  private contextAt(node: t.Node): Context {
    return contextIn(scopeAt(this.scope.file, node.start!), this.inference.context.evaluation);
  }

  private valuesOf(node: t.Node): () => readonly Type[] {
    return lazy(this.inference.origin, () => valueTypes(node, this.contextAt(node)));
  }

  private checkerNodesAt(node: t.Node): ts.Node[] {
    const { programs, reader } = this.inference.context.evaluation.names.modules;
    const source = this.program.sourceFile(programs.nameOf(reader.pathOf(this.scope.file)));
    return source ? nodesAround(source, node.start!, node.end!) : [];
  }

  private typeAt(node: t.Node): ts.Type | undefined {
    const found = this.checkerNodesAt(node).at(-1);
    return found && this.program.checker.getTypeAtLocation(found);
  }

  /** Records a merge of the operands if the result lacks the type of one of them, and follows the operands. */
  private meet(result: ts.Type | undefined, operands: readonly t.Node[]): this {
    const kept = new Set(objectsIn(result, this.program).map((each) => keyOf(each, this.program)));
    const types = kept.size > 0 && operands.length > 1 ? operands.map((each) => this.typeAt(each)) : [];
    const isLost = (type: ts.Type | undefined): boolean =>
      objectsIn(type, this.program).some((each) => !kept.has(keyOf(each, this.program)));
    if (types.some(isLost)) this.join([result, ...types], operands);
    return this.follow(operands);
  }

  /** Records the values of all the operands under each of the types. */
  private join(types: readonly (ts.Type | undefined)[], operands: readonly t.Node[]): void {
    const values = lazy(this.inference.origin, () => operands.flatMap((each) => this.valuesOf(each)()));
    const seen = new Set<string>();
    for (const type of types) this.add(type, values, seen);
  }

  /**
   * Records values under a type, and their items under its type arguments. The arguments need them too, because the
   * checker makes a new `Array<…>` for each item type that it widens.
   */
  private add(result: ts.Type | undefined, values: Values, seen = new Set<string>()): void {
    const { checker, flags } = this.program;
    for (const type of objectsIn(result, this.program)) {
      const key = keyOf(type, this.program);
      if (seen.has(key)) continue;
      seen.add(key);
      this.merged.push([key, values]);
      if (checker.isArrayType(type)) {
        this.add(argumentOf(type, this.program), (asking) => itemsOf(values(asking)), seen);
      } else if (checker.isTupleType(type)) {
        for (const [index, element] of checker.getTypeArguments(type as ts.TypeReference).entries())
          this.add(element, (asking) => itemsOf(values(asking), index), seen);
      } else if ((type as ts.ObjectType).objectFlags & flags.ObjectFlags.Reference && isPromise(type)) {
        this.add(argumentOf(type, this.program), (asking) => values(asking).flatMap(casesOf).map(awaited), seen);
      }
    }
  }

  private inArray(node: t.ArrayExpression): this {
    const elements = node.elements.filter((each) => each !== null);
    const type = elements.length > 1 ? this.typeAt(node) : undefined;
    return this.meet(
      type && this.program.checker.isArrayType(type) ? argumentOf(type, this.program) : undefined,
      elements,
    );
  }

  private inFunction(node: t.Function): this {
    if (node.returnType) return this;
    for (const change of changesIn(node)) this.inChange(change);
    const results = resultsOf(node);
    const type = results.length > 1 ? resultIn(this.checkerNodesAt(node), this.program)?.type : undefined;
    const isWrapped = type && (node.generator || (node.async && isPromise(type)));
    return this.meet(isWrapped ? argumentOf(type, this.program) : type, results);
  }

  /**
   * Records a value that is assigned to a field or added to a collection. It is recorded under the type of the changed
   * object, which leads to the object's literal whatever name the code uses for it. A declared type keeps its markers,
   * unless `infersItems` says that it is the inferred item type of a collection.
   */
  private inChange({ target, into, value }: Change, infersItems = false): void {
    const member = !into && target.type === "MemberExpression" ? target : undefined;
    if (!into && !member) return;
    const step = member && stepOf(member);
    const valuesAt = (...path: Step[]): Values =>
      lazy(this.inference.origin, () => typesAfter({ path, value, node: target }, this.contextAt(target)));

    for (const holder of objectsIn(this.typeAt(member?.object ?? target), this.program)) {
      if (into === "array" || into === "collection" || step === null) {
        for (const item of objectsIn(itemOf(holder, this.program), this.program))
          if (infersItems || isFromValue(item, this.program)) this.add(item, valuesAt());
      }
      if (isFromValue(holder, this.program) && step !== undefined) this.add(holder, valuesAt(step));
      if (isFromValue(holder, this.program) && into === "fields") this.add(holder, valuesAt());
    }
  }

  private inCall(node: t.CallExpression | t.OptionalCallExpression | t.NewExpression): this {
    const { checker, flags } = this.program;
    const { callee, arguments: args } = node;
    const type = this.typeAt(callee);
    const kind = node.type === "NewExpression" ? flags.SignatureKind.Construct : flags.SignatureKind.Call;
    const generic = (type ? checker.getSignaturesOfType(type, kind) : []).filter((each) => each.typeParameters?.length);

    if (dottedName((callee as t.MemberExpression).property ?? callee)?.[0] === "concat") {
      const values = args.map((each) => this.valuesOf(each));
      const result = this.typeAt(node);
      const given = (): Type[] => values.flatMap((each) => each());
      if (result && checker.isArrayType(result))
        this.add(argumentOf(result, this.program), () => [...given(), ...itemsOf(given())]);
      this.follow(args);
    } else if (generic.length > 0) {
      // The result's type can depend on an argument only through a type parameter.
      if (args.length > 1) this.amongArguments(generic[0], args);
      this.follow(args);
    }
    const symbol = type?.getSymbol();
    for (const declaration of symbol ? this.program.declarationsOf(symbol) : []) this.followFunction(declaration);
    return this.follow([callee]);
  }

  /**
   * Records merges between arguments. In `pick<T>(one: T, other: T)`, the checker uses one argument's type for both.
   */
  private amongArguments(signature: ts.Signature, args: readonly t.Node[]): void {
    const { checker, flags } = this.program;
    const types = signature.getParameters().map((each) => checker.getTypeOfSymbol(each));
    for (const type of new Set(types)) {
      const inner = checker.isArrayType(type) ? argumentOf(type, this.program) : type;
      const given = args.filter((_, index) => types[Math.min(index, types.length - 1)] === type);
      if (inner.flags & flags.TypeFlags.TypeParameter && given.length > 1)
        this.join(
          given.map((each) => this.typeAt(each)),
          given,
        );
    }
  }

  private followFunction(declaration: ts.Node): void {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    if (isDeclarationFile || isInstalled(fileName) || !(declaration as ts.FunctionDeclaration).body) return;
    const scope = scopeOf(declaration, this.inference);
    const nodes = scope ? pathTo(scope.file.program, declaration.getStart()) : [];
    const node = nodes.findLast((each) => "params" in each && each.end === declaration.end);
    if (scope && node) this.sources.push({ node, scope });
  }

  private inReference(node: t.Node): this {
    const path = dottedName(node);
    if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression")
      this.isPart(node, node.object, (whole) => partRead(node, whole, this.contextAt(node)));
    if (!path) return this.follow("object" in node ? [node.object] : []);
    const { names } = this.inference.context.evaluation;
    const variable = ifAnswerable(() => names.projectValue(path, scopeAt(this.scope.file, node.start!)));
    if (!variable) return this;
    if (variable.node.type === "VariableDeclarator" && variable.node.id !== node) {
      // Go to the variable's declaration, so that the variable is searched only once.
      this.sources.push({ node: variable.node.id, scope: variable.scope });
    } else if (variable.node.type === "VariableDeclarator") {
      this.inVariable(variable, variable.node);
    } else {
      this.inPattern(node, variable);
      const nodes = variable.node.type === "Identifier" ? boundFrom(variable) : [variable.node];
      for (const each of nodes) this.sources.push({ node: each, scope: variable.scope });
    }
    return this;
  }

  /** Handles the use of a name that may come from a destructuring pattern, such as `price` from `{ price }`. */
  private inPattern(use: t.Node, { node, scope }: Declaration): void {
    const around = scope.file === this.scope.file ? pathTo(scope.file.program, node.start!) : [];
    const pattern = around.find(
      (each) => /^(?:Object|Array)Pattern$/.test(each.type) && boundBy(each).includes(node as t.Identifier),
    );
    if (pattern)
      this.isPart(use, pattern, (whole) => partBoundBy(pattern, node as t.Identifier, whole, this.contextAt(node)));
  }

  private isPart(node: t.Node, whole: t.Node, partOf: (whole: Case) => Type | undefined): void {
    const values: Values = (asking) => {
      const type = this.typeAt(whole);
      const cases = type ? casesOf(fromChecker(type, asking)) : [];
      return cases.flatMap((each) => ((each.kind === "object" || each.kind === "list") && partOf(each)) || []);
    };
    this.addPart = lazy(this.inference.origin, () => this.add(this.typeAt(node), values));
  }

  private inVariable(variable: Declaration, { id, init }: t.VariableDeclarator): void {
    if (annotationOf(id)) return;
    const isMadeHere = init?.type === "NewExpression" && !init.typeParameters;
    const changes = changesThrough(variable);
    for (const change of changes) this.inChange(change, isMadeHere && change.target.type === "Identifier");
    const writes = writesAmong(changes);
    this.follow([...(init ? [init] : boundFrom(variable)), ...writes.flatMap(({ value }) => value ?? [])]);
    if (writes.length === 0) return;
    const values = lazy(this.inference.origin, () => writtenValues(init, writes, this.contextAt(id)));
    // The type of `let found;` and of `const all = []` comes from what is written to them.
    this.add(this.typeAt(id), values);
    for (const { value, path } of writes) {
      const isItem = path.length === 1 && path[0] === null;
      if (value && path.length === 0) this.add(this.typeAt(value), values);
      if (value && isItem && init?.type === "ArrayExpression") this.add(this.typeAt(value), () => itemsOf(values()));
    }
  }
}
