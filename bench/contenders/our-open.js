import { importGenerated } from "./support/generated.js";

/** The converters of sections/open.js are saved under the names of their contenders. */
export async function check({ folder, name }) {
  return (await importGenerated(folder, name)).fromJs;
}
