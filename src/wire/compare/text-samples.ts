// Generates strings that a form writes, chosen to fall on both sides of the limits of other forms.
import { isTrimmed, type Format } from "../../ir/rules";
import type { Hole } from "../../ir/shape";
import { readBytes, writeBytes } from "../../runtime/bytes";
import { readDate } from "../../runtime/dates";
import { readUrl } from "../../runtime/urls";
import type { Scalar, Template } from "../form";
import { readsScalar } from "../reads";
import { sampleOfPattern } from "./pattern-sample";

const LONGEST = 2 ** 21;

const OF_FORMAT: Readonly<Record<Format, readonly string[]>> = {
  date: ["2026-01-01"],
  time: ["12:00:00Z", "12:00:00.5+01:00"],
  "date-time": ["2026-01-01T00:00:00Z", "2026-01-01T00:00:00.5+01:00", "2016-12-31T23:59:60Z"],
  duration: ["P1D", "PT1H"],
  email: ["a@example.com", "a@b", `${"a".repeat(64)}@${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(61)}`],
  hostname: ["example.com", "a", `${`${"a".repeat(63)}.`.repeat(3)}${"b".repeat(61)}`],
  ipv4: ["192.0.2.1", "0.0.0.0", "255.255.255.255"],
  ipv6: ["2001:db8::1", "::", `${"ffff:".repeat(6)}255.255.255.255`],
  uri: ["https://example.com/a", "a:", "http:"],
  int64: ["1", "-1", "9223372036854775807", "-9223372036854775808", "01"],
  password: [],
  uuid: ["00000000-0000-4000-8000-000000000000"],
};

const OF_HOLE: Readonly<Record<Hole, readonly string[]>> = {
  string: ["a", "", "A", "1", "!"],
  number: ["1", "-1.5", "1e3"],
  int: ["1", "-1", "1e3"],
  bigint: ["1", "-1", "0x1"],
  uppercase: ["A", "", "1"],
  lowercase: ["a", "", "1"],
  capitalized: ["Aa", "", "1"],
  uncapitalized: ["aA", "", "1"],
};

/** Yields the simplest strings first, then strings near the length bounds, then about `count` more. */
export function* textsOf(form: Scalar, others: readonly Scalar[], count: number): Generator<string> {
  const seeds = seedsOf(form);
  const bounds = [form, ...others].flatMap(({ rules = [] }) =>
    rules.flatMap(({ keyword, value }) => (/Length$/.test(keyword) ? [+value, +value - 1, +value + 1] : [])),
  );
  const lengths = [...new Set(bounds)].filter((length) => length >= 0 && length <= LONGEST);
  function* guesses(): Generator<string> {
    yield* seeds;
    for (const other of others) {
      for (const one of ("except" in other && other.except) || [])
        yield* one.kind === "literal" ? [String(one.value)] : seedsOf(one);
    }
    const fitting = [...seeds];
    for (const length of lengths) {
      const texts = [...seeds.flatMap((seed) => stretched(seed, length)), ...ofLength(form, length)];
      yield* texts;
      if (length === bounds[0]) fitting.push(...texts);
    }
    const plain = fitting.filter((text) => writes(form, text)).slice(0, 3);
    for (let number = 1; number <= count; number++) for (const seed of plain) yield* numbered(seed, number);
  }
  for (const text of guesses()) if (writes(form, text)) yield text;
}

export function seedsOf(form: Scalar): string[] {
  if (form.kind === "date") return ["2026-01-01T00:00:00.000Z", "1999-12-31T23:59:59.999Z"];
  if (form.kind === "bigint") return ["1", "0", "-1", "10000000000000000"];
  if (form.kind === "url") return ["https://example.com/", "https://example.com/a", "https://example.com/?a|b", "a:"];
  if (form.kind === "bytes") return ["AA==", "", "AAAA", "+/+/"];
  const own = [
    ...((form.kind === "string" && form.templates) || []).flatMap(filled),
    ...(form.rules ?? []).flatMap((rule) => {
      if (rule.keyword === "format") return OF_FORMAT[rule.value];
      return rule.keyword === "pattern" ? [1, 0, 2, 3].map((more) => sampleOfPattern(rule.value, more)) : [];
    }),
  ];
  const isCatchAll = form.kind === "string" && form.isCatchAll;
  return [...own, isCatchAll ? "other" : "text", "", "A", "0", "0.5", "?", " ", "é"];
}

function filled({ texts, holes }: Template): string[] {
  const fill = (at: number, sample: string): string =>
    texts[0] + holes.map((hole, index) => (index === at ? sample : OF_HOLE[hole][0]) + texts[index + 1]).join("");
  return holes.flatMap((hole, at) => OF_HOLE[hole].map((sample) => fill(at, sample)));
}

/** Returns variants of `seed` with the given length, made by cutting it or by repeating one of its characters. */
function stretched(seed: string, length: number): string[] {
  if (seed.length >= length) return [seed.slice(0, length), seed.slice(seed.length - length)];
  const places = new Set([seed.length - 1, 0, 1, seed.length >> 1, seed.length - 2, seed.indexOf(".") + 1]);
  return [...places]
    .filter((at) => seed[at])
    .map((at) => seed.slice(0, at) + seed[at].repeat(length - seed.length) + seed.slice(at));
}

function ofLength({ kind, rules = [] }: Scalar, length: number): string[] {
  if (kind === "bytes") return [Math.floor, Math.ceil].map((round) => "AAAA".repeat(round(length / 4)));
  const repeats = [length, length - 1, length - 2, length >> 1].filter((more) => more > 3);
  return rules.flatMap((rule) =>
    rule.keyword === "pattern" ? repeats.map((more) => sampleOfPattern(rule.value, more)) : [],
  );
}

function numbered(seed: string, number: number): string[] {
  const digits = String(number);
  const letters = digits.replace(/\d/g, (digit) => "abcdefghij"[+digit]);
  const over = (text: string, end: number): string =>
    seed.slice(0, Math.max(0, end - text.length)) + text + seed.slice(end);
  const ends = [seed.length, seed.length - 1, digits.length];
  return [
    seed + digits,
    digits + seed,
    ...[digits, letters, letters.toUpperCase()].flatMap((text) => ends.map((end) => over(text, end))),
  ];
}

/** Whether the form can write exactly this string. A built-in such as `Date` reads more spellings than it writes. */
function writes(form: Scalar, text: string): boolean {
  if (!readsScalar(form, text) || (isTrimmed(form.rules) && text !== text.trim())) return false;
  if (form.kind === "date") return readDate(text)!.toISOString() === text;
  if (form.kind === "bigint") return String(BigInt(text)) === text;
  if (form.kind === "url") return readUrl(text)!.href === text;
  return form.kind !== "bytes" || writeBytes(readBytes(text)!) === text;
}
