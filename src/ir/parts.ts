import type { Index, Shape } from "./shape";

/** A copy of `shape` with each shape directly inside it replaced. `step` continues the way to that part. */
export function mapParts(shape: Shape, change: (part: Shape, step: string) => Shape): Shape {
  switch (shape.kind) {
    case "literal":
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "date":
    case "failed":
    case "bigint":
    case "codec":
      return { ...shape };
    case "catch":
      return { ...shape, except: shape.except && change(shape.except, "") };
    case "namedCatch":
      return { ...shape, payload: change(shape.payload, "") };
    case "unboxed":
      return { ...shape, box: change(shape.box, "") };
    case "union":
      return { ...shape, members: shape.members.map((member) => ({ ...member, shape: change(member.shape, "") })) };
    case "record":
      return {
        ...shape,
        fields: shape.fields.map((field) => ({ ...field, shape: change(field.shape, `.${field.name}`) })),
        indexes: shape.indexes.map(({ key, value }) => ({
          key: change(key, "") as Index["key"],
          value: change(value, "[]"),
        })),
        keyedBy: shape.keyedBy && change(shape.keyedBy, ""),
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

/** The shapes directly inside `shape`, in the order of `mapParts`. The commonest kinds are spared its copy. */
export function partsOf(shape: Shape): Shape[] {
  switch (shape.kind) {
    case "union":
      return shape.members.map((member) => member.shape);
    case "record": {
      const parts = shape.fields.map((field) => field.shape);
      for (const { key, value } of shape.indexes) parts.push(key, value);
      return shape.keyedBy ? [...parts, shape.keyedBy] : parts;
    }
    case "literal":
    case "primitive":
      return [];
    default: {
      const parts: Shape[] = [];
      mapParts(shape, (part) => {
        parts.push(part);
        return part;
      });
      return parts;
    }
  }
}

/** Every shape that `root` holds, itself first. */
export function shapesIn(root: Shape): Shape[] {
  const shapes = new Set([root]);
  for (const shape of shapes) for (const part of partsOf(shape)) shapes.add(part);
  return [...shapes];
}

/** The shortest way to each shape that `root` holds. */
export function waysFrom(root: Shape, start: string): Map<Shape, string> {
  const ways = new Map([[root, start]]);
  for (const [shape, way] of ways) {
    mapParts(shape, (part, step) => {
      if (!ways.has(part)) ways.set(part, way + showStep(step));
      return part;
    });
  }
  return ways;
}

/** A field whose name is no identifier is shown in brackets. */
export function showStep(step: string): string {
  return /^(?!\.)|^\.[A-Za-z_$][\w$]*$/.test(step) ? step : `[${JSON.stringify(step.slice(1))}]`;
}
