// Calls in one module share code. None may gain another's behaviour by that, or keep it in a bundle.
const esbuild = require("esbuild");
const { IMPORT, compile, evaluate } = require("../support/compile");

const FIELDS = Array.from({ length: 12 }, (_, index) => `field${index}?: { count${index}: Int }`).join("; ");
const TYPES = `${IMPORT}
  interface Shared { seenAt: Date; state: "on" | "off"; kids: Shared[]; ${FIELDS} }
  type First = { onlyFirst: 1; shared: Shared };
  type Second = { onlySecond: 2; shared: Shared };`;
const DATE = "2026-01-01T00:00:00.000Z";
const shared = (changes) => ({ seenAt: DATE, state: "on", kids: [], ...changes });

test("a type that two calls hold has its code once", () => {
  const timesNamed = (calls) => compile(`${TYPES} ${calls}`).split("count11").length;
  const first = "export const first = deriveConverter<First>();";
  expect(timesNamed(`${first} export const second = deriveConverter<Second>();`)).toBe(timesNamed(first));
});

test("a bundle that imports one converter has nothing of the other", () => {
  const code = compile(`${TYPES}
    export const first = deriveConverter<First>();
    export const second = deriveConverter<Second>();`);
  const [{ text }] = esbuild.buildSync({
    stdin: { contents: `${code.replaceAll("export const", "const")}\nconsole.log(second);` },
    bundle: true,
    write: false,
  }).outputFiles;
  expect(["onlyFirst", "onlySecond", "count11"].map((word) => text.includes(word))).toEqual([false, true, true]);
});

test("each call reports its own paths through a shared part", () => {
  const { first, list } = evaluate(`${TYPES}
    export const first = deriveConverter<First>();
    export const list = deriveConverter<Second[]>();`);
  const bad = shared({ kids: [shared({ field3: { count3: "x" } })] });
  const inside = ["shared", "kids", 0, "field3", "count3"];
  expect(first.decode({ onlyFirst: 1, shared: bad }).issues.map(({ path }) => path)).toEqual([inside]);
  expect(list.decode([{ onlySecond: 2, shared: bad }]).issues.map(({ path }) => path)).toEqual([[0, ...inside]]);
});

test("calls on one type keep their own options, codecs and listeners", () => {
  const all = evaluate(`${TYPES}
    export const heard = [];
    const by = (factor) => ({ toJs: (date) => date / factor, fromJs: (wire) => typeof wire === "number" ? new Date(wire * factor) : undefined });
    export const plain = deriveConverter<Shared>();
    export const strict = deriveConverter<Shared>({ unknownKeys: "reject" });
    export const shallow = deriveConverter<Shared>({ maxDepth: 1 });
    export const snake = deriveConverter<Shared>({ keys: "snake_case" });
    export const seconds = deriveConverter<Shared>({ codecs: { Date: by(1000) } });
    export const minutes = deriveConverter<Shared>({ codecs: { Date: by(60000) } });
    export const open = deriveConverter<Open<Shared>>();
    export const one = deriveConverter<Open<Shared>>({ onUnknown: () => heard.push("one") });
    export const other = deriveConverter<Open<Shared>>({ onUnknown: () => heard.push("other") });`);
  const verdicts = (wire) =>
    ["plain", "strict", "shallow", "snake", "open"].map(
      (name) => all[name].decode(wire).issues?.[0].path.join(".") ?? "ok",
    );
  expect(verdicts(shared({ more: 1 }))).toEqual(["ok", "more", "ok", "seen_at", "ok"]);
  expect(verdicts(shared({ state: "new" }))).toEqual(["state", "state", "state", "seen_at", "ok"]);
  const deep = shared({ kids: [shared({ kids: [shared()] })] });
  expect(verdicts(deep)).toEqual(["ok", "ok", "kids.0.kids.0", "seen_at", "ok"]);

  const timed = shared({ seenAt: 0, kids: [shared({ seenAt: 2 })] });
  expect([all.seconds, all.minutes].map(({ parse }) => +parse(timed).kids[0].seenAt)).toEqual([2000, 120000]);
  for (const name of ["other", "open", "one"]) all[name].parse(shared({ kids: [shared({ state: "new" })] }));
  expect(all.heard).toEqual(["other", "one"]);
});
