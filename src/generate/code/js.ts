// Short builders for the JavaScript that the generator emits. Conditions are simplified as they are built.
// The commonest nodes are made as object literals, because Babel's builders spend most of their time checking their
// arguments.
import * as t from "@babel/types";
import { charge } from "../../ir/budget";
import type { Exact } from "../../ir/normal/extent";

export type Expression = t.Expression;
export type Statement = t.Statement;
export type Identifier = t.Identifier;

/** Becomes `void 0` in a module that declares its own `undefined`. */
export const UNDEFINED = t.identifier("undefined");
export const TRUE = t.booleanLiteral(true);
export const FALSE = t.booleanLiteral(false);

export function literal(value: Exact): Expression {
  charge(20);
  if (value === undefined) return UNDEFINED;
  if (typeof value === "boolean") return value ? TRUE : FALSE;
  if (Number.isSafeInteger(value) && (value as number) > 0) return { type: "NumericLiteral", value: value as number };
  return typeof value === "string" ? { type: "StringLiteral", value } : t.valueToNode(value);
}

export function list(items: readonly Expression[]): Expression {
  return { type: "ArrayExpression", elements: [...items] };
}

export function get(object: Expression, key: string | number | Expression): t.MemberExpression {
  if (typeof key !== "object" && isPlainKey(key))
    return { type: "MemberExpression", object, property: { type: "Identifier", name: key }, computed: false };
  return { type: "MemberExpression", object, property: typeof key === "object" ? key : literal(key), computed: true };
}

export function property(key: string | Expression, value: Expression): t.ObjectProperty {
  if (typeof key === "object") return t.objectProperty(key, value, true);
  // `{ __proto__: value }` would set the prototype, so this key must be computed.
  if (key === "__proto__") return t.objectProperty(literal(key), value, true);
  if (!isPlainKey(key)) return t.objectProperty(literal(key), value);
  return t.objectProperty(t.identifier(key), value, false, t.isIdentifier(value, { name: key }) && value !== UNDEFINED);
}

function isPlainKey(key: string | number): key is string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
}

export function object(entries: Readonly<Record<string, Expression>>): Expression {
  return t.objectExpression(Object.entries(entries).map(([key, value]) => property(key, value)));
}

export function call(callee: Expression, ...args: readonly Expression[]): Expression {
  return { type: "CallExpression", callee, arguments: [...args] };
}

/** Returns `f` if `expression` is exactly `f(argument)`. */
export function calleeOn(argument: Expression, expression: Expression): Identifier | undefined {
  if (expression.type !== "CallExpression" || expression.callee.type !== "Identifier") return undefined;
  return expression.arguments.length === 1 && expression.arguments[0] === argument ? expression.callee : undefined;
}

export function method(receiver: Expression, name: string, ...args: readonly Expression[]): Expression {
  return call(get(receiver, name), ...args);
}

export function construct(callee: Expression, ...args: readonly Expression[]): Expression {
  return t.newExpression(callee, [...args]);
}

export function arrow(params: readonly Identifier[], body: Expression): Expression {
  return t.arrowFunctionExpression([...params], body);
}

/** Builds an arrow function, but shortens `(x) => f(x)` to `f`. */
export function lambda(params: readonly Identifier[], body: Expression): Expression {
  return calleeOn(params[0], body) ?? arrow(params, body);
}

export function pure<T extends t.Node>(node: T): T {
  return t.addComment(node, "leading", "#__PURE__");
}

