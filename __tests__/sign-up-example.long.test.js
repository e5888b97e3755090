// The sign-up example runs as a user runs it, on the built package, and is sent real requests on loopback.
const { spawnSync } = require("node:child_process");
const { SCRIPT, startSignUpApp } = require("./support/sign-up-app");

jest.setTimeout(60_000);

const PASSWORD = "correct horse battery";
const ADA = { name: "Ada", age: "36", "password.chosen": PASSWORD, "password.repeated": PASSWORD };

const photo = (size, type = "image/png", name = "me.png") => new File([new Uint8Array(size)], name, { type });
const itemsIn = (page) => Array.from(page.matchAll(/<li>(.*?)<\/li>/g), ([, item]) => item);
const messagesIn = (page) =>
  Object.fromEntries(Array.from(page.matchAll(/<strong id="(.+?)-message">(.*?)</g), ([, name, text]) => [name, text]));

/** An array stands for a repeated key, so `[]` leaves the key out. */
function formOf(fields) {
  const form = new FormData();
  for (const [name, values] of Object.entries(fields)) for (const value of [values].flat()) form.append(name, value);
  return form;
}

/** Runs the app during the tests of a `describe`. */
function useApp(variables) {
  let app;
  beforeAll(async () => {
    app = await startSignUpApp(variables);
  });
  afterAll(() => app?.stop());

  async function request(target, init) {
    const response = await fetch(new URL(target, app.url), init);
    return { status: response.status, page: await response.text() };
  }
  const submit = (changes, headers) => request("/", { method: "POST", body: formOf({ ...ADA, ...changes }), headers });
  return { request, submit, url: () => new URL(app.url) };
}

describe("the environment", () => {
  const { request, submit, url } = useApp({
    DEFAULT_LANGUAGE: "de",
    MAX_BODY_BYTES: "2000",
    PASSWORD_PEPPER: "p".repeat(16),
  });

  function run(env, args = [SCRIPT]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8", timeout: 50_000 });
    return { status, stdout, stderr };
  }

  test("with PORT=0 gives a free port on 127.0.0.1", () => {
    expect(url().href).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*\/$/);
  });

  test("may be empty", () => {
    // Port 3000 may be taken on this machine, so the server only says where it would listen.
    const program = `require("node:net").Server.prototype.listen = (port, host) => console.log(host, port);
      require(${JSON.stringify(SCRIPT)});`;
    expect(run({}, ["--eval", program])).toEqual({ status: 0, stdout: "127.0.0.1 3000\n", stderr: "" });
  });

  test("is refused with every mistake, and without the value of the secret", () => {
    const env = { PORT: "70000", DEFAULT_LANGUAGE: "fr", MAX_BODY_BYTES: "5MB", PASSWORD_PEPPER: "hunter2" };
    const { status, stdout, stderr } = run(env);
    expect(stderr.trimEnd().split("\n")).toEqual([
      "The environment is not valid:",
      "  Expected a number of at most 65535 (maximum) at PORT, received 70000",
      '  Unknown Language "fr" at DEFAULT_LANGUAGE: expected "en" | "de"',
      '  Expected an integer at MAX_BODY_BYTES, received "5MB"',
      "  Expected a string of at least 16 characters (minLength) at PASSWORD_PEPPER, received a string",
    ]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  });

  test("ends the program if it names a port that is taken", () => {
    const stderr = expect.stringMatching(/^The server cannot listen:\n.*EADDRINUSE.*\n$/);
    expect(run({ PORT: url().port })).toEqual({ status: 1, stdout: "", stderr });
  });

  test("sets the language for a request that asks for an unknown one", async () => {
    const { page } = await request("/", { headers: { "accept-language": "fr" } });
    expect(page).toContain("<h1>Registrieren</h1>");
  });

  test("limits the body, whether or not the request states its length", async () => {
    const refusal = { status: 413, page: expect.stringContaining("zu groß") };
    expect(await submit({ photo: photo(2000) })).toEqual(refusal);
    const { body, headers } = new Response(formOf({ ...ADA, photo: photo(2000) }));
    expect(await request("/", { method: "POST", body, headers, duplex: "half" })).toEqual(refusal);
    expect((await submit({ photo: photo(1000) })).status).toBe(200);
  });
});

