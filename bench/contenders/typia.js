import { importGenerated } from "./support/generated.js";

async function load(folder) {
  return (await importGenerated(folder, "typia")).default;
}

export async function check({ folder }) {
  const is = await load(folder);
  return (wire) => (is(wire) ? wire : undefined);
}

export async function strip({ folder }) {
  const isCamel = await load(folder);
  return (wire) => isCamel(wire) ?? undefined;
}

export function write({ folder }) {
  return load(folder);
}

export async function explain({ folder }) {
  const validate = await load(folder);
  return (wire) => {
    const error = validate(wire).errors?.[0];
    // typia words no message, so it is charged for none.
    return error && { path: error.path.slice("$input".length), message: error.expected };
  };
}
