import { readFileSync } from "node:fs";
import { manyCases, refusals } from "../inputs.js";

export const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");
export const derive = `{ unknownKeys: "strip" }`;

const defaults = { seats: 1, plan: "free", newsletter: false };

function formOf(random) {
  const word = () => random.string().replace(" ", ".");
  return {
    name: `${random.string()} ${random.string()}`,
    email: `${word()}@${word()}.example.com`,
    password: `${random.string()}/${random.string()}`,
    age: 13 + random.below(80),
    ...(random.boolean() && { seats: 1 + random.below(100) }),
    ...(random.boolean() && { plan: random.pick(["free", "team", "business"]) }),
    ...(random.boolean() && { newsletter: random.boolean() }),
  };
}

const filled = (input) => ({ input, answer: { ...defaults, ...input } });

export function cases({ scale }) {
  return manyCases(scale, (random) => filled(formOf(random)));
}

/** One code point, and two to `length`. */
const wide = "😀";
const ofLengths = (...lengths) => lengths.flatMap((length) => ["a".repeat(length), wide.repeat(length)]);
const longAddress = (last) => `${"a".repeat(64)}@${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(last)}.com`;

/** Both sides of every bound. Quoted names, IP addresses and hosts without a dot are left out: peers differ on those. */
const accepted = {
  name: ofLengths(2, 50),
  email: ["a@b.co", "Ada.King+news@mail.example.org", "a_b-c@x-y.example", "o'hara@example.com", longAddress(57)],
  password: ofLengths(8, 72),
  age: [13, 120],
  seats: [1, 100],
  plan: ["business"],
  newsletter: [true],
};

const refused = {
  name: [...ofLengths(0, 1, 51), 5, undefined],
  email: [
    ...["", "ada", "ada@", "@example.com", "a@b@example.com", "a da@example.com", "ada@example.com\n"],
    ...[".ada@example.com", "ada.@example.com", "a..da@example.com", "åda@example.com"],
    ...["ada@-example.com", "ada@example-.com", "ada@example..com", "ada@exa_mple.com", longAddress(58), 5, undefined],
  ],
  password: [...ofLengths(7, 73), undefined],
  age: [12, 121, 20.5, "20", undefined],
  seats: [0, 101, 1.5, null],
  plan: ["gold", null],
  newsletter: [0, null],
};

export function probes() {
  const form = { name: "Ada", email: "ada@example.com", password: "analytical", age: 36 };
  const formsWith = (values) =>
    Object.entries(values).flatMap(([key, list]) => list.map((value) => ({ ...form, [key]: value })));
  return [
    { ...filled(form), input: { ...form, admin: true } },
    ...formsWith(accepted).map(filled),
    ...refusals(...formsWith(refused), [], null),
  ];
}
