// Serves dist/ to this machine alone, until it is stopped.
import { join } from "node:path";
import { parseArgs } from "node:util";
import esbuild from "esbuild";

const host = "127.0.0.1";

try {
  const given = parseArgs({ options: { port: { type: "string" } } }).values.port;
  if (given !== undefined && !(/^\d+$/.test(given) && Number(given) < 2 ** 16))
    throw new Error(`--port takes a number up to 65535, and was given "${given}".`);
  const context = await esbuild.context({ logLevel: "silent" });
  // Without a port, esbuild takes the first free one from 8000.
  const { port } = await context.serve({
    servedir: join(import.meta.dirname, "dist"),
    host,
    port: given && Number(given),
  });
  console.log(`The playground is at http://${host}:${port}/`);
} catch (error) {
  console.error(`The playground cannot be served. ${error.message}`);
  process.exit(2);
}
