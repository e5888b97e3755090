// `Open<T>` on GitHub's own types and example payloads, with each enum value and each tag replaced in turn.
const { isDeepStrictEqual } = require("node:util");
const definitions = require("@octokit/webhooks-examples");
const ts = require("typescript");
const { aliasesOf, programFor } = require("../../corpus/checker");
const { converterOf } = require("../laws/converter-of");
const { IMPORT } = require("../support/compile");

const IMPORTS = `${IMPORT}\nimport type { EventPayloadMap } from "@octokit/webhooks-types";`;
const FUTURE = "from_the_future";

const { closed, open, found } = converterOf(`${IMPORTS}
  export const found = [];
  export const closed = deriveConverter<Partial<EventPayloadMap>>().fromJs;
  const { fromJs, toJs } = deriveConverter<Open<Partial<EventPayloadMap>>>({ onUnknown: (one) => found.push(one) });
  export const open = { fromJs, toJs };`);
const payloads = definitions
  .flatMap(({ name, examples }) => examples.map((example) => ({ [name]: example })))
  .filter(closed);

const checked = programFor(`${__dirname}/webhooks.ts`, `${IMPORTS} type T = EventPayloadMap;`, {
  types: [],
  lib: ["lib.es2022.d.ts"],
});
const { checker } = checked;
const casesOf = (types) => types.flatMap((type) => (type.isUnion() ? type.types : [type]));
const partsOf = (types, key) =>
  casesOf(
    types.flatMap((type) => {
      const property = type.getProperty(key);
      return property ? [checker.getTypeOfSymbol(property)] : (type.getNumberIndexType() ?? []);
    }),
  );

/** Each value of a payload with its path, and the types that tsc has for it in the cases that the payload may be. */
function placesIn(value, types, path = []) {
  if (typeof value !== "object" || value === null) return [{ path, value, types }];
  const objects = types.filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
  const takes = (type, key) =>
    partsOf([type], key).some((part) => !part.isStringLiteral() || part.value === value[key]);
  const cases = objects.filter((type) => !type.getProperty("action") || takes(type, "action"));
  return Object.entries(value).flatMap(([key, part]) =>
    placesIn(part, partsOf(key === "action" ? objects : cases, key), [
      ...path,
      Array.isArray(value) ? Number(key) : key,
    ]),
  );
}

function replaced(value, [key, ...path], part) {
  if (key === undefined) return part;
  const changed = replaced(value[key], path, part);
  return Array.isArray(value) ? value.with(key, changed) : { ...value, [key]: changed };
}

const root = aliasesOf(checked).get("T");
const places = payloads.flatMap((payload) => placesIn(payload, [root]).map((place) => ({ ...place, payload })));
const isPresent = ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));

test("the payloads that fit their types are read as they are, and nothing is reported", () => {
  expect(payloads.length).toBeGreaterThan(250);
  expect(payloads.filter((payload) => open.fromJs(payload) !== payload)).toEqual([]);
  expect(found).toEqual([]);
});

test("a new enum value or tag is read, reported once and written back", () => {
  const isEnum = ({ value, types }) =>
    typeof value === "string" &&
    types.filter(isPresent).every((type) => type.isStringLiteral()) &&
    new Set(types.filter(isPresent)).size > 1;
  // Where a loose sibling takes the new value as it is, as of a deleted team, there is no enum.
  const enums = places.filter(isEnum).filter(({ payload, path }) => !closed(replaced(payload, path, FUTURE)));
  const missed = enums.filter(({ payload, path }) => {
    const changed = replaced(payload, path, FUTURE);
    found.length = 0;
    const value = open.fromJs(changed);
    const isReported = isDeepStrictEqual(
      found.map((one) => [...one.path, one.value].join()),
      [[...path, FUTURE].join()],
    );
    return !value || !isReported || open.toJs(value) !== changed;
  });
  expect(missed.map(({ path }) => path.join("."))).toEqual([]);
  expect(enums.length).toBeGreaterThan(1500);
});

test("damage to a known case is refused as it is without Open", () => {
  const damaged = places
    .filter(({ value }, index) => value !== null && index % 7 === 0)
    .map(({ payload, path }) => replaced(payload, path, [[]]));
  const refused = damaged.filter((payload) => !closed(payload));
  expect(refused.filter(open.fromJs)).toEqual([]);
  expect(refused.length).toBeGreaterThan(5000);
});
