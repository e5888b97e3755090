const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { assertStrict } = require("./strict-subset");

test("the tool example publishes its schema, and holds calls to the same type", () => {
  const output = execFileSync(process.execPath, [path.join(__dirname, "../../examples/tool/run.js")], {
    encoding: "utf8",
  });
  const [tool, booked, refused] = output.trimEnd().split(/\n(?=Booked|Refused)/);
  const schema = JSON.parse(tool).input_schema;
  assertStrict(schema);
  expect(schema).toMatchObject({
    description: "Books a table at the restaurant.",
    properties: {
      party_size: {
        anyOf: [{ type: "integer" }, { type: "null" }],
        description: "minimum: 1\nmaximum: 12\ndefault: 2",
      },
    },
    required: ["guest_email", "arrives_at", "party_size", "seating", "note"],
    additionalProperties: false,
  });
  expect(booked).toBe("Booked: 2 guests, inside, Fri, 06 Mar 2026 19:30:00 GMT");
  expect(refused).toMatch(/12.* at party_size, received 40$/);
});
