const { sValidator } = require("@hono/standard-validator");
const { Hono } = require("hono");
const { derive } = require("../../support/converters");

const booking = () =>
  derive(`{ roomType: As<"Suite", "suite">; guests: { fullName: string }[]; checkIn: Date }`, { keys: "snake_case" });

async function post(body) {
  const received = [];
  const app = new Hono().post("/bookings", sValidator("json", booking()), (context) => {
    received.push(context.req.valid("json"));
    return context.json({}, 201);
  });
  const headers = { "content-type": "application/json" };
  const response = await app.request("/bookings", { method: "POST", headers, body: JSON.stringify(body) });
  return { status: response.status, answer: await response.json(), received };
}

test("a converter declares the standard's version and its vendor", () => {
  expect(booking()["~standard"]).toMatchObject({ version: 1, vendor: "derive-converter" });
});

test("Hono hands a good request to its handler converted", async () => {
  const { status, received } = await post({ room_type: "suite", guests: [{ full_name: "A" }], check_in: "2026-07-01" });
  expect(status).toBe(201);
  expect(received).toEqual([{ roomType: "Suite", guests: [{ fullName: "A" }], checkIn: new Date("2026-07-01") }]);
});

test("Hono refuses a bad request with the path of its issue", async () => {
  const { status, answer, received } = await post({ room_type: "suite", guests: [{}], check_in: "2026-07-01" });
  expect({ status, received }).toEqual({ status: 400, received: [] });
  expect(answer.error).toMatchObject([
    { path: ["guests", 0, "full_name"], message: "Expected a string at guests[0].full_name, received undefined" },
  ]);
});
