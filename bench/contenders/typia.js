import { withDefaults } from "./sign-up/parts.js";
import { bytesFrom } from "./support/bytes-transforms.js";
import { importGenerated } from "./support/generated.js";
import { readInvoice } from "./support/invoice-transforms.js";

async function load(folder) {
  return (await importGenerated(folder, "typia")).default;
}

export async function check({ folder }) {
  const is = await load(folder);
  return (wire) => (is(wire) ? wire : undefined);
}

export async function strip({ folder }) {
  const copy = await load(folder);
  return (wire) => copy(wire) ?? undefined;
}

export function write({ folder }) {
  return load(folder);
}

/** typia's own loop over a dictionary tests each key with a new `RegExp`, so it is given a quicker one. */
export async function stripEach({ folder }) {
  const copy = await load(folder);
  return (wire) => {
    if (typeof wire !== "object" || wire === null) return undefined;
    const value = {};
    for (const key in wire) if ((value[key] = copy(wire[key])) === null) return undefined;
    return value;
  };
}

export async function invoice({ folder }) {
  const is = await load(folder);
  return (wire) => (is(wire) ? readInvoice(wire) : undefined);
}

export async function bytes({ folder }) {
  const is = await load(folder);
  return (wire) => (is(wire) ? bytesFrom(wire) : undefined);
}

export async function explain({ folder }) {
  const validate = await load(folder);
  return (wire) => {
    const error = validate(wire).errors?.[0];
    // typia words no message, so it is charged for none.
    return error && { path: error.path.slice("$input".length), message: error.expected };
  };
}

export { check as checkStrict, strip as parseSafe, write as parseStrict };

export async function signUp({ folder }) {
  const is = await load(folder);
  return (wire) => (is(wire) ? withDefaults(wire) : undefined);
}
