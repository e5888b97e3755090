import { readFileSync } from "node:fs";
import { writtenInvoice } from "../../contenders/support/invoice-transforms.js";
import { createRandom, manyCases, refusals } from "../inputs.js";

const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");

function caseOf(random) {
  const dateOf = () => new Date(1.6e12 + random.number() * 2e6 + random.below(1000));
  const invoice = {
    invoiceId: random.string(),
    customerName: random.string(),
    totalCents: random.number(),
    isPaid: random.boolean(),
    createdAt: dateOf(),
    dueAt: dateOf(),
    updatedAt: dateOf(),
  };
  return { input: writtenInvoice(invoice), answer: invoice };
}

const { input: wire, answer: invoice } = caseOf(createRandom());

export const reading = {
  types,
  derive: `{ keys: "snake_case", unknownKeys: "strip" }`,
  cases: ({ scale }) => manyCases(scale, caseOf),
  probes: () => [
    {
      input: { ...wire, due_at: "2026-03-01T01:30:00+02:00" },
      answer: { ...invoice, dueAt: new Date("2026-02-28T23:30:00Z") },
    },
    ...refusals({ ...wire, due_at: "soon" }, { ...wire, due_at: 5 }, { ...wire, is_paid: 1 }, invoice, [], null),
  ],
};

export const writing = {
  ...reading,
  cases: ({ scale }) => reading.cases({ scale }).map(({ input, answer }) => ({ input: answer, answer: input })),
  probes: () => [{ input: { ...invoice, note: "" }, answer: wire }],
};
