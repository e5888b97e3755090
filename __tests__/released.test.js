// What a released converter wrote, the same type reads, whole, in every later release.
const fs = require("node:fs");
const path = require("node:path");
const { evaluate } = require("./support/compile");
const { expectRead } = require("./support/converters");

const RELEASED = path.join(__dirname, "../fixtures/released");

describe.each(fs.readdirSync(RELEASED))("what release %s wrote is read", (release) => {
  const read = (name) => fs.readFileSync(path.join(RELEASED, release, name), "utf8");
  const { cases } = evaluate(read("cases.ts"));

  test.each(Object.entries(JSON.parse(read("wire.json"))))("%s", (name, wire) => {
    const [converter, value] = cases[name];
    expectRead(converter, wire, value);
  });
});
