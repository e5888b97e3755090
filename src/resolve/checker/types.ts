// Helpers for inspecting the checker's object types.
import type * as ts from "typescript";
import type { Program } from "./program";

/**
 * Returns a key for a type. The checker makes several types as it widens an object literal, and all get the same key.
 */
export function keyOf(type: ts.Type, program: Program): string {
  const node = literalOf(type, program);
  return node ? `${node.pos} ${node.getSourceFile().fileName}` : String((type as ts.Type & { id: number }).id);
}

/** The object literal that the type is inferred from. */
function literalOf(type: ts.Type, program: Program): ts.Node | undefined {
  const symbol = type.flags & program.flags.TypeFlags.Object ? type.getSymbol() : undefined;
  return symbol && symbol.flags & program.flags.SymbolFlags.ObjectLiteral
    ? program.declarationsOf(symbol)[0]
    : undefined;
}

/** Whether the type is that of an object literal, or of a rest element as in `const { id, ...rest } = line`. */
export function isFromValue(type: ts.Type, program: Program): boolean {
  const { Variable, Interface } = program.flags.SymbolFlags;
  const flags = type.getSymbol()?.flags ?? 0;
  return (!!(flags & Variable) && !(flags & Interface)) || !!literalOf(type, program);
}

/** The members of a union that are objects, or the type alone. */
export function objectsIn(type: ts.Type | undefined, program: Program): readonly ts.Type[] {
  const { Union, Object, Intersection } = program.flags.TypeFlags;
  const members = !type ? [] : type.flags & Union ? program.partsOf(type) : [type];
  return members.filter(({ flags }) => flags & (Object | Intersection));
}

export function isPromise(type: ts.Type): boolean {
  return type.getSymbol()?.name === "Promise";
}

export function argumentOf(type: ts.Type, { checker }: Program, position = 0): ts.Type {
  return checker.getTypeArguments(type as ts.TypeReference)[position];
}

/** The item of an array or a `Set`, or the value of a `Map`. */
export function itemOf(type: ts.Type, program: Program): ts.Type | undefined {
  const name = type.getSymbol()?.name ?? "";
  const isGeneric = (type as ts.ObjectType).objectFlags & program.flags.ObjectFlags.Reference;
  return isGeneric && /^(?:Array|Set|Map)$/.test(name) ? argumentOf(type, program, name === "Map" ? 1 : 0) : undefined;
}
