import ts from "typescript";
import { programOf } from "./typescript.js";

/**
 * Describes the JSON values of the type `Wire` that `file` exports, as the TypeScript checker sees it. The schemas of
 * the peers are built from this model, so that none is written by hand and none rests on our own resolver.
 *
 * A node has a `kind` and a unique `name`. `recursive` marks a union that holds itself, `finite` a node that holds none.
 */
export function modelOf(file) {
  const { program, source } = programOf(file);
  const checker = program.getTypeChecker();
  const nodes = new Map();

  function visit(type) {
    if (!nodes.has(type)) {
      const node = { name: `T${nodes.size}` };
      nodes.set(type, node);
      Object.assign(node, describe(type));
    }
    return nodes.get(type);
  }

  function describe(type) {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return { kind: "unknown" };
    if (type.flags & ts.TypeFlags.String) return { kind: "string" };
    if (type.flags & ts.TypeFlags.Number) return { kind: "number" };
    if (type.flags & ts.TypeFlags.Boolean) return { kind: "boolean" };
    if (type.flags & ts.TypeFlags.Null) return { kind: "null" };
    if (type.flags & ts.TypeFlags.Never) return { kind: "never" };
    if (isLiteral(type)) return { kind: "literals", values: [valueOf(type)] };
    if (type.isUnion()) return describeUnion(type);
    if (checker.isTupleType(type)) return { kind: "tuple", items: checker.getTypeArguments(type).map(visit) };
    if (checker.isArrayType(type)) return { kind: "array", item: visit(checker.getTypeArguments(type)[0]) };
    if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return describeObject(type);
    throw new Error(`The model has no place for ${checker.typeToString(type)}.`);
  }

  function describeUnion(union) {
    const types = union.types.filter(isJson);
    const isBoolean = (type) => type.flags & ts.TypeFlags.BooleanLiteral;
    const hasBoolean = types.filter(isBoolean).length === 2;
    const values = types.filter((type) => isLiteral(type) && !(hasBoolean && isBoolean(type))).map(valueOf);
    const others = types.filter((type) => !isLiteral(type));
    const members = [
      ...(hasBoolean ? [{ kind: "boolean" }] : []),
      ...(values.length > 0 ? [{ kind: "literals", values }] : []),
      ...others.map(visit),
    ];
    return members.length === 0 ? { kind: "never" } : { kind: "union", members };
  }

  function describeObject(type) {
    const fields = checker.getPropertiesOfType(type).map((property) => ({
      key: property.name,
      optional: Boolean(property.flags & ts.SymbolFlags.Optional),
      value: visit(checker.getTypeOfSymbol(property)),
    }));
    const entry = type.getStringIndexType();
    return entry && fields.length === 0 ? { kind: "dictionary", item: visit(entry) } : { kind: "record", fields };
  }

  function valueOf(type) {
    return type.isLiteral() ? type.value : checker.typeToString(type) === "true";
  }

  const wire = checker.tryGetMemberInModuleExports("Wire", checker.getSymbolAtLocation(source));
  const root = visit(checker.getDeclaredTypeOfSymbol(wire));
  markRecursion([...nodes.values()]);
  return root;
}

function isLiteral(type) {
  return Boolean(type.flags & (ts.TypeFlags.StringOrNumberLiteral | ts.TypeFlags.BooleanLiteral));
}

function isJson(type) {
  return !(type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.BigInt)) && type.symbol?.name !== "RegExp";
}

function markRecursion(nodes) {
  const held = new Map(nodes.map((node) => [node, descendantsOf(node)]));
  for (const node of nodes) node.recursive = node.kind === "union" && held.get(node).has(node);
  for (const node of nodes) node.finite = ![...held.get(node)].some(({ recursive }) => recursive);
}

function descendantsOf(node) {
  const found = new Set(childrenOf(node));
  for (const descendant of found) for (const child of childrenOf(descendant)) found.add(child);
  return found;
}

function childrenOf({ members, items, fields, item }) {
  return members ?? items ?? fields?.map(({ value }) => value) ?? (item ? [item] : []);
}
