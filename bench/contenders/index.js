/**
 * A contender's module has a function for each job that it can do. Given `{ model, folder, name, workload }`, that
 * function returns the one to time:
 *
 * - `check` gives a valid input back.
 * - `checkStrict` does too, and refuses unknown keys.
 * - `parseSafe` and `parseStrict` give the value by the contender's parser, and drop or refuse unknown keys.
 * - `signUp` checks the rules of the sign-up form, fills in its defaults and drops unknown keys.
 * - `query` reads the texts of a query from an object, and `searchParams` from a `URLSearchParams`.
 * - `strip` and `keep` rename the fields of an account, and drop or keep its unknown keys.
 * - `stripEach` does what `strip` does to each account in a dictionary.
 * - `invoice` renames the fields of an invoice and reads its dates, and `writeInvoice` does the opposite.
 * - `bytes` checks a text of base64, and gives its bytes.
 * - `moveTag` makes a tagged record of an object whose key is the tag.
 * - `readJson` reads the `text` of its input, and `writeJson` writes one. Their rivals are listed in sections/json.js.
 * - `write` gives an account its wire names again.
 * - `explain` gives the `path` and `message` of a bad input's first issue.
 *
 * All but those that write and the last one refuse an input by throwing or by returning `undefined`.
 */
export const contenders = [
  { name: "ours", title: "derive-converter", role: "ours", module: "ours.js" },
  { name: "decode", title: "`decode`", role: "member", module: "our-decode.js" },
  { name: "parse", title: "`parse`", role: "member", module: "our-parse.js" },
  { name: "hand", title: "By hand", role: "limit", module: "hand-written.js" },
  { name: "typia", title: "typia", role: "peer", module: "typia.js" },
  { name: "zod", title: "Zod", role: "peer", module: "zod.js" },
  { name: "sury", title: "Sury", role: "peer", module: "sury.js" },
  { name: "arktype", title: "ArkType", role: "peer", module: "arktype.js" },
  { name: "valibot", title: "Valibot", role: "peer", module: "valibot.js" },
  { name: "ajv", title: "Ajv", role: "peer", module: "ajv.js" },
  { name: "typebox", title: "TypeBox", role: "peer", module: "typebox.js" },
];
