const { IMPORT, compile } = require("../../support/compile");
const { given, issuesOf } = require("../../support/converters");

const { derive } = given(`
  type Long = Where<string, { minLength: 32 }>;
  type Password = Where<Long, { format: "password" }>;
  interface Money { cents: Int }`);

const told = (type, wire, options) => JSON.stringify(issuesOf(derive(type, options), wire));

describe("a name", () => {
  const dictionary = derive("Record<string, Long>");
  const receivedAt = (key) => dictionary.decode({ [key]: "hush" }).issues[0].received;

  test.each([
    ...["password", "newPassword", "password_again", "PGPASSWORD", "passphrase", "pass_phrase", "clientSecret"],
    ...[
      "SECRET_KEY_BASE",
      "secretArn",
      "token",
      "refresh_token",
      "accesstoken",
      "Cookie",
      "Set-Cookie",
      "Authorization",
    ],
    ...["apiKey", "STRIPE_API_KEY", "x-api-key", "APIKEY", "awsAccessKey", "private_key"],
    ...["user[token]", "token[0]", "api_key.x"],
  ])("such as %s is a secret's", (key) => expect(receivedAt(key)).toBe("a string"));

  test.each([
    "title",
    "key",
    "publicKey",
    "tokenCount",
    "maxTokens",
    "cookieName",
    "secretary",
    "passwordless",
    "apiKeyId",
  ])("such as %s is not", (key) => expect(receivedAt(key)).toBe('"hush"'));
});

test.each([
  ["{ password: Long }", { password: "hush" }],
  ['{ password: Key<Long, "pw"> }', { pw: "hush" }],
  ['{ pw: Key<Long, "password"> }', { password: "hush" }],
  ['{ token: "a" | "b" }', { token: "hush" }],
  ['Unboxed<{ kind: "a"; password: Long }>', "hush"],
  ['Unboxed<{ kind: "a"; password: Int }>', "hush"],
  ['{ token: "a"; n: 1 } | { token: "b" }', { token: "hush" }],
  ["{ secrets: { all: Long[] } }", { secrets: { all: ["hush"] } }],
  ["{ apiKey: string }", { apiKey: 4711 }],
  ["Map<string, Long>", { token: "hush" }],
  ['ExternalTag<"k", { k: "a" } | { k: Catch<string>; value: Int }>', { token: "hush" }],
  ["Password", "hush"],
  ['Where<URL, { format: "password" }>', "db://me:hush@db:port"],
  ["{ pin: Password }", { pin: 4711 }],
  ["{ pin?: Password | null }", { pin: "hush" }],
  ['{ pin: Password | "none" | Int[] }', { pin: 4711 }],
  ["{ pins: Password[] }", { pins: ["hush"] }],
  ["{ pins: Password[] }", { pins: "hush" }],
  ["[string, Password]", ["a", "hush"]],
  ['Unboxed<{ kind: "pin"; value: Password }>', "hush"],
])("%s does not show %j", (type, wire) => {
  const seen = [];
  const message = (issue) => void seen.push(issue);
  expect(told(type, wire) + told(type, wire, { message }) + JSON.stringify(seen)).not.toMatch(/hush|4711/);
});

test("only the kind of value is told, and other fields are shown as before", () => {
  const converter = derive("{ pin: Password; token: Int; cookie: Int; secret: Int; title: Long }");
  expect(
    issuesOf(converter, { pin: "hush", token: [1], cookie: true, title: "shown" }).map(({ message }) => message),
  ).toEqual([
    "Expected a string of at least 32 characters (minLength) at pin, received a string",
    "Expected an integer at token, received an array",
    "Expected an integer at cookie, received a boolean",
    "Expected an integer at secret, received undefined",
    'Expected a string of at least 32 characters (minLength) at title, received "shown"',
  ]);
});

test("a secret is not called unknown, and a password's later key is hidden too", () => {
  expect(issuesOf(given('type Kind = "a" | "b"').derive("{ token: Kind }"), { token: "hush" })[0].message).toBe(
    'Expected "a" | "b" at token, received a string',
  );
  expect(told('{ a: Key<Password, ["a", "b"]> }', { a: "x", b: "hush" }, { unknownKeys: "reject" })).not.toContain(
    "hush",
  );
});

test("a refused key and a coerced number are hidden", () => {
  expect(issuesOf(derive("{ a?: Int }", { unknownKeys: "reject" }), { password: "hush" })).toMatchObject([
    { message: "Unexpected key at password", received: "a string" },
  ]);
  expect(told("{ pinToken: Where<Int, { maximum: 9 }> }", { pinToken: "4711" }, { coerce: true })).not.toContain(
    "4711",
  );
});

test("a codec's issues are hidden, with its own message, and a check's message stays", () => {
  const inner = (options) => ({ Money: given("type Cents = Int").derive("{ cents: Cents }", options) });
  const wire = { secret: { cents: "hush" } };
  for (const codecs of [inner(), inner({ message: ({ received }) => `Not ${received}` })])
    expect(told("{ secret: Money }", wire, { codecs })).not.toContain("hush");
  const codecs = inner({ checks: { Cents: () => "Too little" } });
  expect(told("{ secret: Money }", { secret: { cents: 1 } }, { codecs })).toContain("Too little");
  const issues = [{ path: [], expected: "money", received: "a string", message: "hush is no money" }];
  const Money = { toJs: String, fromJs: () => undefined, decode: () => ({ ok: false, issues }) };
  expect(told("{ secret: Money }", { secret: "hush" }, { codecs: { Money } })).not.toContain("hush");
});

test("the path of a check may lead to a secret", () => {
  const { derive } = given('type Form = { pin: Where<string, { format: "password" }> }');
  const converter = derive("Form", { checks: { Form: () => ({ path: ["pin"], message: "Taken" }) } });
  expect(issuesOf(converter, { pin: "hush" })).toMatchObject([{ received: "a string", message: "Taken" }]);
});

test("a type that can hold no secret has no code for them", () => {
  const codeOf = (type) => compile(`${IMPORT} export default deriveConverter<${type}>();`);
  expect(codeOf("{ title: string; more: Record<string, unknown> }")).not.toContain("hideSecrets");
  expect(codeOf("{ token: string }")).toContain("hideSecrets");
});
