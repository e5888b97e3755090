import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { outputFolder } from "../harness/paths.js";
import { minify } from "../prepare/minify.js";
import { compileOurs } from "../prepare/ours.js";
import { ourSource, typiaSource } from "../prepare/workload.js";
import { bytes, table, verdict } from "../report/format.js";

const fruitTypes = `import type { As } from "derive-converter/macro";
export type Value = "Apple" | As<"Kiwi", "miniCoconut"> | "Watermelon";
`;

const fruits = `["Apple", "miniCoconut", "Watermelon"]`;
const enumChecks = {
  Valibot: `import * as v from "valibot"; export default v.safeParser(v.picklist(${fruits}));`,
  "Zod Mini": `import * as z from "zod/mini"; export default z.enum(${fruits});`,
  Sury: `import * as S from "sury"; export default S.parseAsResult(S.union(${fruits}));`,
  Zod: `import * as z from "zod"; export default z.enum(${fruits});`,
  TypeBox: `import { Compile } from "typebox/schema"; export default Compile({ enum: ${fruits} });`,
  Ajv: `import Ajv from "ajv"; export default new Ajv().compile({ enum: ${fruits} });`,
  ArkType: `import { type } from "arktype"; export default type.enumerated(...${fruits});`,
};

export async function measureSize() {
  const rows = [...fruitRows(), ...(await estreeRows())];
  return { blocks: { size: table(["Bundle", "Minified", "Gzipped", "Target", ""], rows) } };
}

function fruitRows() {
  const folder = outputFolder("size-fruit");
  writeFileSync(join(folder, "types.ts"), fruitTypes);
  const pair = compileOurs(folder, "pair", ourSource("", "{ toJs, fromJs }"));
  const whole = compileOurs(folder, "whole", ourSource("", "converter"));
  const peers = Object.entries(enumChecks).map(([peer, code]) => {
    const file = join(folder, `${peer.toLowerCase().replace(" ", "-")}.js`);
    writeFileSync(file, code);
    return rowOf(`${peer}: a bare check of the three fruits`, file);
  });
  return [
    rowOf("**`toJs` and `fromJs` of three fruits**", pair, { form: "minified", limit: 220 }),
    rowOf("**Their whole converter**", whole, { form: "gzipped", limit: 900 }),
    ...peers,
  ];
}

async function estreeRows() {
  const { types, derive } = await import("../workloads/estree/acorn.js");
  const { compileTypia } = await import("../prepare/typia.js");
  const folder = outputFolder("size-estree");
  writeFileSync(join(folder, "types.ts"), types);
  const whole = compileOurs(folder, "whole", ourSource(derive, "converter"));
  const typia = (name) => compileTypia(folder, `typia-${name}`, typiaSource(`typia.${name}<Wire>()`));
  return [
    rowOf("**The whole converter of ESTree's `Program`**", whole, { form: "gzipped", limit: 8000 }),
    rowOf("typia: its validator", typia("createValidate")),
    rowOf("typia: its bare check, without issues", typia("createIs")),
  ];
}

function rowOf(title, file, target) {
  const code = readFileSync(minify(file));
  const size = { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
  const judged = target ? [`${bytes(target.limit)} ${target.form}`, verdict(size[target.form] <= target.limit)] : [];
  return [title, bytes(size.minified), bytes(size.gzipped), ...judged];
}
