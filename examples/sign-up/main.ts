// A web app with a sign-up form and a list of members. Start it with `node examples/sign-up/run.js`.
import { serve } from "@hono/node-server";
import { createApp } from "./app";
import { config, type Config } from "./config";

function listen(settings: Config): void {
  const { fetch } = createApp(settings);
  const server = serve({ fetch, hostname: "127.0.0.1", port: settings.port }, ({ address, port }) =>
    console.log(`Listening on http://${address}:${port}/`),
  );
  server.on("error", (error: Error) => fail("The server cannot listen:", [error]));
}

function fail(heading: string, causes: readonly { message: string }[]): void {
  console.error(heading);
  for (const { message } of causes) console.error(`  ${message}`);
  process.exitCode = 1;
}

const result = config.decode(process.env);
if (result.ok) listen(result.value);
else fail("The environment is not valid:", result.issues);
