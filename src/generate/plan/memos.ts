// Decides which unions memoize their results. A union tries overlapping members in turn, and each member descends into
// the same input. Where such unions nest, that repeated work would multiply at each level.
import { finishingOrder, reachable, reversed, type Graph } from "../../ir/graph";
import type { Pair } from "../../ir/normal/decision";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";

/** Up to this many levels of such unions, repeating the work is quicker than memoizing. */
const MOST_PLAIN_LEVELS = 3;

export interface Memos {
  /** The unions that memoize their result for each input. */
  readonly unions: ReadonlySet<Shape>;
  /** The shapes whose functions pass on the map of memoized results. */
  readonly carriers: ReadonlySet<Shape>;
}

export interface Retries {
  /** Returns the pairs of members that a union may try on the same value when it reads. */
  readonly reading: (shape: Shape) => readonly Pair[];
  /** Returns the pairs that a union may try when it writes. There are none if it has nothing to convert. */
  readonly writing: (shape: Shape) => readonly Pair[];
  readonly areInOneCycle: (one: Shape, other: Shape) => boolean;
}

export function memosIn(graph: Graph<Shape>, { reading, writing, areInOneCycle }: Retries): Memos {
  const levels = new Map<Shape, number>();
  const levelOf = (shape: Shape): number => levels.get(shape) ?? 0;
  const recursive: Shape[] = [];
  const nested: Shape[] = [];
  for (const shape of finishingOrder(graph)) {
    const pairs = [...reading(shape), ...writing(shape)];
    const own = pairs.reduce(
      (most, [one, other]) => Math.max(most, 1 + Math.min(levelOf(one.shape), levelOf(other.shape))),
      0,
    );
    levels.set(
      shape,
      graph.get(shape)!.reduce((most, part) => Math.max(most, levelOf(part)), own),
    );
    if (own > MOST_PLAIN_LEVELS) nested.push(shape);
    // Even if no value fits two members, both may descend into a value before they reach the field where they differ.
    const recurs = (one: Candidate): boolean => areInOneCycle(shape, one.shape);
    if (reading(shape).some((pair) => pair.every(recurs)) || writing(shape).some((pair) => pair.some(recurs)))
      recursive.push(shape);
  }
  if (recursive.length + nested.length === 0) return { unions: new Set(), carriers: new Set() };

  const inner = [...reachable(graph, nested)].filter((shape) => reading(shape).length + writing(shape).length > 0);
  const unions = new Set([...recursive, ...inner]);
  const above = reachable(reversed(graph), unions);
  return { unions, carriers: new Set([...reachable(graph, unions)].filter((shape) => above.has(shape))) };
}
