import { fruit } from "./sources.js";

const forJest = (converter) => ({
  "jest.config.cjs": `module.exports = { transform: { "\\\\.ts$": "derive-converter/jest" } };\n`,
  "babel.config.cjs": `module.exports = {
  presets: ["@babel/preset-typescript"],
  plugins: ["@babel/plugin-transform-modules-commonjs"],
};
`,
  "src/event.test.ts": `import { event } from "./event";
test("refuses a number", () => expect(event.decode(1).issues).toHaveLength(1));
`,
  ...converter,
});

/** Stripe's own code is not imported, since the time to load it would be counted as ours. */
export const stripeEvent = {
  "src/types.ts": `import type Stripe from "stripe";
export type { Stripe };
export type Event = Stripe.Event;
`,
  "src/event.ts": `import { deriveConverter } from "derive-converter/macro";
import type { Event, Stripe } from "./types";
const decimal = { toJs: String, fromJs: (wire) => (typeof wire === "string" ? wire : undefined) };
export const event = deriveConverter<Event>({ codecs: { "Stripe.Decimal": decimal } });
`,
};

/**
 * The rows of the table of later builds, in groups that `--only` names. Each of the `runs` is a project of `files`,
 * and is timed with the cache on and off. Under Vite, `saved` is the file that is edited.
 */
export const rebuilds = [
  {
    name: "rebuild-jest",
    tool: "jest",
    runs: [
      { title: "A warm Jest run with a tiny type", files: forJest({ "src/event.ts": fruit("event") }) },
      { title: "A warm Jest run with `Stripe.Event`", files: forJest(stripeEvent), overFirst: true },
    ],
  },
  {
    name: "rebuild-vite",
    tool: "vite",
    runs: [
      { title: "Vite: a save of the file that converts `Stripe.Event`", files: stripeEvent, saved: "src/event.ts" },
      { title: "Vite: a save of the file that its type comes from", files: stripeEvent, saved: "src/types.ts" },
    ],
  },
];
