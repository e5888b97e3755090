import { movesTag } from "./mapping";
import type { Field, Index, Shape } from "./shape";

/**
 * Returns a copy of `shape` with `change` applied to each shape directly inside it. `step` is the piece of path that
 * leads to the part, such as `.id`.
 */
export function mapParts(shape: Shape, change: (part: Shape, step: string) => Shape): Shape {
  const changeField = (field: Field): Field => ({
    ...field,
    shape: change(field.shape, `.${field.name}`),
    ...(typeof field.inProgram === "object" && { inProgram: changeField(field.inProgram) }),
  });
  switch (shape.kind) {
    case "literal":
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "builtIn":
    case "instance":
    case "catch":
      return { ...shape };
    case "codec":
      return {
        ...shape,
        replaces: shape.replaces && change(shape.replaces, ""),
        former: shape.former && change(shape.former, ""),
      };
    case "unboxed":
      return { ...shape, box: change(shape.box, "") as typeof shape.box };
    case "union":
      return { ...shape, members: shape.members.map((member) => change(member, "")) };
    case "record":
      return {
        ...shape,
        fields: shape.fields.map(changeField),
        indexes: shape.indexes.map(({ key, keyRules, value }) => ({
          keyRules,
          key: change(key, "") as Index["key"],
          value: change(value, "[]"),
        })),
        keyedBy: shape.keyedBy && change(shape.keyedBy, ""),
        label: shape.label && changeField(shape.label),
        external: shape.external?.caught
          ? {
              ...shape.external,
              caught: {
                tag: changeField(shape.external.caught.tag),
                payload: changeField(shape.external.caught.payload),
              },
            }
          : shape.external,
      };
    case "array":
    case "set":
      return { ...shape, item: change(shape.item, "[]") };
    case "tuple":
      return {
        ...shape,
        elements: shape.elements.map((element, index) => change(element, `[${index}]`)),
        rest: shape.rest && change(shape.rest, "[]"),
        trailing: shape.trailing.map((element) => change(element, "[]")),
      };
    case "map":
      return {
        ...shape,
        key: change(shape.key, ""),
        value: change(shape.value, "[]"),
        pair: shape.pair && change(shape.pair, "[]"),
      };
  }
}

/**
 * Returns the shapes directly inside `shape`, in the order of `mapParts`. The commonest kinds skip `mapParts`, which
 * makes a copy.
 */
export function partsOf(shape: Shape): Shape[] {
  if (shape.kind === "literal" || shape.kind === "primitive") return [];
  if (shape.kind === "union") return shape.members.slice();
  if (shape.kind === "array") return [shape.item];
  const isPlainRecord = shape.kind === "record" && shape.indexes.length === 0 && !shape.keyedBy && !movesTag(shape);
  if (isPlainRecord) return shape.fields.map((field) => field.shape);
  const parts: Shape[] = [];
  mapParts(shape, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

/** Returns `root` and then every shape inside it, at any depth. */
export function shapesIn(root: Shape): Shape[] {
  const shapes = new Set([root]);
  for (const shape of shapes) for (const part of partsOf(shape)) shapes.add(part);
  return [...shapes];
}

/** Like `shapesIn`, but skips the types that codecs replace. Those types are only inspected, and never converted. */
export function derivedShapesIn(root: Shape): Shape[] {
  const shapes = new Set([root]);
  for (const shape of shapes) if (shape.kind !== "codec") for (const part of partsOf(shape)) shapes.add(part);
  return [...shapes];
}
