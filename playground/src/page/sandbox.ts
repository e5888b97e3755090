// The page's end of the sandbox. The frame has an origin of its own, so its worker cannot reach the page or its storage.
import { NOTHING, READY, type Job, type Outcome } from "../messages";
import type { Request } from "../sandbox/frame";

const SECONDS_TO_RUN = 3;
const SECONDS_TO_LOAD = 20;
const LONGEST_TEXT = 1_000_000;
const MOST_ISSUES = 1000;

let loaded: Promise<Window | undefined> | undefined;

/** Gives nothing where `outdated` aborts first, which also ends the job. */
export async function runInSandbox(job: Job, outdated: AbortSignal): Promise<Outcome | undefined> {
  const frame = await (loaded ??= loadFrame());
  if (!frame) loaded = undefined;
  if (outdated.aborted) return undefined;
  if (!frame) return { ...NOTHING, failure: "sandbox.html could not be loaded in a frame." };

  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    const abort = (): void => finish(undefined);
    const failure = `The code was stopped after ${SECONDS_TO_RUN} seconds.`;
    const timer = setTimeout(() => finish({ ...NOTHING, failure }), SECONDS_TO_RUN * 1000);
    const finish = (outcome: Outcome | undefined): void => {
      clearTimeout(timer);
      outdated.removeEventListener("abort", abort);
      port1.close();
      frame.postMessage({} satisfies Request, "*");
      resolve(outcome);
    };
    outdated.addEventListener("abort", abort);
    port1.onmessage = ({ data }) => finish(outcomeIn(data));
    frame.postMessage({ job } satisfies Request, "*", [port2]);
  });
}

function loadFrame(): Promise<Window | undefined> {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  Object.assign(frame, { src: "sandbox.html", title: "Sandbox", hidden: true });
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      frame.remove();
      resolve(undefined);
    }, SECONDS_TO_LOAD * 1000);
    addEventListener("message", ({ source, data }) => {
      if (source !== frame.contentWindow || data !== READY) return;
      clearTimeout(timer);
      resolve(source as Window);
    });
    document.body.append(frame);
  });
}

/** The user's code can send any message in place of the outcome, so only strings of a bounded length are taken. */
function outcomeIn(message: unknown): Outcome {
  const { failure, value, issues, written, schema, log } = Object(message) as Record<keyof Outcome, unknown>;
  return {
    failure: textIn(failure),
    value: textIn(value),
    issues: Array.isArray(issues)
      ? issues.slice(0, MOST_ISSUES).map((one) => textIn(one, LONGEST_TEXT / MOST_ISSUES))
      : [],
    written: textIn(written),
    schema: textIn(schema),
    log: textIn(log),
  };
}

function textIn(part: unknown, longest = LONGEST_TEXT): string {
  if (typeof part !== "string") return "";
  return part.length > longest ? `${part.slice(0, longest)}… (the rest is too long to show)` : part;
}
