// The twenty events of ../tagged, each with its tag as the key.
import { refusals } from "../inputs.js";
import * as tagged from "../tagged/events.js";

export const types = `import type { ExternalTag } from "derive-converter";
${tagged.types.replaceAll("Value", "Event")}
export type Value = ExternalTag<"type", Event>;
`;

function caseOf(event) {
  const { type, ...payload } = event;
  return { input: { [type]: payload }, answer: event };
}

export function cases(given) {
  return tagged.cases(given).map(({ input }) => caseOf(input));
}

export function probes() {
  const click = { x: 1.5, y: 2, target: "body", double: false };
  return [
    caseOf({ type: "click", ...click, button: 2 }),
    ...refusals({ clack: click }, { scroll: click }, { click, scroll: click }, { click: { ...click, double: 0 } }),
    ...refusals({ click: null }, { click: [] }, { constructor: click }, {}, [], "click", null),
  ];
}
