// Each library that asks for a Standard JSON Schema gets a converter. None of them goes to a network.
const { Project } = require("./support/project");

const TYPES = `
import { deriveConverter, type As, type Catch, type Default, type Int, type Where } from "derive-converter/macro";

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

/** An ordinary schema suits OpenAI where every field is required. */
export const wholeTrip = deriveConverter<Omit<Trip, "guests">>({ keys: "snake_case", jsonSchema: true });

export const action = deriveConverter<{ type: "book"; trip: Trip } | { type: "cancel"; id: Int }>({ jsonSchema: true });

/** Orders a dish. */
interface Order {
  id: bigint;
  dish: "soup" | "stew" | Catch<string>;
  note?: string;
  /** How many. */
  count: Default<Where<Int, { maximum: 9 }>, 1>;
}
export const order = deriveConverter<Order>({ jsonSchema: "strict" });
export const plainOrder = deriveConverter<Order>({ jsonSchema: true });`;

const WIRE = { check_in: "2026-03-01T00:00:00.000Z", room: "single", route: { city: "Oslo", next: null } };
const VALUE = { checkIn: WIRE.check_in, guests: 2, room: "Single", route: WIRE.route };
const REQUIRED = ["check_in", "room", "route"];

/** What a model writes for an `Order`, what that is read as, and the schema that the model is held to. */
const ANSWER = { id: "12", dish: "stew", note: null, count: null };
const ORDER = { id: "12n", dish: "stew", count: 1 };
const STRICT = {
  type: "object",
  description: "Orders a dish.",
  properties: {
    id: { type: "string", pattern: "^-?\\d+$", description: "pattern: ^-?\\d+$" },
    dish: { type: "string", enum: ["soup", "stew"] },
    note: { anyOf: [{ type: "string" }, { type: "null" }] },
    count: { anyOf: [{ type: "integer" }, { type: "null" }], description: "How many.\nmaximum: 9\ndefault: 1" },
  },
  required: ["id", "dish", "note", "count"],
  additionalProperties: false,
};
const $schema = expect.stringContaining("json-schema.org");

/** What the program passes to `print`. */
function resultOf(tools, program) {
  const project = new Project(tools, {
    "types.ts": TYPES,
    "main.js": `
      import { action, order, plainOrder, trip, wholeTrip } from "./expanded.js";
      const wire = ${JSON.stringify(WIRE)};
      const answer = ${JSON.stringify(JSON.stringify(ANSWER))};
      const print = (result) => console.log(JSON.stringify(result, (_, part) => (typeof part === "bigint" ? part + "n" : part)));
      let request;
      const replying = (body) => async (_, init) => ((request = JSON.parse(init.body)), Response.json(body));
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

test("OpenAI's helper makes a strict response format of an ordinary schema without optional fields", () => {
  const { format, parsed } = resultOf(
    ["openai"],
    `import { standardResponseFormat } from "openai/helpers/standard-schema";
    const format = standardResponseFormat(wholeTrip, "trip");
    print({ format, parsed: format.$parseRaw(JSON.stringify(wire)) });`,
  );
  expect(format.json_schema).toMatchObject({
    strict: true,
    schema: { required: REQUIRED, additionalProperties: false },
  });
  expect(parsed).toEqual({ ...VALUE, guests: undefined });
});

test("OpenAI's SDK sends a strict schema as it is, reads the answer, and refuses the ordinary schema", () => {
  const { request, parsed, refusal } = resultOf(
    ["openai"],
    `import OpenAI from "openai";
    import { standardFunction, standardResponseFormat } from "openai/helpers/standard-schema";
    const fetch = replying({ choices: [{ finish_reason: "stop", message: { role: "assistant", content: answer } }] });
    const { choices } = await new OpenAI({ apiKey: "none", fetch }).chat.completions.parse({
      model: "model",
      messages: [],
      response_format: standardResponseFormat(order, "order"),
      tools: [standardFunction({ name: "order", parameters: order })],
    });
    const refusal = await Promise.resolve().then(() => standardResponseFormat(plainOrder, "order")).catch(String);
    print({ request, parsed: choices[0].message.parsed, refusal });`,
  );
  expect(request.response_format.json_schema).toEqual({ name: "order", strict: true, schema: { $schema, ...STRICT } });
  expect(request.tools[0].function.parameters).toEqual({ $schema, ...STRICT });
  expect(parsed).toEqual(ORDER);
  expect(refusal).toMatch(/^Error: /);
});

test("Anthropic's SDK sends a strict schema for a tool and for an answer, and reads the answer", () => {
  const { request, parsed, union } = resultOf(
    ["@anthropic-ai/sdk"],
    `import Anthropic from "@anthropic-ai/sdk";
    import { betaStandardSchemaOutputFormat, betaStandardSchemaTool } from "@anthropic-ai/sdk/helpers/beta/standard-schema";
    const fetch = replying({ role: "assistant", content: [{ type: "text", text: answer }] });
    const toolOf = (inputSchema) => betaStandardSchemaTool({ name: "order", description: "", inputSchema, strict: true });
    const message = await new Anthropic({ apiKey: "none", fetch }).beta.messages.parse({
      model: "model",
      max_tokens: 100,
      messages: [],
      output_config: { format: betaStandardSchemaOutputFormat(order) },
      tools: [toolOf(order)],
    });
    print({ request, parsed: message.parsed_output, union: toolOf(action).input_schema });`,
  );
  expect(request.tools[0].input_schema).toEqual({ $schema, ...STRICT });
  const { note, count } = STRICT.properties;
  expect(request.output_config.format.schema).toMatchObject({
    ...STRICT,
    properties: { id: { type: "string" }, dish: { enum: ["soup", "stew"] }, note, count },
  });
  expect(parsed).toEqual(ORDER);
  // The helper throws for a tool whose root does not say this.
  expect(union.type).toBe("object");
});

test("Gemini's SDK, which checks nothing, sends a strict schema as it is", () => {
  const { request, parsed } = resultOf(
    ["@google/genai"],
    `import { GoogleGenAI } from "@google/genai";
    globalThis.fetch = replying({ candidates: [{ content: { parts: [{ text: answer }] } }] });
    const { text } = await new GoogleGenAI({ apiKey: "none" }).models.generateContent({
      model: "model",
      contents: "Order it.",
      config: {
        responseMimeType: "application/json",
        responseJsonSchema: order.jsonSchema(),
        tools: [{ functionDeclarations: [{ name: "order", parametersJsonSchema: order.jsonSchema() }] }],
      },
    });
    print({ request, parsed: order.parse(JSON.parse(text)) });`,
  );
  expect(request.generationConfig.responseJsonSchema).toEqual({ $schema, ...STRICT });
  expect(request.tools[0].functionDeclarations[0].parametersJsonSchema).toEqual({ $schema, ...STRICT });
  expect(parsed).toEqual(ORDER);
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