export function binary(left: Expression, operator: t.BinaryExpression["operator"], right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

/**
 * Builds a comparison whose left side may be `NaN`. `not` never turns it from `a >= b` into `a < b`, because `NaN`
 * fails both.
 */
export function compare(left: Expression, operator: "<" | "<=" | ">" | ">=", bound: Expression): Expression {
  return { ...t.binaryExpression(operator, left, bound), extra: { mayBeNaN: true } };
}

export function is(left: Expression, value: Exact): Expression {
  return binary(left, "===", literal(value));
}

export function isNullish(value: Expression): Expression {
  return binary(value, "==", literal(null));
}

export function orUndefined(value: Expression): Expression {
  return t.logicalExpression("??", value, UNDEFINED);
}

export function orNull(value: Expression): Expression {
  return t.logicalExpression("??", value, literal(null));
}

export function isType(value: Expression, type: string): Expression {
  return is({ type: "UnaryExpression", operator: "typeof", argument: value, prefix: true }, type);
}

export function and(...terms: readonly Expression[]): Expression {
  return terms.includes(FALSE) ? FALSE : join("&&", terms, TRUE);
}

export function or(...terms: readonly Expression[]): Expression {
  return terms.includes(TRUE) ? TRUE : join("||", terms, FALSE);
}

/** Babel prints and copies a chain of `&&` or `||` by recursion, so a chain longer than this is split into groups. */
const LONGEST_CHAIN = 100;

function join(operator: "&&" | "||", terms: readonly Expression[], neutral: Expression): Expression {
  charge(10 * terms.length);
  const chain = (links: readonly Expression[]): Expression =>
    links.reduce((left, right) => ({ type: "LogicalExpression", operator, left, right }));
  let links = termsOf(operator, terms).filter((term) => term !== neutral);
  while (links.length > LONGEST_CHAIN) {
    const long = links;
    links = Array.from({ length: Math.ceil(long.length / LONGEST_CHAIN) }, (_, at) =>
      chain(long.slice(at * LONGEST_CHAIN, (at + 1) * LONGEST_CHAIN)),
    );
  }
  return links.length === 0 ? neutral : chain(links);
}

function termsOf(operator: string, chains: readonly Expression[], terms: Expression[] = []): Expression[] {
  for (const one of chains) {
    if (one.type === "LogicalExpression" && one.operator === operator) termsOf(operator, [one.left, one.right], terms);
    else terms.push(one);
  }
  return terms;
}

const OPPOSITES: Readonly<Record<string, t.BinaryExpression["operator"]>> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
  ">=": "<",
  "<=": ">",
};

export function not(test: Expression): Expression {
  if (t.isBooleanLiteral(test)) return literal(!test.value);
  if (t.isUnaryExpression(test, { operator: "!" })) return test.argument;
  if (t.isLogicalExpression(test) && test.operator !== "??")
    return (test.operator === "&&" ? or : and)(...termsOf(test.operator, [test]).map(not));
  if (t.isBinaryExpression(test) && test.operator in OPPOSITES && !test.extra?.mayBeNaN)
    return { ...test, operator: OPPOSITES[test.operator] };
  return { type: "UnaryExpression", operator: "!", argument: test, prefix: true };
}

export function choose(test: Expression, yes: Expression, no: Expression): Expression {
  if (t.isBooleanLiteral(test)) return test.value ? yes : no;
  if (areSame(yes, no)) return yes;
  const short = t.isBooleanLiteral(yes) && t.isBooleanLiteral(no) && (yes.value ? test : not(test));
  return short && isBoolean(short) ? short : t.conditionalExpression(test, yes, no);
}

/**
 * Tells whether a test is sure to give a boolean. `a | b` gives a number, and so may a call that returns such a test.
 */
function isBoolean(test: Expression): boolean {
  if (t.isLogicalExpression(test)) return isBoolean(test.left) && isBoolean(test.right);
  return t.isUnaryExpression(test, { operator: "!" }) || (t.isBinaryExpression(test) && test.operator !== "|");
}

export function areSame(one: t.Node, other: t.Node): boolean {
  return one === other || (one.type === other.type && t.isNodesEquivalent(one, other));
}

export function declare(kind: "const" | "let", name: t.LVal, value: Expression): t.VariableDeclaration {
  return t.variableDeclaration(kind, [t.variableDeclarator(name, value)]);
}

export function assign(target: Identifier | t.MemberExpression, value: Expression): Statement {
  return run(t.assignmentExpression("=", target, value));
}

export function increment(counter: Identifier): Expression {
  return t.updateExpression("++", counter);
}

export function run(expression: Expression): Statement {
  return t.expressionStatement(expression);
}

export function returns(value: Expression = UNDEFINED): Statement {
  return { type: "ReturnStatement", argument: value === UNDEFINED ? null : value };
}

