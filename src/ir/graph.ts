/** Maps each node to the nodes that it has edges to. Edges to nodes outside the map are ignored. */
export type Graph<T> = ReadonlyMap<T, readonly T[]>;

export function reversed<T>(graph: Graph<T>): Graph<T> {
  const sources = new Map<T, T[]>();
  for (const node of graph.keys()) sources.set(node, []);
  graph.forEach((targets, node) => targets.forEach((target) => sources.get(target)?.push(node)));
  return sources;
}

/** Returns the seeds and every node that can be reached from them without entering a `skipped` node. */
export function reachable<T>(graph: Graph<T>, seeds: Iterable<T>, skipped?: ReadonlySet<T>): Set<T> {
  const reached = new Set(seeds);
  for (const node of reached)
    for (const target of graph.get(node) ?? []) if (!skipped?.has(target)) reached.add(target);
  return reached;
}

/** Finds the strongly connected components that contain a cycle, with Kosaraju's algorithm. */
export function cyclesIn<T>(whole: Graph<T>): T[][] {
  // Most nodes have no outgoing edges, so they cannot be on a cycle.
  const graph = new Map<T, readonly T[]>();
  whole.forEach((targets, node) => targets.length > 0 && graph.set(node, targets));
  const sources = reversed(graph);
  const placed = new Set<T>();
  const cycles: T[][] = [];
  for (const node of finishingOrder(graph).reverse()) {
    if (placed.has(node)) continue;
    const component = [...reachable(sources, [node], placed)];
    for (const inner of component) placed.add(inner);
    if (component.length > 1 || graph.get(node)!.includes(node)) cycles.push(component);
  }
  return cycles;
}

/** Returns the nodes in depth-first post-order: each comes after the nodes that it leads to, as far as cycles allow. */
export function finishingOrder<T>(graph: Graph<T>): T[] {
  const order: T[] = [];
  const started = new Set<T>();
  const stack: { node?: T; targets: Iterator<T> }[] = [{ targets: graph.keys() }];
  while (stack.length > 0) {
    const next = stack.at(-1)!.targets.next();
    if (next.done) {
      const { node } = stack.pop()!;
      if (node !== undefined) order.push(node);
    } else if (graph.has(next.value) && !started.has(next.value)) {
      started.add(next.value);
      stack.push({ node: next.value, targets: graph.get(next.value)!.values() });
    }
  }
  return order;
}

/**
 * Picks a few nodes so that every cycle passes through one of them. Nodes with many edges and a high weight are picked
 * first. A node of weight 0 is picked only if its whole cycle has weight 0.
 */
export function cutCycles<T>(graph: Graph<T>, weight: (node: T) => number): Set<T> {
  const cuts = new Set<T>();
  const pending = cyclesIn(graph);
  for (const cycle of pending) {
    const inner = new Map(cycle.map((node) => [node, graph.get(node)!]));
    const sources = reversed(inner);
    const traffic = (node: T): number =>
      weight(node) * sources.get(node)!.length * inner.get(node)!.filter((target) => inner.has(target)).length;
    const traffics = cycle.map(traffic);
    const busiest = cycle[traffics.indexOf(traffics.reduce((most, next) => Math.max(most, next)))];
    cuts.add(busiest);
    inner.delete(busiest);
    pending.push(...cyclesIn(inner));
  }
  return cuts;
}
