import { importGenerated } from "./support/generated.js";

async function read({ folder }) {
  return (await importGenerated(folder, "ours")).fromJs;
}

export { read as check, read as checkStrict, read as keep, read as moveTag, read as signUp, read as strip };
export { read as bytes, read as invoice, read as query, read as searchParams, read as stripEach };

async function parse({ folder }) {
  return (await importGenerated(folder, "ours")).parse;
}

export { parse as parseSafe, parse as parseStrict };

export async function write({ folder }) {
  return (await importGenerated(folder, "ours")).toJs;
}

export { write as writeInvoice };

export async function explain({ folder }) {
  const { decode } = await importGenerated(folder, "ours");
  return (wire) => decode(wire).issues?.[0];
}

export async function readJson({ folder }) {
  const { parseJson } = await importGenerated(folder, "ours");
  return ({ text }) => parseJson(text);
}

export async function writeJson({ folder }) {
  return (await importGenerated(folder, "ours")).toJson;
}
