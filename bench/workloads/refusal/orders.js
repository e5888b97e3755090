import { readFileSync } from "node:fs";
import { createRandom, damaged, manyCases, refusals } from "../inputs.js";

export const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");

function orderOf(random, lineCount) {
  const lineOf = () => ({ sku: random.string(), quantity: random.below(9), cents: random.number() });
  return {
    id: random.number(),
    status: random.pick(["open", "paid", "shipped"]),
    customer: { name: random.string(), verified: random.boolean() },
    lines: Array.from({ length: lineCount }, lineOf),
  };
}

/** Orders with one fault each. The answer is its path. */
export function cases({ scale }) {
  const lineCount = 3 * scale;
  return manyCases(1, (random) => {
    const [path, value] = random.pick([
      [["id"], random.string()],
      [["status"], random.string()],
      [["customer", "name"], null],
      [["lines", random.below(lineCount), "sku"], random.number()],
      [["lines", random.below(lineCount), "cents"], random.string()],
    ]);
    return { input: damaged(orderOf(random, lineCount), path, value), answer: path };
  });
}

/** The same orders without their faults. */
export const valid = {
  types,
  cases: ({ scale }) => manyCases(scale, (random) => ({ input: orderOf(random, 3) })),
  probes: () => refusals({ ...orderOf(createRandom(), 3), id: "1" }, null),
  withUnknown: (order, random) => ({ ...order, status: random.pick(["refunded", "held", "returned"]) }),
};

/** A good order has nothing to explain. */
export function probes() {
  return refusals(orderOf(createRandom(), 3));
}