export function when(test: Expression, then: readonly Statement[], otherwise: readonly Statement[] = []): Statement[] {
  if (t.isBooleanLiteral(test)) return [...(test.value ? then : otherwise)];
  if (then.length === 0) return otherwise.length === 0 ? [] : when(not(test), otherwise);
  const [only] = then.length === 1 ? then : [];
  if (otherwise.length === 0) {
    return t.isIfStatement(only) && !only.alternate
      ? [{ ...only, test: and(test, only.test) }]
      : [t.ifStatement(test, block(then))];
  }
  const isChain = otherwise.length === 1 && t.isIfStatement(otherwise[0]);
  return [t.ifStatement(test, t.blockStatement([...then]), isChain ? otherwise[0] : t.blockStatement([...otherwise]))];
}

/** Makes one statement of `body`, with braces only where they are needed. */
function block(body: readonly Statement[]): Statement {
  return body.length === 1 && !t.isDeclaration(body[0]) ? body[0] : t.blockStatement([...body]);
}

export function forOf(item: t.LVal, items: Expression, body: readonly Statement[]): Statement[] {
  if (body.length === 0) return [];
  return [
    t.forOfStatement(t.variableDeclaration("const", [t.variableDeclarator(item)]), items, t.blockStatement([...body])),
  ];
}

export function forIn(key: Identifier, object: Expression, body: readonly Statement[]): Statement {
  return t.forInStatement(
    t.variableDeclaration("const", [t.variableDeclarator(key)]),
    object,
    t.blockStatement([...body]),
  );
}

export interface Case {
  readonly values: readonly Exact[];
  readonly body: readonly Statement[];
}

/** Builds a `switch`, or an `if` for a single value. Unless a case returns, the code after the `switch` runs next. */
export function switchOn(subject: Expression, cases: readonly Case[]): Statement[] {
  if (cases.length === 0) return [];
  if (cases.length === 1 && cases[0].values.length === 1) return when(is(subject, cases[0].values[0]), cases[0].body);
  const clauses = cases.flatMap(({ values, body }) => {
    const ended = endsAbruptly(body) ? [...body] : [...body, t.breakStatement()];
    const scoped = ended.some((statement) => t.isDeclaration(statement)) ? [t.blockStatement(ended)] : ended;
    return values.map((value, index) => t.switchCase(literal(value), index === values.length - 1 ? scoped : []));
  });
  return [t.switchStatement(subject, clauses)];
}

function endsAbruptly(body: readonly Statement[]): boolean {
  return t.isCompletionStatement(body.at(-1));
}

/**
 * Removes the unreachable statements of a function's body, and a final bare `return`. Also shortens a final
 * `if (test) return true; return false;` to `return test;`.
 */
export function tidy(body: readonly Statement[]): Statement[] {
  const end = body.findIndex((statement) => t.isCompletionStatement(statement));
  const reached = end < 0 ? [...body] : body.slice(0, end + 1);
  const [before, last] = [reached.at(-2), reached.at(-1)];
  if (t.isReturnStatement(last, { argument: null })) return reached.slice(0, -1);
  const isTest = t.isIfStatement(before) && !before.alternate && areSame(before.consequent, returns(TRUE));
  return isTest && areSame(last!, returns(FALSE)) ? [...reached.slice(0, -2), returns(before.test)] : reached;
}

/** Returns the value of an expression that `literal` made. */
export function constantOf(expression: Expression): Exact {
  if (t.isNullLiteral(expression)) return null;
  if (t.isUnaryExpression(expression, { operator: "-" }) && t.isNumericLiteral(expression.argument))
    return -expression.argument.value;
  return t.isLiteral(expression) && "value" in expression ? expression.value : undefined;
}

/** Builds an expression for the first result that is not `undefined`. It uses `??`, so only the last may be `null`. */
export function firstDefined(results: readonly Expression[]): Expression {
  return results.reduceRight((later, result) => {
    if (later === UNDEFINED || result === UNDEFINED) return result === UNDEFINED ? later : result;
    if (isTestedValue(result)) return { ...result, alternate: later };
    return t.logicalExpression("??", result, later);
  }, UNDEFINED);
}

/**
 * Tells whether `result` is `test ? value : undefined`, where the test alone decides whether there is a value. A call
 * or another conditional in place of `value` does not count, because it could still give `undefined`.
 */
export function isTestedValue(result: Expression): result is t.ConditionalExpression {
  if (!t.isConditionalExpression(result) || result.alternate !== UNDEFINED) return false;
  return !t.isCallExpression(result.consequent) && !t.isConditionalExpression(result.consequent);
}
