const { IMPORT, evaluate } = require("../support/compile");
const {
  derive,
  errorsOf,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../support/converters");

const keyOf = (name, keys) => Object.keys(derive(`{ "${name}": 1 }`, { keys }).toJs({ [name]: 1 }))[0];

describe("keys", () => {
  test.each([
    ["camelCase", "max_retry-count", "maxRetryCount"],
    ["PascalCase", "maxRetryCount", "MaxRetryCount"],
    ["snake_case", "maxRetryCount", "max_retry_count"],
    ["SCREAMING_SNAKE_CASE", "maxRetryCount", "MAX_RETRY_COUNT"],
    ["kebab-case", "MaxRetry count", "max-retry-count"],
    ["lowercase", "maxRetryCount", "maxretrycount"],
    ["UPPERCASE", "maxRetryCount", "MAXRETRYCOUNT"],
    ["camelCase", "MAX_RETRY", "maxRetry"],
    ["PascalCase", "_id", "_Id"],
  ])("%s spells %s as %s", (casing, name, key) => {
    expect(keyOf(name, casing)).toBe(key);
  });

  test.each([
    ["userID", "user_id"],
    ["userIDs", "user_ids"],
    ["allowedIPsByHost", "allowed_ips_by_host"],
    ["APIs", "apis"],
    ["URLIsValid", "url_is_valid"],
    ["HTMLAsText", "html_as_text"],
    ["XMLUser", "xml_user"],
    ["HTTPStatus", "http_status"],
    ["sha256Sum", "sha256_sum"],
    ["addressLine1", "address_line1"],
    ["isAUser", "is_a_user"],
    ["already_snake", "already_snake"],
    ["_id", "_id"],
    ["__typeName", "__type_name"],
    ["$ref", "$ref"],
    ["order.createdAt", "order.created_at"],
    ["größeÄnderung", "größe_änderung"],
  ])("finds the words of %s", (name, key) => {
    expect(keyOf(name, "snake_case")).toBe(key);
  });

  test("reaches every record of the type, and no undeclared key", () => {
    expectRoundTrip(
      derive("{ topList: [{ innerKey: 1 }[]]; byName: Map<string, { mapValue: 1 }>; rawData: unknown }", {
        keys: "kebab-case",
      }),
      { "top-list": [[{ "inner-key": 1 }]], "by-name": { aB: { "map-value": 1 } }, "raw-data": { aB: 1 }, "x-y": 1 },
      { topList: [[{ innerKey: 1 }]], byName: new Map([["aB", { mapValue: 1 }]]), rawData: { aB: 1 }, "x-y": 1 },
    );
  });

  test("gives way to Key, and leaves literals and the keys of dictionaries alone", () => {
    const converter = derive(`{ aB: Key<"cD", "aB">; eF: Record<string, 1>; gH: Record<"iJ", 1> }`, {
      keys: "snake_case",
    });
    expectRoundTrip(
      converter,
      { aB: "cD", e_f: { kL: 1 }, g_h: { iJ: 1 } },
      { aB: "cD", eF: { kL: 1 }, gH: { iJ: 1 } },
    );
  });

  test("reaches fields that Pick and Partial have mapped", () => {
    const converter = derive(`Partial<Pick<{ aB: 1; cD: 2 }, "aB">>`, { keys: "snake_case" });
    expectRoundTrip(converter, { a_b: 1 }, { aB: 1 });
  });

  test("cannot give two fields one key", () => {
    expect(errorsOf("{ aB: 1; ab: 1 }", { keys: "lowercase" })).toEqual(["duplicate-wire-key"]);
  });
});

describe("literals", () => {
  const { derive, errorsOf } = given(`enum Mode { DarkBlue = "darkBlue" }`);
  const shouting = (type) => derive(type, { literals: "SCREAMING_SNAKE_CASE" });

  test("respells members, tags and the keys of a Record, and no field's name", () => {
    expectRoundTrip(
      shouting(`{ myTag: "firstCase"; byState: Record<"onHold", ["goBack"]> } | { myTag: "other" }`),
      { myTag: "FIRST_CASE", byState: { ON_HOLD: ["GO_BACK"] } },
      { myTag: "firstCase", byState: { onHold: ["goBack"] } },
    );
    expectRefused(shouting(`"onHold"`), "onHold");
  });

  test("gives way to As, and leaves the values of an enum and other literals alone", () => {
    expectUntouched(shouting(`As<"asIs", "asIs"> | Mode | true | null | 1`), "asIs", "darkBlue", true, null, 1);
  });

  test("leaves the label of an Unboxed case and its payload alone", () => {
    const converter = shouting(`"onHold" | Unboxed<{ kind: "somethingElse"; value: string }>`);
    expectRoundTrip(converter, "onHold", { kind: "somethingElse", value: "onHold" });
  });

  test("cannot give two members one spelling", () => {
    expect(errorsOf(`"onHold" | "on-hold"`, { literals: "snake_case" })).toEqual(["duplicate-wire-value"]);
  });
});

test("one type has a spelling of its own in each call of a file", () => {
  const { snake, plain } = evaluate(`${IMPORT}
    interface Row { rowID: "notSet" }
    export const snake = deriveConverter<Row>({ keys: "snake_case", literals: "snake_case" });
    export const plain = deriveConverter<Row>();`);
  expectRoundTrip(snake, { row_id: "not_set" }, { rowID: "notSet" });
  expectUntouched(plain, { rowID: "notSet" });
});

describe("a spelling that has changed", () => {
  const snake = (type) => derive(type, { keys: "snake_case", literals: "snake_case" });

  test("is still read", () => {
    expectRead(snake('{ userIDs: "allIPs" }'), { user_i_ds: "all_i_ps" }, { userIDs: "allIPs" });
    expectRead(snake('Record<"allIPs", 1>'), { all_i_ps: 1 }, { allIPs: 1 });
  });

  test.each([
    ["{ userIDs: 1; userIds: 2 }", { user_i_ds: 1, user_ids: 2 }, { userIDs: 1, userIds: 2 }],
    ['("allIPs" | "allIps")[]', ["all_i_ps", "all_ips"], ["allIPs", "allIps"]],
    [
      '({ t: "allIPs" } | { t: "allIps" })[]',
      [{ t: "all_i_ps" }, { t: "all_ips" }],
      [{ t: "allIPs" }, { t: "allIps" }],
    ],
    ["({ userIDs: 1 } | { userIds: 1 })[]", [{ user_i_ds: 1 }, { user_ids: 1 }], [{ userIDs: 1 }, { userIds: 1 }]],
  ])("is still written where the new one is a neighbour's, as in %s", (type, wire, value) => {
    expectRoundTrip(snake(type), wire, value);
  });
});

test("a mapped field keeps its Key and casing where its source has a map with the same parameter", () => {
  const type = '{ [K in "aB" | "cD"]: { aB: Key<{ [K in "x"]: K }, "href">; cD: 1 }[K] }';
  expect(derive(type, { keys: "snake_case" }).toJs({ aB: { x: "x" }, cD: 1 })).toEqual({ href: { x: "x" }, c_d: 1 });
});
