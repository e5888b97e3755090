// The rules of moltar's typescript-runtime-type-benchmarks, on weather reports.
import { readFileSync } from "node:fs";
import { createRandom, damaged, manyCases, refusals, unchanged } from "../inputs.js";

const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");

function reportOf(random) {
  return {
    altitude: random.number(),
    temperature: -1 - random.below(40),
    ceiling: Number.MAX_VALUE,
    station: random.string(),
    remarks: Array.from({ length: 20 }, random.string).join(" "),
    automatic: random.boolean(),
    wind: { direction: random.string(), knots: random.below(80), gusting: random.boolean() },
  };
}

const cases = ({ scale }) => manyCases(scale, (random) => ({ input: reportOf(random) }));

const report = reportOf(createRandom());
const withUnknownKeys = [damaged(report, ["pressure"], 1013), damaged(report, ["wind", "peak"], 31)];
const badInputs = refusals(
  ...[["altitude"], ["automatic"], ["wind"], ["wind", "knots"]].flatMap((path) => [
    damaged(report, path, undefined),
    damaged(report, path, "1"),
  ]),
  [],
  null,
);

export const stripping = {
  types,
  derive: `{ unknownKeys: "strip" }`,
  cases,
  probes: () => [...withUnknownKeys.map((input) => ({ input, answer: report })), ...badInputs],
};

export const rejecting = {
  types,
  derive: `{ unknownKeys: "reject" }`,
  cases,
  probes: () => [...refusals(...withUnknownKeys), ...badInputs],
};

export const keeping = { types, cases, probes: () => [...unchanged(withUnknownKeys), ...badInputs] };
