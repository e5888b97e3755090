import { createRequire } from "node:module";
import { check } from "../../contenders/valibot.js";
import { damaged, refusals, repeat, unchanged } from "../inputs.js";

const events = createRequire(import.meta.url)("@octokit/webhooks-examples");
const [star] = events.find(({ name }) => name === "star").examples;

function deliveries(type, inputOf) {
  const inputs = events.flatMap(({ name, examples }) => examples.map((payload) => inputOf(name, payload)));
  const badStars = [damaged(star, ["sender", "id"], "1"), damaged(star, ["repository", "owner"], []), {}, [], null];
  return {
    types: `import type * as GitHub from "@octokit/webhooks-types";
export type Value = ${type};
export type Wire = Value;
`,
    // Some published examples do not fit the published types. One peer sorts them out, and all must accept the rest.
    cases: ({ scale, model }) => unchanged(repeat(inputs.filter(check({ model })), scale)),
    probes: () => refusals(...badStars.map((payload) => inputOf("star", payload))),
  };
}

/** As a server gets them, with the name of the event from a header. */
export const named = {
  ...deliveries(
    "{ [N in GitHub.WebhookEventName]: { name: N; payload: GitHub.EventPayloadMap[N] } }[GitHub.WebhookEventName]",
    (name, payload) => ({ name, payload }),
  ),
  withUnknown: (event) => (event.payload.sender ? damaged(event, ["payload", "sender", "type"], "Agent") : event),
};

/** Without the name, dozens of members share an `action`, and only their fields tell them apart. */
export const bare = deliveries("GitHub.WebhookEvent", (name, payload) => payload);
