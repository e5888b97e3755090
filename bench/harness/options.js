import { parseArgs } from "node:util";
import { contenders } from "../contenders/index.js";
import { builds } from "../subjects/builds.js";
import { bundles } from "../subjects/bundles.js";
import { rebuilds } from "../subjects/rebuilds.js";
import { workloads } from "../workloads/index.js";

const sections = ["speed", "speed-24", "open", "json", "growth", "size", "build", "build-24", "lint", "compare"];
const namesOf = (items) => items.map(({ name }) => name);

export const usage = `Usage: npm run bench -- [options]

Without options, measures everything and rewrites the figures and the chart of docs/performance.md.
With any of the first four, only prints. The generated code is left in bench/dist/.

  --sections a,b     ${sections.join(", ")}
  --only a,b         of speed and json: ${namesOf(workloads).join(", ")}
                     of size: ${namesOf(bundles).join(", ")}
                     of build: ${namesOf([...builds, ...rebuilds]).join(", ")}
  --contenders a,b   ${namesOf(contenders).join(", ")}
  --quick            one heat or round in place of three
  --write            with --sections, rewrites their parts of the page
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
  write: { type: "boolean" },
  "no-build": { type: "boolean" },
  help: { type: "boolean" },
};

function interpret(given) {
  const isPartial = given.only !== undefined || given.contenders !== undefined || given.quick === true;
  if (given.write && isPartial) throw new Error("--write takes whole sections: no --only, --contenders or --quick.");

  const rows = choose("row", given.only, namesOf([...workloads, ...bundles, ...builds, ...rebuilds]));
  const chosen = {
    workloads: named(workloads, rows),
    bundles: named(bundles, rows),
    builds: named(builds, rows),
    rebuilds: named(rebuilds, rows),
    contenders: named(contenders, choose("contender", given.contenders, namesOf(contenders))),
  };
  return {
    ...chosen,
    sections: choose("section", given.sections ?? impliedSections(given, chosen), sections),
    quick: given.quick === true,
    write: given.write === true || (!isPartial && given.sections === undefined),
    build: !given["no-build"],
    help: given.help === true,
  };
}

/** A filter without `--sections` stands for the sections that it filters. */
function impliedSections(given, chosen) {
  if (given.only === undefined) return given.contenders === undefined ? undefined : "speed";
  const json = chosen.workloads.filter(({ table }) => table === "json");
  const speed = chosen.workloads.filter((workload) => !json.includes(workload));
  const rows = { speed, json, size: chosen.bundles, build: [...chosen.builds, ...chosen.rebuilds] };
  return Object.keys(rows)
    .filter((section) => rows[section].length > 0)
    .join();
}

function named(items, names) {
  return items.filter(({ name }) => names.includes(name));
}

function choose(what, list, names) {
  const chosen = list?.split(",") ?? names;
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${what} "${unknown}".`);
  return chosen;
}
