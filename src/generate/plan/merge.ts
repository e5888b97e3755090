import { mapParts, partsOf, waysFrom } from "../../ir/parts";
import type { Shape } from "../../ir/shape";

/**
 * Makes one object of the shapes that would get the same code, in place. Shapes start in one class where they look
 * alike, and a class splits until its shapes' parts are in the same classes too, which also works on cycles.
 */
export function mergeAlike(root: Shape): void {
  const shapes = [...waysFrom(root, "").keys()];
  const positions = new Map(shapes.map((shape, position) => [shape, position]));
  const parts = shapes.map((shape) => partsOf(shape).map((part) => positions.get(part)!));

  let classes = classify(shapes.map(surfaceOf));
  for (;;) {
    const before = classes;
    classes = classify(
      parts.map((inner, position) => `${before[position]}:${inner.map((part) => before[part]).join()}`),
    );
    if (classes.every((first, position) => first === before[position])) break;
  }
  const merged = shapes.map((shape) => mapParts(shape, (part) => shapes[classes[positions.get(part)!]]));
  shapes.forEach((shape, position) => Object.assign(shape, merged[position]));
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
function surfaceOf(shape: Shape): string {
  const name = shape.kind === "union" || shape.kind === "literal" ? shape.name : undefined;
  const surface = { ...mapParts(shape, () => true as never), name, origin: undefined };
  const ordered = Object.entries(surface)
    .filter(([, value]) => value !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1));
  return JSON.stringify(ordered, (key, value: unknown) => {
    if (key === "origin") return undefined;
    return typeof value === "number" ? { number: String(value) } : value;
  });
}
