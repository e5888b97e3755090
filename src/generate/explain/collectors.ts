// Builds the code by which a straight-line search records its findings. As much of each message as possible is worded
// at compile time.
import { issueOf } from "../../runtime/issues";
import { showPath } from "../../runtime/places";
import { unknownMessage } from "../../runtime/unknowns";
import * as js from "../code/js";
import type { Helper } from "../code/module-code";
import type { Routine } from "../routines/routine";
import type { Collector, Site, Step } from "./unroll";

/** A part of a message: a text, or an expression that gives one. */
type Words = string | js.Expression;

export function issueCollector(routine: Routine): Collector {
  const list = routine.local("issues");
  const add = adderTo(list, routine);
  function report(site: Site, expected: string, name?: string): js.Statement[] {
    const about = [js.literal(expected), listOf(site.path)];
    const where = wordsOf(site.path, routine);
    if (name) return add("withEnumIssue", site, ...about, joined(where), js.literal(name));
    // The wording comes from runtime/. It is called with `"\0"` as the path, and the message is split at that mark.
    const { message } = issueOf(expected, "", undefined, [], "\0");
    const cut = message.lastIndexOf("\0");
    return add("withIssue", site, ...about, joined([message.slice(0, cut), ...where, message.slice(cut + 1)]));
  }
  const reportHidden = (site: Site): js.Statement[] =>
    add("withHiddenIssue", site, listOf(site.path), joined(wordsOf(site.path, routine)));
  return { list, report, reportHidden, caught: () => [] };
}

/** Creates the collector for unknown values. The input has already been read, so there are no faults to report. */
export function unknownCollector(routine: Routine): Collector {
  const list = routine.local("unknowns");
  const add = adderTo(list, routine);
  function caught(site: Site, name: string): js.Statement[] {
    const start = js.literal(unknownMessage(name, '"', ""));
    return add("withUnknown", site, listOf(site.path), start, joined(['"', ...wordsOf(site.path, routine)]));
  }
  return { list, report: () => [], reportHidden: () => [], caught };
}

function adderTo(list: js.Identifier, routine: Routine) {
  return (helper: Helper, { value }: Site, ...args: js.Expression[]): js.Statement[] => [
    js.assign(list, routine.help(helper, list, value, ...args)),
  ];
}

function listOf(path: readonly Step[]): js.Expression {
  return js.list(path.map((step) => (typeof step === "string" ? js.literal(step) : step.variable)));
}

/** The largest possible array index. In the text of a path, it is also the placeholder for each index. */
const WIDEST_INDEX = 2 ** 32 - 2;

/**
 * Returns the parts of the path as a message shows it. The path is worded at run time if it depends on an entry's key,
 * or if an index may make it long enough to be shortened.
 */
function wordsOf(path: readonly Step[], routine: Routine): Words[] {
  const varying = path.filter((step) => typeof step !== "string");
  const widest = showPath(path.map((step) => (typeof step === "string" ? step : WIDEST_INDEX)));
  if (varying.length === 0) return [widest];
  const texts = widest.split(String(WIDEST_INDEX));
  const isKnown =
    varying.every(({ isIndex }) => isIndex) && texts.length === varying.length + 1 && !widest.includes("…");
  if (!isKnown) return [routine.help("showPath", listOf(path))];
  return [texts[0], ...varying.flatMap(({ variable }, at) => [variable, texts[at + 1]])];
}

function joined(parts: readonly Words[]): js.Expression {
  const merged: Words[] = [];
  for (const part of parts) {
    if (typeof part === "string" && typeof merged.at(-1) === "string") merged.push(`${merged.pop()}${part}`);
    else merged.push(part);
  }
  const terms = merged.map((part) => (typeof part === "string" ? js.literal(part) : part));
  return terms.reduce((left, right) => js.binary(left, "+", right));
}
