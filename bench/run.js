import { readOptions, usage } from "./harness/options.js";
import { setUp } from "./harness/set-up.js";

const options = readOptions(process.argv.slice(2));
if (options.help) {
  console.log(usage);
} else {
  setUp(options);
  // Imported late, because it needs what the set-up installs.
  const { runSections } = await import("./sections/index.js");
  await runSections(options);
}
