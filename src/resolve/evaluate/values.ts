import type * as t from "@babel/types";
import { needsInference } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { originOf } from "../files/source-file";
import { fileScope } from "../scopes/bind";
import { globalsFile, isLibrary } from "../scopes/library";
import type { Declarations, Names } from "../scopes/names";
import { bodiesOf, ownNames } from "../scopes/owners";
import { hasMeaning, type Declaration, type Scope } from "../scopes/scope";
import { annotationOf, dottedName, typeParametersOf } from "../scopes/syntax";
import { changesThrough, writesAmong } from "../scopes/writes";
import { byName, failed, keyword, list, literal, object, property, symbol } from "../types/create";
import { indexedAccess } from "../types/keys";
import type { Property, Type } from "../types/type";
import { orAbsent } from "../types/union";
import { at, contextIn, type Context, type Evaluation } from "./context";
import { destructuredType } from "./destructuring";
import { enumMemberType } from "./enums";
import { evaluate } from "./evaluate";
import { expressionType } from "./expressions";
import { orInferredAt, orInferredValue } from "./inference";
import { ownMembers } from "./object-members";
import { declarationId, declaredType, shared } from "./references";
import { functionType, signatureOf, type Callable } from "./signatures";
import { afterWrites, isWrittenOut } from "./value-types";

/** Evaluates `typeof name`. An unsupported value is reported at the `typeof`, with the value as a related place. */
export function evaluateQuery(node: t.TSTypeQuery, context: Context): Type {
  const { exprName } = node;
  const origin = at(node, context);
  const path = dottedName(exprName.type === "TSImportType" ? (exprName.qualifier ?? exprName) : exprName) ?? [];
  const written =
    exprName.type === "TSImportType"
      ? memberValue(context.evaluation.names.module(exprName.argument, context.scope), path, origin, context.evaluation)
      : valueAt(path, node, context);
  // Reading from syntax erases a function's type parameters, so `typeof make<Date>` needs the checker.
  const gap = node.typeParameters ? failed(needsInference("this instantiation"), origin) : written;
  const inferred = gap.kind === "failed" ? orInferredValue(node, gap, context) : written;
  const type = inferred.kind === "failed" && node.typeParameters ? written : inferred;
  const isUnsupported = type.kind === "failed" && type.problem.code === "unsupported-type";
  return isUnsupported ? failed(type.problem, origin, type.related ?? type.origin) : type;
}

export function valueAt([head, ...rest]: readonly string[], node: t.Node, context: Context): Type {
  const origin = at(node, context);
  const parameter = context.parameters?.get(head);
  if (parameter) return fieldAt(parameter(), rest, origin);
  if (head === "undefined") return keyword("undefined", origin);
  // Libraries test `typeof globalThis` for optional built-ins. None of those is data, so they can be left out.
  if (head === "globalThis" && rest.length === 0) return globalObject(origin);
  if (head === "globalThis") return valueAt(rest, node, { ...context, scope: fileScope(globalsFile()), site: origin });
  if (head === "Symbol" && rest.length === 1) return symbol(`Symbol.${rest[0]}`, false, origin);
  const { evaluation, scope } = context;
  const isDeclared = evaluation.names.lookUp(head, "value", scope).length > 0;
  const builtIn = isDeclared ? [] : evaluation.names.builtInValue(head);
  if (builtIn.length > 0) return memberValue(builtIn, rest, origin, evaluation);
  if (!isDeclared && (head === "this" || head in globalThis)) return failed(needsInference(`\`${head}\``), origin);
  return memberValue(evaluation.names.find([head], "value", scope, origin), rest, origin, evaluation);
}

function globalObject(origin: Origin): Type {
  const self = property(literal("globalThis", origin), () => keyword("nonPrimitive", origin));
  const type = object("globalThis", origin, () => ({ properties: byName([self]) }));
  return { ...type, declared: { as: "builtin", name: "globalThis", origin } };
}

/** Returns the type at a dotted path. It follows namespaces and enums as far as they go, and then fields. */
function memberValue(owner: Declarations, path: readonly string[], origin: Origin, evaluation: Evaluation): Type {
  const members = path.length > 0 ? valuesIn(owner, path[0], evaluation.names) : [];
  if (members.length > 0) return memberValue(members, path.slice(1), origin, evaluation);
  return fieldAt(declaredValue(owner, origin, evaluation), path, origin);
}

function fieldAt(start: Type, path: readonly string[], origin: Origin): Type {
  return path.reduce((type, name) => indexedAccess(type, literal(name, origin), origin), start);
}

function valuesIn(owner: Declarations, name: string, names: Names): Declarations {
  return names.memberOf(owner, name).filter((each) => hasMeaning(each, "value"));
}

