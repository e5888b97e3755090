import { parseArgs } from "node:util";
import { contenders } from "../contenders/index.js";
import { workloads } from "../workloads/index.js";

const sections = ["speed", "growth", "size", "build"];
const workloadNames = workloads.map(({ name }) => name);
const contenderNames = contenders.map(({ name }) => name);

export const usage = `Usage: npm run bench -- [options]

Without options, measures everything and rewrites the tables and the chart of docs/performance.md.
With any of the first four, only prints. The generated code is left in bench/dist/.

  --sections a,b     ${sections.join(", ")} (after --only or --contenders: speed)
  --only a,b         ${workloadNames.join(", ")}
  --contenders a,b   ${contenderNames.join(", ")}
  --quick            fewer and shorter rounds
  --no-build         use the package as it was last built
  --help`;

export function readOptions(args) {
  try {
    return interpret(parseArgs({ args, options: flags }).values);
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

const flags = {
  sections: { type: "string" },
  only: { type: "string" },
  contenders: { type: "string" },
  quick: { type: "boolean" },
  "no-build": { type: "boolean" },
  help: { type: "boolean" },
};

function interpret(given) {
  const isFiltered = given.only !== undefined || given.contenders !== undefined;
  const chosenWorkloads = choose("workload", given.only, workloadNames);
  const chosenContenders = choose("contender", given.contenders, contenderNames);
  return {
    sections: choose("section", given.sections ?? (isFiltered ? "speed" : undefined), sections),
    workloads: workloads.filter(({ name }) => chosenWorkloads.includes(name)),
    contenders: contenders.filter(({ name }) => chosenContenders.includes(name)),
    quick: given.quick === true,
    isFullRun: !isFiltered && given.sections === undefined && !given.quick,
    build: !given["no-build"],
    help: given.help === true,
  };
}

function choose(what, list, names) {
  const chosen = list?.split(",") ?? names;
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${what} "${unknown}".`);
  return chosen;
}
