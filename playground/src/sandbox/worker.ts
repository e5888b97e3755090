// Runs one job, which is the only place where the user's code runs.
import { NOTHING, WATCH, type Job, type Outcome } from "../messages";
import { show } from "./show";
import { tryConverter, type Converter } from "./try-converter";

const MOST_LOGGED = 200;
const NOT_MADE =
  "The source ran to its end without making this converter. If the call is in a function, call that function. " +
  "If it is in a namespace, move it out, since the playground takes only the types of a namespace.";

type Factory = (options?: unknown) => Converter;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs the script, and gives the converter that gets the input, if the script has made that. */
async function converterOf(script: string): Promise<Converter | undefined> {
  let converter: Converter | undefined;
  const given = {
    exports: {},
    require(specifier: string) {
      throw new Error(`The playground has no code of other modules, so it cannot load ${show(specifier)}.`);
    },
    [WATCH]: (factory: Factory) => (options?: unknown) => (converter = factory(options)),
  };
  // In its own block, the script may declare a name that a parameter has.
  const run = AsyncFunction(...Object.keys(given), `"use strict"; {${script}\n}`);
  await run(...Object.values(given));
  return converter;
}

function captureConsole(): string[] {
  const lines: string[] = [];
  for (const method of ["debug", "log", "info", "warn", "error"] as const) {
    console[method] = (...values: unknown[]) => {
      if (lines.length < MOST_LOGGED)
        lines.push(values.map((one) => (typeof one === "string" ? one : show(one))).join(" "));
      else lines[MOST_LOGGED] = "… and more";
    };
  }
  return lines;
}

async function outcomeOf({ script, input }: Job): Promise<Partial<Outcome>> {
  try {
    const converter = await converterOf(script);
    if (converter) return tryConverter(converter, input);
    return { failure: NOT_MADE };
  } catch (thrown) {
    return { failure: `The source threw ${show(thrown)}` };
  }
}

addEventListener("message", async ({ data }: MessageEvent<Job>) => {
  const log = captureConsole();
  const outcome = await outcomeOf(data);
  postMessage({ ...NOTHING, ...outcome, log: log.join("\n") } satisfies Outcome);
});
