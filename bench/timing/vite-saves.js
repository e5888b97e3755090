// `node vite-saves.js FILE` serves the project in the current folder, and saves FILE several times without changing a
// type. For each save, it prints the nanoseconds from the write until the server has compiled src/event.ts again.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer } from "vite";

const SAVES = 7;
/** Vite's watcher drops a change that follows another too closely. */
const PAUSE_MS = 300;

const file = resolve(process.argv[2]);
const written = readFileSync(file, "utf8");
const derive = createRequire(resolve("package.json"))("derive-converter/vite");

let onSaveSeen;
let compilations = 0;
const observer = {
  name: "observer",
  handleHotUpdate: () => onSaveSeen(),
  transform: (_, id) => void (id.endsWith("/event.ts") && compilations++),
};
const server = await createServer({
  configFile: false,
  logLevel: "error",
  plugins: [derive(), observer],
  server: { middlewareMode: true, ws: false },
  optimizeDeps: { noDiscovery: true },
});
const compile = () => server.transformRequest("/src/event.ts");

await compile();
const times = [];
while (times.length < SAVES) {
  await sleep(PAUSE_MS);
  const seen = new Promise((resolve) => (onSaveSeen = resolve));
  const count = times.length + 1;
  const start = process.hrtime.bigint();
  writeFileSync(file, `${"// A comment.\n".repeat(count)}${written}export const other${count} = () => ${count};\n`);
  await seen;
  await compile();
  times.push(Number(process.hrtime.bigint() - start));
  if (compilations !== count + 1) throw new Error("The save did not make Vite compile the converter again.");
}
await server.close();
writeFileSync(file, written);
console.log(JSON.stringify(times));
