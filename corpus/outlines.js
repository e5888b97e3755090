// Brings a shape and a type of the TypeScript checker to one form, so that the two can be compared.
// An outline is a label with named parts. A union's parts are a set, and whatever is no data is `REFUSED`.
const ts = require("typescript");

const REFUSED = "no data";

function leaf(label) {
  return { label, parts: () => [] };
}

function branch(label, parts) {
  let known;
  return { label, parts: () => (known ??= parts()) };
}

function choice(members) {
  const flat = members.flatMap((each) => each.members ?? [each]);
  return flat.length === 1 ? flat[0] : { label: "union", members: flat };
}

/** An optional field may be `undefined` whether its type says so or not. */
function defined(outline) {
  return choice((outline.members ?? [outline]).filter(({ label }) => label !== "undefined"));
}

function entry(name, optional, outline) {
  return optional ? [`${name}?`, defined(outline)] : [name, outline];
}

function memoized(make) {
  const known = new Map();
  return function outline(subject) {
    if (!known.has(subject)) known.set(subject, make(subject, outline));
    return known.get(subject);
  };
}

function pattern(texts, holes) {
  return leaf(`\`${texts.map((text, index) => (index > 0 ? `\${${holes[index - 1]}}` : "") + text).join("")}\``);
}

function outlineOfShape(root) {
  return memoized((shape, outline) => {
    switch (shape.kind) {
      case "literal":
        return leaf(JSON.stringify(shape.value));
      case "primitive":
        return leaf(shape.type);
      case "template":
        return pattern(shape.texts, shape.holes);
      case "builtIn":
        if (shape.type !== "bigint") return leaf(shape.type === "Date" ? "date" : shape.type);
        return choice((shape.only ?? []).map((value) => leaf(`${value}n`)).concat(shape.only ? [] : leaf("bigint")));
      case "union":
        return choice(shape.members.map((member) => outline(member.shape)));
      case "record":
        return branch("record", () => [
          ...shape.fields.map((field) => entry(field.name, field.optional, outline(field.shape))),
          ...shape.indexes.map(({ key, value }) => [`[${outline(key).label}]`, outline(value)]),
        ]);
      case "catch":
        return leaf(shape.type === "string" ? '"<unknown>"' : String(-(2 ** 53)));
      case "array":
        return branch("list", () => [["...", outline(shape.item)]]);
      case "tuple":
        return branch("list", () => [
          ...shape.elements.map((each, index) => entry(`${index}`, index >= shape.required, outline(each))),
          ...(shape.rest ? [["...", outline(shape.rest)]] : []),
          ...shape.trailing.map((each, index) => [`${shape.elements.length + 1 + index}`, outline(each)]),
        ]);
      case "set":
        return branch("Set", () => [["0", outline(shape.item)]]);
      case "map":
        return branch("Map", () => [
          ["0", outline(shape.key)],
          ["1", outline(shape.value)],
        ]);
      case "failed":
      case "codec":
        return leaf(REFUSED);
      default:
        return leaf(shape.kind);
    }
  })(root);
}

const KEYWORDS = Object.entries({
  Any: "any",
  Unknown: "unknown",
  Undefined: "undefined",
  Void: "undefined",
  Null: "null",
  String: "string",
  Number: "number",
  BigInt: "bigint",
  NonPrimitive: "object",
  ESSymbolLike: REFUSED,
});
const CASE_HOLES = {
  Uppercase: "uppercase",
  Lowercase: "lowercase",
  Capitalize: "capitalized",
  Uncapitalize: "uncapitalized",
};
const WRAPPERS = {
  Object: "nonNullish",
  String: "string",
  Number: "number",
  Date: "date",
  URL: "URL",
  Uint8Array: "Uint8Array",
  Buffer: "Buffer",
  ArrayBuffer: "ArrayBuffer",
};

