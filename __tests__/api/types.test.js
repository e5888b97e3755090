// The files beside this one are never run: tsc is their test. Each line that must not compile says so.
const fs = require("node:fs");
const path = require("node:path");
const { typeChecker } = require("../support/type-check");

const ROOT = path.resolve(__dirname, "../..");

function sourcesIn(folder) {
  const names = fs.readdirSync(path.join(ROOT, folder), { recursive: true });
  return names.filter((name) => name.endsWith(".ts")).map((name) => path.join(folder, name));
}

const FILES = ["__tests__/api", "examples", "fixtures/variants", "fixtures/shapes", "fixtures/calls"].flatMap(
  sourcesIn,
);
const typeErrorsIn = typeChecker(FILES.map((file) => path.join(ROOT, file)));

test.each(FILES)(
  "%s has the types that it states",
  (file) => expect(typeErrorsIn(path.join(ROOT, file))).toEqual([]),
  60_000,
);