function declaredValue(declarations: Declarations, usedAt: Origin, evaluation: Evaluation): Type {
  const declaration = declarations.find((each) => !hasMeaning(each, "namespace")) ?? declarations[0];
  const { name, node, scope } = declaration;
  if (isLibrary(scope.file)) return failed(needsInference(`\`${name}\``), usedAt);
  const context = contextIn(scope, evaluation);
  return shared(`value ${declarationId(declaration)}`, at(node, context), evaluation, () => {
    switch (node.type) {
      case "VariableDeclarator":
      case "Identifier":
        return variableType(declaration, node, context);
      case "FunctionDeclaration":
      case "TSDeclareFunction":
        return functionType(declarations.map((each) => each.node).filter(isFunction), context);
      case "ClassDeclaration":
        return classObject(declarations, node, context);
      case "TSEnumMember":
        return enumMemberType(declaration, evaluation);
      case "TSEnumDeclaration":
      case "Program":
      case "TSModuleDeclaration":
        return namespaceObject(declarations, usedAt, evaluation);
      default:
        return orInferredValue(node, expressionType(node, context, { literals: "widen" }), context);
    }
  });
}

function isFunction(node: t.Node): node is Callable {
  return node.type === "FunctionDeclaration" || node.type === "TSDeclareFunction";
}

function variableType(declaration: Declaration, node: t.VariableDeclarator | t.Identifier, context: Context): Type {
  const [id, init] = node.type === "Identifier" ? [node] : [node.id, node.init];
  const origin = at(node, context);
  const annotation = annotationOf(id);
  const statement = declaration.within as t.VariableDeclaration | undefined;
  const isConstant = statement?.kind === "const";

  const isUnique = annotation?.type === "TSTypeOperator" && annotation.operator === "unique";
  const makesSymbol = init?.type === "CallExpression" && dottedName(init.callee)?.[0] === "Symbol";
  if (isUnique || (makesSymbol && isConstant && !annotation)) return symbol(declarationId(declaration), !init, origin);
  if (annotation) {
    const type = evaluate(annotation, context);
    return id.type === "Identifier" && id.optional ? orAbsent(type) : type;
  }
  const part = node.type === "Identifier" && isConstant ? destructuredType(node, statement, context) : undefined;
  const written = init
    ? expressionType(init, context, { literals: isConstant ? "keep" : "widen", name: declaration.name })
    : (part ?? failed(needsInference(`\`${declaration.name}\``), origin));
  const type = orInferredAt(id, written, context);
  // A type from the checker already takes the writes into account.
  const mayChange = type === written && !!init && (!isConstant || isWrittenOut(init));
  return mayChange ? afterWrites(type, init, () => writesAmong(changesThrough(declaration)), context) : type;
}

function classObject(declarations: Declarations, node: t.ClassDeclaration, context: Context): Type {
  const origin = at(node, context);
  const args = (): Type[] => typeParametersOf(node).map(() => keyword("unknown", origin));
  const use = { args, origin, id: (): string => declarationId(declarations[0]), evaluation: context.evaluation };
  const returns = (): Type =>
    declaredType(
      declarations.filter((each) => hasMeaning(each, "type")),
      use,
    );
  return object(`typeof ${use.id()}`, origin, () => {
    const written = node.body.body.find((each) => "kind" in each && each.kind === "constructor") as
      Callable | undefined;
    const parameters = written ? signatureOf(written, context).parameters : (): Type => list([], false, origin);
    const statics = node.body.body.filter((each) => "static" in each && each.static);
    return { ...ownMembers(statics, context), signatures: [{ construct: true, parameters, returns }] };
  });
}

/** Returns the type of a module, a namespace or an enum that is used as a value. */
function namespaceObject(owner: Declarations, origin: Origin, evaluation: Evaluation): Type {
  const entry = (name: string): Property[] => {
    const found = valuesIn(owner, name, evaluation.names);
    if (found.length === 0) return [];
    const key = literal(name, originOf(found[0].node, found[0].scope.file));
    return [{ ...property(key, () => declaredValue(found, origin, evaluation)), readonly: true }];
  };
  return object(`typeof ${declarationId(owner[0])}`, origin, () => ({
    properties: byName(exportedNames(owner, evaluation.names).flatMap(entry)),
  }));
}

function exportedNames(owner: Declarations, names: Names): string[] {
  const bodies = new Set<Scope>(bodiesOf(owner));
  for (const body of bodies) {
    for (const source of body.stars) for (const other of bodiesOf(names.module(source, body))) bodies.add(other);
  }
  const exported = [...bodies].flatMap(({ exports }) => [...exports.keys()]);
  return [...new Set([...ownNames(owner), ...exported])];
}