describe("the form", () => {
  const { request, submit } = useApp();
  const MISTAKES = { name: "  ", age: "9", "password.chosen": "short", photo: photo(1, "text/plain") };

  test("is read with its trimmed name, its number, its checkboxes and its file", async () => {
    const changes = { name: " Ada ", topics: ["chess", "music"], wants_newsletter: "on", photo: photo(1_000_000) };
    const { page } = await submit(changes);
    expect(itemsIn(page)[0]).toBe("Ada, 36, Chess, Music, Newsletter, me.png (1000000 B)");
  });

  test("needs no checkbox and no file", async () => {
    expect(itemsIn((await submit({ name: "Grace" })).page)[0]).toBe("Grace, 36");
  });

  test("shows each mistake beside its field, in the language of its own request", async () => {
    const languages = ["en-GB", "de-AT,en;q=0.5"];
    const [english, german] = await Promise.all(languages.map((tags) => submit(MISTAKES, { "accept-language": tags })));
    expect(messagesIn(english.page)).toEqual({
      name: "Fill in this field.",
      age: "Enter 16 or more.",
      "password.chosen": "Use at least 12 characters.",
      "password.repeated": "The passwords differ.",
      photo: "Choose a PNG or a JPEG.",
    });
    expect(messagesIn(german.page)).toEqual({
      name: "Füllen Sie dieses Feld aus.",
      age: "Geben Sie mindestens 16 ein.",
      "password.chosen": "Verwenden Sie mindestens 12 Zeichen.",
      "password.repeated": "Die Passwörter stimmen nicht überein.",
      photo: "Wählen Sie ein PNG oder ein JPEG.",
    });
  });

  const INVALID = "This value is not valid.";
  const MISSING = "Fill in this field.";
  test.each([
    ["a large photo", { photo: photo(1_000_001) }, { photo: "Choose a photo of at most 1 MB." }],
    ["text for the photo", { photo: "me.png" }, { photo: INVALID }],
    ["a file for the name", { name: photo(1) }, { name: INVALID }],
    ["a fraction for the age", { age: "36.5" }, { age: INVALID }],
    ["an unknown topic", { topics: ["chess", "golf"] }, { topics: "This is not one of the choices." }],
    [
      "no password at all",
      { "password.chosen": [], "password.repeated": [] },
      { "password.chosen": MISSING, "password.repeated": MISSING },
    ],
    [
      "passwords that differ beside an empty age",
      { age: "", "password.repeated": "other" },
      { age: MISSING, "password.repeated": "The passwords differ." },
    ],
  ])("is refused with %s, and adds no member", async (_, changes, messages) => {
    const before = await request("/members");
    const { status, page } = await submit(changes);
    expect({ status, messages: messagesIn(page) }).toEqual({ status: 422, messages });
    expect(await request("/members")).toEqual(before);
  });

  test("keeps what was typed, apart from the passwords", async () => {
    const { page } = await submit({ name: " Ada ", age: "many", topics: "chess", wants_newsletter: "on" });
    expect(page).toContain('name="name" value=" Ada "');
    expect(page).toContain('value="many"');
    expect(Array.from(page.matchAll(/value="(\w+)" checked/g), ([, value]) => value)).toEqual(["chess", "on"]);
    expect(page).not.toContain(PASSWORD);
  });

  test("is escaped when it comes back, and in the list", async () => {
    const name = '"><b>&';
    const escaped = "&quot;&gt;&lt;b&gt;&amp;";
    const refused = await submit({ name, age: name });
    expect(refused.page.split(`value="${escaped}"`)).toHaveLength(3);
    const accepted = await submit({ name, photo: photo(1, "image/png", "<b>.png") });
    expect(itemsIn(accepted.page)[0]).toBe(`${escaped}, 36, &lt;b&gt;.png (1 B)`);
  });

  test.each(["application/json", "multipart/form-data; boundary=x"])("is not found in a bad %s body", async (type) => {
    const response = await request("/", { method: "POST", body: "{}", headers: { "content-type": type } });
    expect(response).toEqual({ status: 400, page: "The request holds no form." });
  });

  test("is stored with a salted hash in place of the password", async () => {
    const { Members } = require("../examples/sign-up/dist/members.js");
    const members = new Members();
    const signUp = { name: "Ada", password: { chosen: PASSWORD, repeated: PASSWORD } };
    await Promise.all([members.add(signUp), members.add(signUp)]);
    const [first, second] = members.find({ page: 1, pageSize: 2, topics: [] }).members;
    expect(first).toEqual({ name: "Ada", passwordHash: expect.stringMatching(/^[\da-f]{32}:[\da-f]{64}$/) });
    expect(second.passwordHash).not.toBe(first.passwordHash);
  });
});

describe("the query string", () => {
  const { request, submit } = useApp();
  const namesIn = (page) => itemsIn(page).map((item) => item.split(",")[0]);
  const nextIn = (page) => /rel="next" href="(.+?)"/.exec(page)?.[1].replaceAll("&amp;", "&");

  beforeAll(async () => {
    await submit({ name: "Ada", topics: ["chess", "music"], photo: photo(1) });
    await submit({ name: "Bo", topics: "chess" });
    await submit({ name: "Cy" });
  });

  test.each([
    ["", ["Cy", "Bo", "Ada"]],
    ["page=2&page_size=2", ["Ada"]],
    ["topic=chess", ["Bo", "Ada"]],
    ["topic=chess&topic=music", ["Ada"]],
    ["has_photo=yes", ["Ada"]],
    ["has_photo=false", ["Cy", "Bo"]],
    ["page=&has_photo=&utm_source=mail", ["Cy", "Bo", "Ada"]],
  ])("?%s lists %j", async (query, names) => {
    expect(namesIn((await request(`/members?${query}`)).page)).toEqual(names);
  });

  test("is kept in the link to the next page, which the last page lacks", async () => {
    const first = await request("/members?topic=chess&page_size=1");
    const last = await request(`/members${nextIn(first.page)}`);
    expect([first, last].map(({ page }) => namesIn(page))).toEqual([["Bo"], ["Ada"]]);
    expect(nextIn(last.page)).toBeUndefined();
  });

  test("is refused in the language that it names", async () => {
    const { status, page } = await request("/members?lang=de&page=1&page=2&page_size=51&topic=golf&has_photo=maybe");
    expect(itemsIn(page)).toEqual([
      "page: Dieser Wert ist ungültig.",
      "page_size: Geben Sie höchstens 50 ein.",
      "topic: Das steht nicht zur Auswahl.",
      "has_photo: Dieser Wert ist ungültig.",
    ]);
    expect(status).toBe(400);
  });
});
