import type * as t from "@babel/types";
import { annotationOf, boundBy } from "../scopes/syntax";
import { literal } from "../types/create";
import { indexedAccess } from "../types/keys";
import type { Type } from "../types/type";
import { at, type Context } from "./context";
import { evaluate } from "./evaluate";
import { expressionType } from "./expressions";
import { keyOfMember } from "./object-members";

/** Returns the type of `a` in `const { a } = …` or `const [a] = …`, or `undefined` if that needs the checker. */
export function destructuredType(
  name: t.Identifier,
  statement: t.VariableDeclaration,
  context: Context,
): Type | undefined {
  const { id, init } = statement.declarations.find((each) => boundBy(each.id).includes(name)) as t.VariableDeclarator;
  const annotation = annotationOf(id);
  if (annotation) return partBoundBy(id, name, evaluate(annotation, context), context);
  // In tsc, the pattern affects the type of a literal initializer: `[1, "a"]` becomes a tuple.
  if (!init || init.type === "ArrayExpression" || init.type === "ObjectExpression") return undefined;
  return partBoundBy(id, name, expressionType(init, context, { literals: "widen", name: name.name }), context);
}

/** Returns the part of `whole` that the pattern binds to `name`, or `undefined` for a rest element or a default. */
export function partBoundBy(
  pattern: t.Node | null,
  name: t.Identifier,
  whole: Type,
  context: Context,
): Type | undefined {
  const binds = (each: t.Node | null): boolean => boundBy(each).includes(name);
  const inside = (inner: t.Node | null, key: Type): Type | undefined =>
    partBoundBy(inner, name, indexedAccess(whole, key, at(name, context)), context);
  if (pattern?.type === "ArrayPattern") {
    const index = pattern.elements.findIndex(binds);
    return inside(pattern.elements[index], literal(index, whole.origin));
  }
  if (pattern?.type !== "ObjectPattern") return pattern === name ? whole : undefined;
  const field = pattern.properties.find((each) => each.type === "ObjectProperty" && binds(each.value));
  return field?.type === "ObjectProperty" ? inside(field.value, keyOfMember(field, context)) : undefined;
}
