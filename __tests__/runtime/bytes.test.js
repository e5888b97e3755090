// Long texts go to whichever decoder the engine has, and each of those takes some texts that we refuse.
const fc = require("fast-check");
const { IMPORT, compile } = require("../support/compile");

const script = compile(`${IMPORT}\nconst { fromJs } = deriveConverter<Uint8Array>();`);

/** The standard's decoder takes what `atob` takes. */
function withFromBase64(calls) {
  return class extends Uint8Array {
    static fromBase64(text) {
      calls.push(text);
      return this.from(atob(text), (sign) => sign.charCodeAt(0));
    }
  };
}

function watchedAtob(calls) {
  return (text) => calls.push(text) && atob(text);
}

const ENGINES = {
  "atob and Buffer": (calls) => [Uint8Array, watchedAtob(calls), { Buffer }],
  "atob alone": (calls) => [Uint8Array, watchedAtob(calls), {}],
  fromBase64: (calls) => [withFromBase64(calls), undefined, {}],
  "no decoder": () => [Uint8Array, undefined, {}],
};

function expectedOf(text) {
  const isValid = /^(?:[\w+/-]{4})*(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?$/.test(text);
  return isValid ? Buffer.from(text, "base64").toString("hex") : undefined;
}

const valid = fc
  .tuple(fc.constantFrom(0, 2, 300), fc.constantFrom("base64", "base64url"))
  .chain(([least, encoding]) =>
    fc.uint8Array({ minLength: least, maxLength: least + 5 }).map((bytes) => Buffer.from(bytes).toString(encoding)),
  );
// The low byte of "Ł" and of "ő" is a letter.
const stray = fc.constantFrom(..." \n\t\f=*\0\x7féŁő-_A", "    ", "==", "\r\n");
const edited = fc
  .tuple(valid, fc.nat(), stray, fc.boolean(), fc.boolean())
  .map(([text, seed, sign, replaces, atEnd]) => {
    const at = atEnd ? Math.max(0, text.length - (seed % 4)) : seed % (text.length + 1);
    return text.slice(0, at) + sign + text.slice(at + (replaces ? sign.length : 0));
  });
const texts = fc.sample(fc.noBias(fc.oneof(valid, edited, edited)), { seed: 1, numRuns: 1200 });

test.each(Object.keys(ENGINES))("base64 is read and refused alike with %s", (engine) => {
  const calls = [];
  const read = new Function("Uint8Array", "atob", "globalThis", `${script}; return fromJs`)(...ENGINES[engine](calls));
  const hexOf = (bytes) => bytes && Buffer.from(bytes.buffer).toString("hex");
  expect(texts.filter((text) => hexOf(read(text)) !== expectedOf(text))).toEqual([]);
  expect(calls.length > 100).toBe(engine !== "no decoder");
  expect(calls.filter((text) => /[-_]/.test(text))).toEqual([]);
});
