import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { formType } from "../contenders/sign-up/typia-type.js";
import { benchFolder, outputFolder } from "../harness/paths.js";
import { minify } from "./minify.js";
import { compileOurs } from "./ours.js";

const typiaCalls = {
  check: "typia.createIs<Wire>()",
  checkStrict: "typia.createEquals<Wire>()",
  parseSafe: "typia.misc.createIsClone<Wire>()",
  parseStrict: "typia.createAssertEquals<Wire>()",
  signUp: `typia.createIs<${formType}>()`,
  strip: "typia.notations.createIsCamel<Wire>()",
  stripEach: "typia.notations.createIsCamel<Wire[string]>()",
  invoice: "typia.createIs<Wire>()",
  bytes: `typia.createIs<string & typia.tags.Format<"byte">>()`,
  write: "typia.notations.createSnake<Value>()",
  explain: "typia.createValidate<Wire>()",
};

/** The workloads whose converter this run has built, for an earlier section. */
const compiled = new Set();

/** Writes to the folder of a workload all that its contenders load. `choose` makes other cases, saved under `name`. */
export async function prepareWorkload(workload, { scale, withOurs, name = scale, choose = (all) => all }) {
  const folder = outputFolder(workload.name);
  const { types, derive, members, cases, probes } = await workload.load();

  writeFileSync(join(folder, "types.ts"), types);
  await preparePeers(folder, types, typiaCalls[workload.job]);
  if (withOurs && !compiled.has(workload)) {
    minify(compileOurs(folder, "ours", ourSource(derive, members)));
    compiled.add(workload);
  }

  const model = deserialize(readFileSync(join(folder, "model.bin")));
  const texts = choose(cases({ scale, model })).map(({ input, answer }) => ({
    input: JSON.stringify(input),
    answer: JSON.stringify(answer),
  }));
  const casesFile = join(folder, `cases-${name}.bin`);
  writeFileSync(casesFile, serialize({ cases: texts, probes: JSON.stringify(probes()) }));
  return { folder, casesFile, caseCount: texts.length };
}

function ourSource(derive, members = "toJs, fromJs, decode, parse") {
  return `import { deriveConverter } from "derive-converter/macro";
import type { Value } from "./types";
export const { ${members} } = deriveConverter<Value>(${derive ?? ""});
`;
}

function typiaSource(call) {
  return `import typia from "typia";
import type { Value, Wire } from "./types";
export default ${call};
`;
}

/** The checker and typia take seconds, so what they make is kept until something that it depends on changes. */
async function preparePeers(folder, types, typiaCall) {
  const tools = [
    "package-lock.json",
    "../package-lock.json",
    ...["minify", "model", "typia", "typescript"].map((name) => `prepare/${name}.js`),
  ];
  const ingredients = [types, typiaCall, ...tools.map((file) => readFileSync(join(benchFolder, file), "utf8"))];
  const stamp = createHash("sha256").update(ingredients.join("\0")).digest("hex");
  const stampFile = join(folder, "peers.stamp");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  const [{ modelOf }, { compileTypia }] = await Promise.all([import("./model.js"), import("./typia.js")]);
  writeFileSync(join(folder, "model.bin"), serialize(modelOf(join(folder, "types.ts"))));
  if (typiaCall) minify(compileTypia(folder, "typia", typiaSource(typiaCall)));
  writeFileSync(stampFile, stamp);
}
