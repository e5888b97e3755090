const path = require("node:path");
const definitions = require("@octokit/webhooks-examples");
const { aliasesOf, programFor } = require("../../corpus/checker");
const { IMPORT, evaluate } = require("../support/compile");
const { ROOT } = require("./support/resolve");

test("WebhookEvent derives whole, and judges every example as tsc does", () => {
  const examples = definitions.flatMap(({ name, examples }) =>
    examples.map((payload, index) => ({ name, index, payload })),
  );
  const webhookEvent = 'import("@octokit/webhooks-types").WebhookEvent';
  const { fromJs } = evaluate(`${IMPORT}\nexport const { fromJs } = deriveConverter<${webhookEvent}>();`);

  // Written as a type, a payload keeps its literals, and tsc does not look for unknown keys in it.
  const payloads = examples.map(({ payload }, index) => `type P${index} = ${JSON.stringify(payload)};`);
  const checked = programFor(
    path.join(ROOT, "webhooks.ts"),
    `export type T = ${webhookEvent};\n${payloads.join("\n")}`,
    { types: [] },
  );
  const aliases = aliasesOf(checked);
  const verdicts = examples.map(({ name, index, payload }, position) => ({
    example: `${name} ${index}`,
    ours: fromJs(payload) === payload,
    tsc: checked.checker.isTypeAssignableTo(aliases.get(`P${position}`), aliases.get("T")),
  }));

  expect(verdicts.filter(({ ours, tsc }) => ours !== tsc)).toEqual([]);
  expect(new Set(verdicts.map(({ tsc }) => tsc))).toEqual(new Set([true, false]));
}, 120_000);

test("Stripe.Event derives whole, given a codec for its decimal class", () => {
  const { decode } = evaluate(`${IMPORT}
    import type Stripe from "stripe";
    const decimal = { toJs: String, fromJs: (wire) => wire };
    export const { decode } = deriveConverter<Stripe.Event>({ codecs: { "Stripe.Decimal": decimal } });`);
  const taxRate = {
    ...{ id: "txr_1", object: "tax_rate", active: true, created: 1, display_name: "VAT", inclusive: false },
    ...{ livemode: false, metadata: {}, percentage: 24, country: "FI", description: null, effective_percentage: null },
    ...{
      flat_amount: null,
      jurisdiction: null,
      jurisdiction_level: null,
      rate_type: null,
      state: null,
      tax_type: "vat",
    },
  };
  const envelope = {
    id: "evt_1",
    object: "event",
    api_version: null,
    created: 1,
    livemode: false,
    pending_webhooks: 0,
    request: null,
  };
  const event = (object) => ({ ...envelope, type: "tax_rate.created", data: { object } });

  expect(decode(event(taxRate))).toEqual({ ok: true, value: event(taxRate) });
  expect(decode(event({ ...taxRate, percentage: "24" })).issues).toMatchObject([
    { path: ["data", "object", "percentage"] },
  ]);
}, 120_000);
