import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Workload
 * @property {string} name What `--only` takes, and its folder in bench/dist.
 * @property {string} title
 * @property {string} job See contenders/index.js.
 * @property {boolean} [alsoMembers] Whether `decode` and `parse` are timed beside `fromJs`.
 * @property {boolean} [alsoOpen] Whether the cost of `Open` is measured on it.
 * @property {boolean} [alsoTenfold] Whether its growth is measured.
 * @property {boolean} [warmsSlowly] Whether it has much code or long passes, which the optimiser needs time for.
 * @property {"by-hand" | "text" | "json"} [table] Where it has other rivals than most, the table of its own that it stands in.
 * @property {string[]} [without] Contenders that are left out.
 * @property {() => Promise<Material>} load
 * @property {() => Promise<Function>} [loadHandWritten]
 *
 * @typedef {object} Material
 * @property {string} types A TypeScript module that exports `Value`, the program's type, and `Wire`.
 * @property {string} [derive] The options of our converter, as source text.
 * @property {string} [members] Those of our converter that are generated, where they are not the usual four.
 * @property {(given: { scale: number, model: object }) => Case[]} cases What a timed pass is made of.
 * @property {() => (Case | { input: unknown, isRefused: true })[]} probes What is only checked.
 * @property {(input: unknown, random: object) => unknown} [withUnknown] For `alsoOpen`: the input with one unknown value.
 *
 * @typedef {{ input: unknown, answer?: unknown }} Case Without an `answer`, the input is the answer.
 */

