import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchFolder, outputFolder } from "../harness/paths.js";
import { median } from "../harness/statistics.js";
import { bytes, duration, ratio, table, verdict } from "../report/format.js";

const memoryLimit = 1e9;
const header = `import { deriveConverter, type As } from "derive-converter/macro";\n`;

const smallSource = (index) => `${header}
type Fruit = "Apple" | As<"Kiwi", "miniCoconut"> | "Watermelon${index}";
export const fruit = deriveConverter<Fruit>();
`;

const webhookSource = `${header}import type { WebhookEvent } from "@octokit/webhooks-types";
export const { fromJs } = deriveConverter<WebhookEvent>();
`;

const stripeSource = `${header}import Stripe from "stripe";
const decimal = { toJs: String, fromJs: (wire) => (typeof wire === "string" ? Stripe.Decimal.from(wire) : undefined) };
export const event = deriveConverter<Stripe.Event>({ codecs: { "Stripe.Decimal": decimal } });
`;

const inferredSource = `${header}import { z } from "zod";
const User = z.object({ name: z.string(), role: z.enum(["admin", "guest"]), born: z.date().optional() });
export const user = deriveConverter<z.infer<typeof User>>();
`;

export function measureBuild({ quick }) {
  const oneLine = save("one-line", "export const one = 1;\n");
  const small = Array.from({ length: 21 }, (_, index) => save(`small-${index}`, smallSource(index)));
  const webhook = save("webhook-event", webhookSource);
  const inferred = [0, 1].map((index) => save(`inferred-${index}`, inferredSource));

  const rounds = Array.from({ length: quick ? 1 : 5 }, () => {
    const [first, ...later] = added(small).times;
    const [firstInferred, laterInferred] = added(inferred).times;
    return {
      firstInferred,
      laterInferred,
      checker: compile("checker", [oneLine]).times[0],
      first,
      later: median(later),
      webhook: added([webhook]).times[0],
    };
  });
  const timeOf = (key) => median(rounds.map((round) => round[key]));
  const stripe = added([save("stripe-event", stripeSource)]);

  const checker = timeOf("checker");
  const timed = (title, time) => [title, duration(time), ratio(time / checker)];
  const judged = (title, time, limit) => [...timed(title, time), `${limit}×`, verdict(time / checker <= limit)];
  const rows = [
    timed("Loading TypeScript and making a checker", checker),
    judged("The first file with a small converter", timeOf("first"), 0.1),
    judged("Each later one", timeOf("later"), 0.005),
    judged("`fromJs` of `WebhookEvent`", timeOf("webhook"), 1),
    timed("The first file with a `z.infer`, which loads TypeScript", timeOf("firstInferred")),
    timed("A later file with one", timeOf("laterInferred")),
    [
      ...timed(`The whole converter of \`Stripe.Event\`, at a peak of ${bytes(stripe.peakBytes)}`, stripe.times[0]),
      bytes(memoryLimit),
      verdict(stripe.peakBytes < memoryLimit),
    ],
  ];
  return { blocks: { build: table(["Step", "Time", "Of the checker's", "Target", ""], rows) } };
}

function save(name, code) {
  const file = join(outputFolder("build"), `${name}.ts`);
  writeFileSync(file, code);
  return file;
}

/** What our plugin adds to Babel's time for each file, and the peak memory of the process with it. */
function added(files) {
  const [without, { times, peakBytes }] = [compile("babel", files), compile("ours", files)];
  return { times: times.map((time, index) => time - without.times[index]), peakBytes };
}

function compile(tool, files) {
  const script = join(benchFolder, "timing/compile.js");
  return JSON.parse(execFileSync(process.execPath, [script, tool, ...files], { encoding: "utf8" }));
}
