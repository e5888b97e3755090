import { membersOf } from "../../ir/members";
import { mapParts, partsOf, shapesIn } from "../../ir/parts";
import type { Shape } from "../../ir/shape";

/**
 * Makes one object of the shapes that would get the same code, in place. Shapes start in one class where they look
 * alike, and a class splits until its shapes' parts are in the same classes too, which also works on cycles.
 */
export function mergeAlike(root: Shape): void {
  const shapes = shapesIn(root);
  const positions = new Map(shapes.map((shape, position) => [shape, position]));
  const parts = shapes.map((shape) => partsOf(shape).map((part) => positions.get(part)!));

  let classes = classify(shapes.map((shape) => JSON.stringify([shape.kind, surfaceOf(shape)])));
  for (;;) {
    const before = classes;
    classes = classify(
      parts.map((inner, position) => `${before[position]}:${inner.map((part) => before[part]).join()}`),
    );
    if (classes.every((first, position) => first === before[position])) break;
  }
  const firstOf = (shape: Shape): Shape => shapes[classes[positions.get(shape)!]];
  for (const shape of shapes) if (firstOf(shape) === shape) Object.assign(shape, mapParts(shape, firstOf));
}

/** For each signature, the position of its first appearance. */
function classify(signatures: readonly string[]): number[] {
  const firsts = new Map<string, number>();
  return signatures.map((signature, position) => {
    if (!firsts.has(signature)) firsts.set(signature, position);
    return firsts.get(signature)!;
  });
}

/** All but the parts and the origins. A name counts where a message may show it. */
function surfaceOf(shape: Shape): unknown {
  switch (shape.kind) {
    case "literal":
      return [shape.name, [shape.value, ...shape.spellings].map((value) => `${typeof value} ${value}`)];
    case "primitive":
      return [shape.type, shape.form];
    case "template":
      return [shape.texts, shape.holes];
    case "bigint":
      return shape.only;
    case "catch":
      return shape.type;
    case "namedCatch":
      return shape.types;
    case "union":
      return shape.name;
    case "record": {
      const { fields, indexes, reserved, caught } = shape;
      const label = caught && [!!caught.exposed, caught.label.name, membersOf(caught.label.shape).map(surfaceOf)];
      return [fields.map(({ name, keys, optional }) => [name, keys, optional]), indexes.length, reserved, label];
    }
    case "tuple":
      return [shape.elements.length, shape.required, shape.trailing.length];
    case "codec":
      return [shape.codec, shape.takesAnyString];
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "date":
    case "failed":
    case "unboxed":
    case "array":
    case "set":
    case "map":
      return undefined;
  }
}
