// Finds twins, which are generated functions that do exactly the same, so that only the first is emitted. This works
// within one call of the macro and between the calls of a module.
import type { Fingerprint } from "./tree";

/** Each round separates the functions that differ one call deeper. A type that needs more rounds shares nothing. */
const MOST_ROUNDS = 64;

export class Twins {
  /** The functions that later calls can use, by the text of their fingerprints. */
  private readonly known = new Map<string, Map<string, Fingerprint>>();
  private readonly replaced = new Map<string, string>();

  /** Returns the name of the earlier twin that replaces this function, if there is one. */
  replacementOf(name: string): string | undefined {
    return this.replaced.get(name);
  }

  /**
   * Records a replacement for each new function that has an earlier twin. `lasting` tells which of the new functions
   * may replace the functions of later macro calls.
   */
  add(functions: ReadonlyMap<string, Fingerprint>, lasting: (name: string) => boolean): void {
    const texts = new Set(Array.from(functions.values(), ({ text }) => text));
    const earlier = [...texts].flatMap((text) => [...(this.known.get(text) ?? [])]);
    const twins = firstTwins(new Map([...earlier, ...functions]), (name) => this.replaced.get(name) ?? name);
    for (const [name, fingerprint] of functions) {
      const twin = twins.get(name) ?? name;
      if (twin !== name) this.replaced.set(name, twin);
      else if (lasting(name))
        this.known.set(fingerprint.text, (this.known.get(fingerprint.text) ?? new Map()).set(name, fingerprint));
    }
  }
}

/**
 * Maps each function to its first twin, which may be the function itself. Two functions are twins if they have the same
 * fingerprint text, and each name that they use is the same or is a twin.
 */
function firstTwins(
  functions: ReadonlyMap<string, Fingerprint>,
  current: (name: string) => string,
): Map<string, string> {
  const groupBy = (
    keyOf: (fingerprint: Fingerprint, name: string) => string,
  ): { firsts: Map<string, string>; count: number } => {
    const byKey = new Map<string, string>();
    const firsts = new Map<string, string>();
    for (const [name, fingerprint] of functions) {
      const key = keyOf(fingerprint, name);
      if (!byKey.has(key)) byKey.set(key, name);
      firsts.set(name, byKey.get(key)!);
    }
    return { firsts, count: byKey.size };
  };
  let groups = groupBy(({ text }) => text);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { firsts, count } = groups;
    if (count === functions.size) return firsts;
    groups = groupBy(({ uses }, name) => [name, ...uses.map(current)].map((one) => firsts.get(one) ?? one).join());
    if (groups.count === count) return firsts;
  }
  return new Map();
}
