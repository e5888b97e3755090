// `node lints.js` lints src/event.ts of the project in the current folder again and again, as an editor would. For each
// step, it prints the nanoseconds that ESLint takes with our rule and without it.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";

const REPEATS = 9;

const derive = createRequire(resolve("package.json"))("derive-converter/eslint");
const linter = (...more) =>
  new ESLint({ overrideConfigFile: true, overrideConfig: [...tseslint.configs.recommended, ...more] });
const linters = { without: linter(), withRule: linter(derive.configs.recommended) };
const [written, types] = ["src/event.ts", "src/types.ts"].map((file) => readFileSync(file, "utf8"));

/** `prepare` gives the text of each round. Our rule must find `errors` in it. */
async function step(rounds, errors, prepare) {
  const times = { without: [], withRule: [] };
  for (let round = 1; round <= rounds; round++) {
    const text = prepare(round);
    for (const [side, eslint] of Object.entries(linters)) {
      const start = process.hrtime.bigint();
      const [{ messages }] = await eslint.lintText(text, { filePath: "src/event.ts" });
      times[side].push(Number(process.hrtime.bigint() - start));
      const found = messages.filter(({ fatal, ruleId }) => fatal || ruleId === "derive-converter/check");
      if (found.length !== (side === "withRule" ? errors : 0)) throw new Error(JSON.stringify(messages));
    }
  }
  return times;
}

// ESLint loads its parser and its rules for the first file, which is no part of any step.
for (const eslint of Object.values(linters)) await eslint.lintText("export {};", { filePath: "src/other.ts" });

const edited = (round) => `${"// A comment.\n".repeat(round)}${written}export const other${round} = () => ${round};\n`;
const steps = {
  first: await step(1, 0, () => written),
  same: await step(REPEATS, 0, () => written),
  edited: await step(REPEATS, 0, edited),
  wrong: await step(
    REPEATS,
    1,
    (round) => `${written}export const other = deriveConverter<{ key${round}: symbol }>();\n`,
  ),
  changed: await step(REPEATS, 0, (round) => {
    writeFileSync("src/types.ts", types.replace("= Stripe.Event;", `= { event${round}: Stripe.Event };`));
    return written;
  }),
};
console.log(JSON.stringify(steps));
