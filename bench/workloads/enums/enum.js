import { manyTinyCases, refusals } from "../inputs.js";
import { enumReader } from "./by-hand.js";

export function enumOf(names) {
  const [first] = names;
  return {
    types: `export type Value = ${names.map((name) => JSON.stringify(name)).join(" | ")};\nexport type Wire = Value;\n`,
    cases: ({ scale }) => manyTinyCases(scale, (random) => ({ input: random.pick(names) })),
    read: enumReader(names),
    probes: () => refusals("", `${first}s`, `${first.slice(0, -1)}_`, "constructor", "__proto__", [first], 0, null),
  };
}
