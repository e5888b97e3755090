import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import examples from "@octokit/webhooks-examples";
import { deriveConverter } from "derive-converter/macro";
import { showFuture } from "./future";
import { readText, UnreadableFile } from "./read-text";
import { describe, webhook, type Webhook } from "./webhook";

const USAGE = `Usage: npm start                       decode GitHub's example payloads
       npm start -- payload.json ...   decode payloads of your own`;

/** Reads any JSON, and rounds no integer. */
const { parseJson } = deriveConverter<unknown>({ json: true });

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function caseOf(event: Webhook): string {
  if (!webhook.isKnown(event)) return "Other (the catch-all)";
  return event.action ?? "no action";
}

function comesBackUnchanged(event: Webhook, payload: unknown): boolean {
  return isDeepStrictEqual(parseJson(webhook.toJson(event)), payload);
}

function survey(payloads: readonly unknown[]): void {
  const events = payloads.map(webhook.parse);
  const cases = events.map(caseOf);
  console.log(`Decoded ${events.length} real GitHub webhook payloads:\n`);
  for (const name of new Set([...cases].sort())) {
    console.log(`${String(cases.filter((other) => other === name).length).padStart(5)}  ${name}`);
  }

  const caught = new Set(events.flatMap((event) => (event.action === "Other" ? [event.name] : [])));
  console.log(`\nThe catch-all took ${caught.size} actions, such as ${[...caught].slice(0, 3).join(", ")}.`);

  const unchanged = events.filter((event, index) => comesBackUnchanged(event, payloads[index])).length;
  console.log(`${unchanged} of ${events.length} were written back unchanged.`);
  if (unchanged < events.length) fail("Something was lost on the way.");
}

/** A known action with a wrong payload is an error. It does not slip into the catch-all. */
function showDamage(payloads: readonly object[]): void {
  const opened = payloads.find((payload) => "issue" in payload && webhook.parse(payload).action === "Opened");
  const { issue } = opened as { issue: object };
  const result = webhook.decode({ ...opened, issue: { ...issue, number: "one" } });
  if (result.ok) return fail("A damaged payload was accepted.");
  console.log(`\nWith its issue's number damaged, an "opened" payload is refused:\n  ${result.issues[0].message}`);
}

function decodeFile(name: string): void {
  // npm runs a script in the package's folder, and says here where the user was.
  const folder = (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) || ".";
  let text: string;
  try {
    text = readText(path.resolve(folder, name));
  } catch (error) {
    if (error instanceof UnreadableFile) return fail(`${name} ${error.message}`);
    throw error;
  }

  const result = webhook.decodeJson(text);
  if (!result.ok) {
    return fail([`${name} is no webhook payload:`, ...result.issues.map(({ message }) => message)].join("\n  "));
  }
  console.log(`${name}: ${caseOf(result.value)}\n  ${describe(result.value)}`);
  if (comesBackUnchanged(result.value, parseJson(text))) console.log("  It was written back unchanged.");
  else fail("  Something was lost in writing it back.");
}

const names = process.argv.slice(2);
if (names.includes("--help") || names.includes("-h")) {
  console.log(USAGE);
} else if (names.length > 0) {
  names.forEach(decodeFile);
} else {
  const payloads = examples.flatMap((definition): object[] => definition.examples);
  survey(payloads);
  showDamage(payloads);
  if (!showFuture(payloads)) fail("The payload from the future was not handled as it should be.");
}
