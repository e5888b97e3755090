// Functions that would do just the same are written once, in one call of the macro and between the calls of a module.
import type { Fingerprint } from "./tree";

/** Each round tells apart functions that differ one call further down. A type that needs more shares nothing. */
const MOST_ROUNDS = 64;

export class Twins {
  /** The functions that later calls can use, by the text of their fingerprints. */
  private readonly known = new Map<string, Map<string, Fingerprint>>();
  private readonly replaced = new Map<string, string>();

  /** The function that stands in for the one of this name. */
  replacementOf(name: string): string | undefined {
    return this.replaced.get(name);
  }

  /** Finds a replacement for each new function that has an earlier twin. Those in `lasting` may be twins to later ones. */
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

/** For each function the first of those that have its text and use the same things, or twins of them. */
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