/** Calls between modules are slower than those inside one, as ours are. */
async function importAsOneFile(path) {
  const { buildSync } = await import("esbuild");
  const entry = fileURLToPath(new URL(path, import.meta.url));
  const [{ text }] = buildSync({ entryPoints: [entry], bundle: true, format: "esm", write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/** @type {Workload[]} */
export const workloads = [
  {
    name: "enum-8",
    title: "Enum of 8",
    job: "check",
    load: () => import("./enums/statuses.js"),
    loadHandWritten: async () => (await import("./enums/statuses.js")).read,
  },
  {
    name: "statuses",
    title: "Enum of 8, one of them long",
    job: "check",
    load: () => import("./enums/subscriptions.js"),
    loadHandWritten: async () => (await import("./enums/subscriptions.js")).read,
  },
  {
    name: "enum-250",
    title: "Enum of 250",
    job: "check",
    load: () => import("./enums/countries.js"),
    loadHandWritten: async () => (await import("./enums/countries.js")).read,
  },
  {
    name: "tagged",
    title: "Union of 20 tags",
    job: "check",
    load: () => import("./tagged/events.js"),
    loadHandWritten: async () => (await import("./tagged/by-hand.js")).readEvent,
  },
  {
    name: "dotted",
    title: "Union of 20 dotted tags",
    job: "check",
    alsoMembers: true,
    alsoOpen: true,
    alsoTenfold: true,
    load: () => import("./dotted/events.js"),
    loadHandWritten: async () => (await import("./dotted/by-hand.js")).readEvent,
  },
  {
    name: "external",
    title: "Union of 20 keys as tags",
    job: "moveTag",
    table: "by-hand",
    warmsSlowly: true,
    load: () => import("./external/events.js"),
    loadHandWritten: async () => (await import("./external/by-hand.js")).readEvent,
  },
  {
    name: "strip",
    title: "8 renamed fields, `strip`",
    job: "strip",
    load: async () => (await import("./renamed/accounts.js")).stripping,
    loadHandWritten: async () => (await import("./renamed/by-hand.js")).readStripping,
  },
  {
    name: "keep",
    title: "8 renamed fields, `keep`",
    job: "keep",
    alsoMembers: true,
    load: async () => (await import("./renamed/accounts.js")).keeping,
    loadHandWritten: async () => (await import("./renamed/by-hand.js")).readKeeping,
  },
  {
    name: "keep-extra",
    title: "8 renamed fields, 2 unknown kept",
    job: "keep",
    alsoTenfold: true,
    load: async () => (await import("./renamed/accounts.js")).keepingExtras,
    loadHandWritten: async () => (await import("./renamed/by-hand.js")).readKeeping,
  },
  {
    name: "to-js",
    title: "8 renamed fields, `toJs`",
    job: "write",
    alsoTenfold: true,
    load: async () => (await import("./renamed/accounts.js")).writing,
    loadHandWritten: async () => (await import("../contenders/support/account-transforms.js")).written,
  },
  {
    name: "dictionary",
    title: "A dictionary of 150 of those",
    job: "stripEach",
    alsoTenfold: true,
    load: async () => (await import("./renamed/accounts.js")).dictionaries,
  },
  {
    name: "invoice",
    title: "An invoice with 3 dates",
    job: "invoice",
    load: async () => (await import("./invoice/invoices.js")).reading,
  },
  {
    name: "invoice-to-js",
    title: "An invoice with 3 dates, `toJs`",
    job: "writeInvoice",
    load: async () => (await import("./invoice/invoices.js")).writing,
  },
  {
    name: "sparse",
    title: "6 of 36 optional fields, 24 sets",
    job: "check",
    load: async () => (await import("./sparse/profiles.js")).varied,
  },
  {
    name: "sparse-uniform",
    title: "6 of 36 optional fields, one set",
    job: "check",
    load: async () => (await import("./sparse/profiles.js")).uniform,
  },
  {
    name: "untagged",
    title: "Union of 24 untagged records",
    job: "check",
    load: () => import("./untagged/commands.js"),
  },
  {
    name: "bytes",
    title: "60 kB of base64",
    job: "bytes",
    alsoTenfold: true,
    load: () => import("./bytes/attachments.js"),
  },
  {
    name: "parse-safe",
    title: "moltar's `parseSafe`",
    job: "parseSafe",
    load: async () => (await import("./moltar/reports.js")).stripping,
    loadHandWritten: async () => (await import("./moltar/by-hand.js")).readStripping,
  },
  {
    name: "parse-strict",
    title: "moltar's `parseStrict`",
    job: "parseStrict",
    load: async () => (await import("./moltar/reports.js")).rejecting,
    loadHandWritten: async () => (await import("./moltar/by-hand.js")).readRejecting,
  },
  {
    name: "assert-loose",
    title: "moltar's `assertLoose`",
    job: "check",
    load: async () => (await import("./moltar/reports.js")).keeping,
    loadHandWritten: async () => (await import("./moltar/by-hand.js")).readKeeping,
  },
  {
    name: "assert-strict",
    title: "moltar's `assertStrict`",
    job: "checkStrict",
    load: async () => (await import("./moltar/reports.js")).rejecting,
    loadHandWritten: async () => (await import("./moltar/by-hand.js")).readRejecting,
  },
  {
    name: "sign-up",
    title: "A sign-up form",
    job: "signUp",
    alsoTenfold: true,
    load: () => import("./sign-up/forms.js"),
    loadHandWritten: async () => (await import("./sign-up/by-hand.js")).readForm,
  },
  {
    name: "query",
    title: "A query of six fields, as an object",
    job: "query",
    table: "text",
    load: async () => (await import("./query/queries.js")).objects,
  },
  {
    name: "search-params",
    title: "The same as a `URLSearchParams`",
    job: "searchParams",
    table: "text",
    load: async () => (await import("./query/queries.js")).searchParams,
  },
  {
    name: "estree",
    title: "ESTree of acorn",
    job: "check",
    alsoMembers: true,
    alsoTenfold: true,
    warmsSlowly: true,
    load: () => import("./estree/acorn.js"),
    loadHandWritten: async () => (await importAsOneFile("./estree/by-hand/program.js")).readProgram,
  },
  {
    name: "webhooks",
    title: "GitHub webhooks, by name",
    job: "check",
    alsoOpen: true,
    warmsSlowly: true,
    load: async () => (await import("./webhooks/examples.js")).named,
  },
  {
    name: "webhooks-bare",
    title: "GitHub webhooks, unnamed",
    job: "check",
    alsoTenfold: true,
    warmsSlowly: true,
    without: ["sury"], // It throws at each member that does not fit, and takes over ten seconds a pass.
    load: async () => (await import("./webhooks/examples.js")).bare,
  },
  {
    name: "geojson",
    title: "GeoJSON countries",
    job: "check",
    alsoTenfold: true,
    warmsSlowly: true,
    load: () => import("./geojson/countries.js"),
    loadHandWritten: async () => (await import("./geojson/by-hand.js")).readGeoJson,
  },
  {
    name: "order",
    title: "An order of three lines",
    job: "check",
    alsoOpen: true,
    load: async () => (await import("./refusal/orders.js")).valid,
  },
  {
    name: "refusal",
    title: "A refusal with its issues",
    job: "explain",
    alsoTenfold: true,
    load: () => import("./refusal/orders.js"),
    loadHandWritten: async () => (await import("./refusal/by-hand.js")).explainOrder,
  },
  {
    name: "parse-json",
    title: "`parseJson`, no long integer",
    job: "readJson",
    table: "json",
    alsoTenfold: true,
    warmsSlowly: true,
    load: async () => (await import("./json/posts.js")).readingShort,
  },
  {
    name: "parse-json-long",
    title: "`parseJson`, every id long",
    job: "readJson",
    table: "json",
    alsoTenfold: true,
    warmsSlowly: true,
    load: async () => (await import("./json/posts.js")).readingLong,
  },
  {
    name: "to-json",
    title: "`toJson`, no long integer",
    job: "writeJson",
    table: "json",
    alsoTenfold: true,
    warmsSlowly: true,
    load: async () => (await import("./json/posts.js")).writingShort,
  },
  {
    name: "to-json-long",
    title: "`toJson`, every id long",
    job: "writeJson",
    table: "json",
    alsoTenfold: true,
    warmsSlowly: true,
    without: ["engine"], // It throws at a `bigint`.
    load: async () => (await import("./json/posts.js")).writingLong,
  },
];
