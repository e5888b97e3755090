import type * as t from "@babel/types";
import { annotationOf, boundBy } from "../scopes/syntax";
import { literal } from "../types/create";
import { indexedAccess } from "../types/keys";
import type { Type } from "../types/type";
import { at, type Context } from "./context";
import { evaluate } from "./evaluate";
import { expressionType } from "./expressions";
import { keyOfMember } from "./object-members";

/** The type of a name that `const { a } = …` or `const [a] = …` binds. Nothing where that takes inference. */
export function destructuredType(
  name: t.Identifier,
  statement: t.VariableDeclaration,
  context: Context,
): Type | undefined {
  const binds = (pattern: t.Node | null): boolean => boundBy(pattern).includes(name);
  const inside = (pattern: t.Node | null, whole: Type): Type | undefined => {
    const part = (key: Type): Type => indexedAccess(whole, key, at(name, context));
    if (pattern?.type === "ArrayPattern") {
      const index = pattern.elements.findIndex(binds);
      return inside(pattern.elements[index], part(literal(index, whole.origin)));
    }
    if (pattern?.type !== "ObjectPattern") return pattern === name ? whole : undefined;
    const field = pattern.properties.find((each) => each.type === "ObjectProperty" && binds(each.value));
    return field?.type === "ObjectProperty" ? inside(field.value, part(keyOfMember(field, context))) : undefined;
  };

  const { id, init } = statement.declarations.find((each) => binds(each.id)) as t.VariableDeclarator;
  const annotation = annotationOf(id);
  if (annotation) return inside(id, evaluate(annotation, context));
  // tsc lets the pattern shape the type of a bare literal: `[1, "a"]` becomes a tuple.
  if (!init || init.type === "ArrayExpression" || init.type === "ObjectExpression") return undefined;
  return inside(id, expressionType(init, context, { literals: "widen", name: name.name }));
}
