// Holds our arithmetic to the engine's own calendar, over all the years that a `Date` has.
const fc = require("fast-check");
const { readDate, writeDate, writeDay } = require("../../src/runtime/dates");

const DAY = 864e5;
const LAST = 864e13;
const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });
const range = (from, count, step = 1) => Array.from({ length: count }, (_, at) => from + at * step);
const startOf = (year) => new Date(0).setUTCFullYear(year);

const PARTS =
  /^(\d{4}|\+\d{6}|-(?!0{6})\d{6})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3})\d*)?)?(?:Z|([+-])([01]\d|2[0-3]):?([0-5]\d)))?$/i;

/** The same reading by the setters of `Date`. */
function timeOf(text) {
  const match = PARTS.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", sign, zoneHour = 0, zoneMinute = 0] =
    match;
  const date = new Date(0);
  date.setUTCFullYear(+year, month - 1, +day);
  if (date.getUTCMonth() !== month - 1) return undefined;
  const offset = (sign === "-" ? -1 : 1) * (zoneHour * 60 + +zoneMinute);
  const time = date.setUTCHours(+hour, minute - offset, +second, +fraction.padEnd(3, "0"));
  return Number.isNaN(time) ? undefined : time;
}

const misread = (texts) => texts.filter((text) => !Object.is(readDate(text)?.getTime(), timeOf(text)));

const times = [
  ...range(startOf(1896), 210 * 366, DAY + 1237),
  ...range(-LAST, 20_001, LAST / 10_000),
  ...sample(fc.integer({ min: -LAST, max: LAST }), 10_000),
  ...sample(fc.integer({ min: startOf(0), max: startOf(10_000) }), 10_000),
  ...range(-400, 106, 100).flatMap((year) => range(startOf(year) + 57 * DAY, 4, DAY)),
  ...[0, 1, 1970, 10_000].flatMap((year) => range(startOf(year) - 1, 3)),
];

test("a date is written as toISOString writes it, and read back", () => {
  const isRight = (date) => writeDate(date) === date.toISOString() && +readDate(date.toISOString()) === +date;
  expect(times.map((time) => new Date(time)).filter((date) => !isRight(date))).toEqual([]);
});

test("each spelling, right or wrong, is read as the setters of Date read it", () => {
  const digits = (length, max, min = 0) => fc.integer({ min, max }).map((one) => String(one).padStart(length, "0"));
  const text = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
  const maybe = (part) => fc.option(part, { nil: "", freq: 4 });
  const sign = fc.constantFrom("+", "-");
  const year = fc.oneof(digits(4, 9999), text(sign, digits(6, 280_000)), text(sign, digits(6, 2)));
  const fraction = text(".", fc.string({ unit: fc.constantFrom(..."0159"), maxLength: 9 }));
  const zone = fc.oneof(fc.constantFrom("Z", "Z", "z", ""), text(sign, digits(2, 24), maybe(text(":")), digits(2, 60)));
  const seconds = maybe(text(":", digits(2, 60), maybe(fraction)));
  const time = text(fc.constantFrom(..."Tt "), digits(2, 24), ":", digits(2, 60), seconds, zone);
  const day = fc.oneof(digits(2, 33), digits(2, 32, 28));
  const texts = sample(text(year, "-", digits(2, 13), "-", day, maybe(time)), 10_000);
  expect(misread(texts)).toEqual([]);
  expect(texts.filter(readDate).length / texts.length).toBeCloseTo(0.5, 0.5);
});

test("29 February is read in leap years alone, and nothing past either end of the range", () => {
  const years = [...range(0, 2401).map((year) => String(year).padStart(4, "0")), "-000004", "-000100", "-000400"];
  const ends = ["-271821-04-19", "-271821-04-20", "+275760-09-13", "+275760-09-14", "-999999-01-01", "+999999-01-01"];
  const hours = ["", "T00:00Z", "T00:00:00.001Z", "T00:00+00:01", "T23:59-00:01", "T00:01+00:01", "T00:00+23:59"];
  const texts = [...years.map((year) => `${year}-02-29`), ...ends.flatMap((end) => hours.map((hour) => end + hour))];
  expect(misread(texts)).toEqual([]);
});

test("a subclass that writes itself in its own way is asked, and one that only has another getTime is not", () => {
  class Zoned extends Date {
    toISOString = () => "1970-01-01T01:00:00.000+01:00";
  }
  class Shifted extends Date {
    getTime = () => 5;
  }
  expect(writeDate(new Zoned(0))).toBe("1970-01-01T01:00:00.000+01:00");
  expect(writeDay(new Shifted(0))).toBe("1970-01-01");
});

test("a toISOString that the program has replaced is asked, be it before or after the module was loaded", () => {
  const spy = jest.spyOn(Date.prototype, "toISOString").mockReturnValue("replaced");
  const writers = [writeDate];
  jest.isolateModules(() => writers.push(require("../../src/runtime/dates").writeDate));
  const texts = writers.map((write) => write(new Date(0)));
  spy.mockRestore();
  expect(texts).toEqual(["replaced", "replaced"]);
});
