import { importGenerated } from "./support/generated.js";

async function read({ folder }) {
  const { decode } = await importGenerated(folder, "ours");
  return (wire) => {
    const result = decode(wire);
    return result.ok ? result.value : undefined;
  };
}

export { read as check, read as keep, read as strip };
