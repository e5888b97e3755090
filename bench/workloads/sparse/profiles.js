import { createRandom, manyCases, refusals } from "../inputs.js";

const places = ["home", "work", "billing", "shipping", "pickup", "legal"];
const keys = places.flatMap((place) => ["name", "street", "city", "zip", "phone", "email"].map((of) => place + of));

const types = `export interface Value {
${keys.map((key) => `  ${key}?: string;`).join("\n")}
}
export type Wire = Value;
`;

/** Each input has one of `setCount` sets of keys. A set has about a sixth of all the keys. */
function profilesIn(setCount) {
  const random = createRandom();
  const setOf = () => {
    const chosen = new Set();
    for (const size = setCount === 1 ? 6 : 4 + random.below(5); chosen.size < size;) chosen.add(random.pick(keys));
    return keys.filter((key) => chosen.has(key));
  };
  const sets = Array.from({ length: setCount }, setOf);
  const caseOf = (random) => ({ input: Object.fromEntries(random.pick(sets).map((key) => [key, random.string()])) });
  return {
    types,
    cases: ({ scale }) => manyCases(scale, caseOf),
    probes: () => [
      { input: {} },
      { input: { [keys[0]]: "", other: 1 } },
      ...refusals(...keys.map((key) => ({ [keys[3]]: "a", [key]: 1 })), { [keys[0]]: null }, "a", null),
    ],
  };
}

export const varied = profilesIn(24);
export const uniform = profilesIn(1);