/** A function that outlines the types of one program. */
function typeOutliner(program) {
  const checker = program.getTypeChecker();
  const isBuiltIn = ({ symbol }) =>
    symbol?.flags & ts.SymbolFlags.Interface &&
    symbol.declarations.some(
      (each) => program.isSourceFileDefaultLibrary(each.getSourceFile()) || symbol.name === "Buffer",
    );
  const isCallable = (type) =>
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    (isBuiltIn(type) && type.symbol.name === "Function");
  const casesOf = (property) => {
    const type = checker.getTypeOfSymbol(property);
    return type.isUnion() ? type.types : [type];
  };
  const holdsOnlyFunctions = (property) => {
    const cases = casesOf(property).filter(({ flags }) => !(flags & ts.TypeFlags.VoidLike));
    return cases.length > 0 && cases.every(isCallable);
  };
  const isOptional = ({ flags }) => flags & ts.SymbolFlags.Optional;
  const isHidden = ({ flags, valueDeclaration: node }) =>
    flags & ts.SymbolFlags.Accessor ||
    (node &&
      (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
        (node.name && ts.isPrivateIdentifier(node.name))));
  const hasMethods = (type) => type.getProperties().some((each) => !isOptional(each) && holdsOnlyFunctions(each));
  /** One that is more than public data fields. */
  const isClass = (type) =>
    type.symbol?.flags & ts.SymbolFlags.Class && (type.getProperties().some(isHidden) || hasMethods(type));
  /** `Omit<T, T>` of string literals: the members of a string, which any string has. */
  const isOpenString = (type) =>
    type.objectFlags & ts.ObjectFlags.Mapped &&
    type.getProperty("charCodeAt") &&
    checker.isTypeAssignableTo(checker.getStringType(), type);
  const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type);
  const basesOf = (type) =>
    (type.target ?? type).isClassOrInterface() ? checker.getBaseTypes(type.target ?? type) : [];
  const extendsType = (type, test) => test(type) || basesOf(type).some((base) => extendsType(base, test));

  function outlineList(type, outline) {
    const flags = checker.isTupleType(type) ? type.target.elementFlags : [ts.ElementFlags.Rest];
    const items = isList(type) ? checker.getTypeArguments(type) : [type.getNumberIndexType()];
    return branch("list", () =>
      flags.map((flag, index) =>
        entry(flag & ts.ElementFlags.Rest ? "..." : `${index}`, flag & ts.ElementFlags.Optional, outline(items[index])),
      ),
    );
  }

  /** What is several lists at once: the tuple among them, or an array of the items that all of them take. */
  function outlineLists(type, lists, outline) {
    const telling = lists.filter((each) => !(each.getNumberIndexType().flags & ts.TypeFlags.Any));
    const model = lists.find((each) => checker.isTupleType(each)) ?? (telling.length === 1 && telling[0]);
    if (model) return outlineList(model, outline);
    const item = type.getNumberIndexType();
    const items = item.isUnion() ? item.types : [item];
    // Beside `A`, the member `A & B` takes no value of its own.
    const isCovered = (each) => each.isIntersection() && each.types.some((part) => items.includes(part));
    return branch("list", () => [["...", choice(items.filter((each) => !isCovered(each)).map(outline))]]);
  }

  function outlineObject(type, outline) {
    if (extendsType(type, isList)) return outlineList(type, outline);
    if (isBuiltIn(type)) {
      const name = type.symbol.name.replace(/^Readonly/, "");
      if (name !== "Set" && name !== "Map") return leaf(WRAPPERS[name] ?? REFUSED);
      return branch(name, () => checker.getTypeArguments(type).map((each, index) => [`${index}`, outline(each)]));
    }
    if (isOpenString(type)) return leaf("string");
    if (isCallable(type) || isClass(type) || hasMethods(type) || extendsType(type, isBuiltIn)) return leaf(REFUSED);

    const properties = checker.getPropertiesOfType(type);
    const indexes = checker.getIndexInfosOfType(type);
    if (properties.length + indexes.length === 0) return leaf("nonNullish");
    return branch("record", () => [
      ...properties
        .filter(({ escapedName }) => !escapedName.startsWith("__@"))
        .map((each) =>
          entry(
            each.name,
            isOptional(each),
            choice(casesOf(each).flatMap((one) => (isOptional(each) && isCallable(one) ? [] : outline(one)))),
          ),
        ),
      ...indexes
        .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbol))
        .map((index) => [`[${outline(index.keyType).label}]`, outline(index.type)]),
    ]);
  }

  return memoized((written, outline) => {
    // An intersection whose tags contradict each other is `never`, but its flags do not say so.
    const never = checker.getNeverType();
    const type = written.isIntersection() && checker.isTypeAssignableTo(written, never) ? never : written;
    const hole = (each) =>
      each.flags & ts.TypeFlags.StringMapping
        ? CASE_HOLES[each.symbol.name]
        : outline(each).label.replace("any", "string");
    const keyword = KEYWORDS.find(([flag]) => type.flags & ts.TypeFlags[flag]);
    if (keyword) return leaf(keyword[1]);
    if (type.flags & ts.TypeFlags.Never) return choice([]);
    if (type.isUnion()) return choice(type.types.map(outline));
    if (type.flags & (ts.TypeFlags.BooleanLiteral | ts.TypeFlags.BigIntLiteral))
      return leaf(checker.typeToString(type));
    if (type.isLiteral()) return leaf(JSON.stringify(type.value));
    if (type.flags & ts.TypeFlags.TemplateLiteral) return pattern(type.texts, type.types.map(hole));
    if (type.flags & ts.TypeFlags.StringMapping) return pattern(["", ""], [hole(type)]);
    const lists = type.isIntersection() ? type.types.filter(isList) : [];
    if (lists.length > 1) return outlineLists(type, lists, outline);
    const core =
      type.isIntersection() &&
      type.types.find(
        (each) =>
          !(each.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) ||
          isList(each) ||
          isClass(each) ||
          isBuiltIn(each),
      );
    return core ? outline(core) : outlineObject(type, outline);
  });
}

module.exports = { REFUSED, outlineOfShape, typeOutliner };
