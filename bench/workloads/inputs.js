const words = ["ada", "bergamot", "cobalt", "dune", "eiderdown", "fjord", "gooseberry jam", "harbour-light", "iris"];

/** A seeded source of values, so that every run has the same inputs. */
export function createRandom() {
  let state = 1;
  const below = (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    string: () => `${pick(words)}${below(100)}`,
    number: () => below(100_000),
    boolean: () => below(2) === 0,
  };
}

/** Enough small cases for a pass to be timed, and few enough to stay in the processor's cache. */
export function manyCases(scale, makeCase, count = 1000) {
  const random = createRandom();
  return Array.from({ length: count * scale }, () => makeCase(random));
}

/** More of the smallest, which take little room and little time. */
export function manyTinyCases(scale, makeCase) {
  return manyCases(scale, makeCase, 4096);
}

export function unchanged(inputs) {
  return inputs.map((input) => ({ input }));
}

export function repeat(items, times) {
  return Array.from({ length: times }, () => items).flat();
}

export function refusals(...inputs) {
  return inputs.map((input) => ({ input, isRefused: true }));
}

/** A deep copy of `input` that has `value` at `path`. */
export function damaged(input, path, value) {
  const copy = JSON.parse(JSON.stringify(input));
  path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
  return copy;
}
