// Each library that asks for a Standard JSON Schema gets a converter. None of them goes to a network.
const { Project } = require("./support/project");

const TYPES = `
import { deriveConverter, type As, type Default, type Int, type Where } from "derive-converter/macro";

/** A leg of the trip. */
interface Leg { city: string; next: Leg | null }
/** Books a trip. */
interface Trip {
  /** When it starts. */
  checkIn: Date;
  guests: Default<Where<Int, { minimum: 1 }>, 2>;
  room: As<"Single", "single"> | As<"Double", "double">;
  /** Where it leads. */
  route: Leg;
}
export const trip = deriveConverter<Trip>({ keys: "snake_case", jsonSchema: true });

/** OpenAI wants every field to be required. */
export const answer = deriveConverter<Omit<Trip, "guests">>({ keys: "snake_case", jsonSchema: true });`;

const WIRE = { check_in: "2026-03-01T00:00:00.000Z", room: "single", route: { city: "Oslo", next: null } };
const VALUE = { checkIn: WIRE.check_in, guests: 2, room: "Single", route: WIRE.route };
const REQUIRED = ["check_in", "room", "route"];

/** What the program passes to `print`. */
function resultOf(tools, program) {
  const project = new Project(tools, {
    "types.ts": TYPES,
    "main.js": `
      import { answer, trip } from "./expanded.js";
      const wire = ${JSON.stringify(WIRE)};
      const print = (result) => console.log(JSON.stringify(result));
      ${program}`,
  });
  const expanded = project.run("node_modules/.bin/derive-converter", "expand", "types.ts");
  project.write({ "expanded.js": require("esbuild").transformSync(expanded, { loader: "ts" }).code });
  return JSON.parse(project.run("main.js"));
}

test("the AI SDK shows a tool's schema to the model, and runs the tool on the program's form", () => {
  const { schema, input, isDate } = resultOf(
    ["ai"],
    `import { generateText, tool } from "ai";
    import { MockLanguageModelV3 } from "ai/test";
    const model = new MockLanguageModelV3({
      doGenerate: async () => ({
        content: [{ type: "tool-call", toolCallId: "1", toolName: "book", input: JSON.stringify(wire) }],
        finishReason: { unified: "tool-calls" },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      }),
    });
    const book = tool({ inputSchema: trip, execute: (input) => ({ input, isDate: input.checkIn instanceof Date }) });
    const { toolResults } = await generateText({ model, prompt: "Book it.", tools: { book } });
    print({ schema: model.doGenerateCalls[0].tools[0].inputSchema, ...toolResults[0].output });`,
  );
  expect(schema).toMatchObject({
    description: "Books a trip.",
    required: REQUIRED,
    definitions: { Leg: { type: "object" } },
  });
  expect([input, isDate]).toEqual([VALUE, true]);
});

test("OpenAI's helper makes a strict response format, and parses with it", () => {
  const { format, parsed } = resultOf(
    ["openai"],
    `import { standardResponseFormat } from "openai/helpers/standard-schema";
    const format = standardResponseFormat(answer, "trip");
    print({ format, parsed: format.$parseRaw(JSON.stringify(wire)) });`,
  );
  expect(format.json_schema).toMatchObject({
    strict: true,
    schema: { required: REQUIRED, additionalProperties: false },
  });
  expect(parsed).toEqual({ ...VALUE, guests: undefined });
});

test("an MCP server lists a tool with both schemas, and holds calls to the first", () => {
  const { tool, good, bad } = resultOf(
    ["@modelcontextprotocol/server", "@modelcontextprotocol/client"],
    `import { Client } from "@modelcontextprotocol/client";
    import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
    const server = new McpServer({ name: "trips", version: "1.0.0" });
    server.registerTool("book", { inputSchema: trip }, (input) => ({ content: [{ type: "text", text: JSON.stringify(input) }] }));
    server.registerTool("last", { outputSchema: trip }, () => ({ content: [] }));
    const client = new Client({ name: "test", version: "1.0.0" });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    const { tools } = await client.listTools();
    const call = (input) => client.callTool({ name: "book", arguments: input });
    print({ tool: { ...tools[1], ...tools[0] }, good: await call(wire), bad: await call({ ...wire, guests: 0 }) });
    await client.close();`,
  );
  expect(tool.inputSchema.required).toEqual(REQUIRED);
  expect(tool.outputSchema.required).toEqual(["checkIn", "guests", "room", "route"]);
  expect(JSON.parse(good.content[0].text)).toEqual(VALUE);
  expect(bad).toMatchObject({ isError: true, content: [{ text: expect.stringContaining("guests") }] });
});

test("hono-openapi documents a route, with references that lead somewhere, and validates its body", () => {
  const { document, good, bad } = resultOf(
    ["hono", "hono-openapi"],
    `import { Hono } from "hono";
    import { describeRoute, generateSpecs, validator } from "hono-openapi";
    const app = new Hono().post("/trips", describeRoute({}), validator("json", trip), (context) => context.json(context.req.valid("json")));
    const headers = { "content-type": "application/json" };
    const post = (body) => app.request("/trips", { method: "POST", headers, body: JSON.stringify(body) });
    print({ document: await generateSpecs(app), good: await (await post(wire)).json(), bad: (await post({})).status });`,
  );
  const { schema } = document.paths["/trips"].post.requestBody.content["application/json"];
  expect(schema.required).toEqual(REQUIRED);
  const [, ...steps] = schema.properties.route.$ref.split("/");
  expect(steps.reduce((part, step) => part[step], document)).toMatchObject({ required: ["city", "next"] });
  expect([good, bad]).toEqual([VALUE, 400]);
});
