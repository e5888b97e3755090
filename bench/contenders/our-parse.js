import { importGenerated } from "./support/generated.js";

async function read({ folder }) {
  return (await importGenerated(folder, "ours")).parse;
}

export { read as check, read as keep, read as strip };
