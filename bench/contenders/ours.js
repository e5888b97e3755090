import { importGenerated } from "./support/generated.js";

async function read({ folder }) {
  return (await importGenerated(folder, "ours")).fromJs;
}

export { read as check, read as keep, read as strip };

export async function write({ folder }) {
  return (await importGenerated(folder, "ours")).toJs;
}

export async function explain({ folder }) {
  const { decode } = await importGenerated(folder, "ours");
  return (wire) => decode(wire).issues?.[0];
}
