// Fills the panes of results.
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { jsonLanguage } from "@codemirror/lang-json";
import type { Language } from "@codemirror/language";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { counted } from "../../../src/ir/words";
import { NOTHING, type Outcome, type Sizes, type Underline } from "../messages";
import { byId, element } from "./dom";
import type { Editor } from "./editor";

/** To colour a longer text would hold up the typing. */
const LONGEST_COLOURED = 30_000;

export function showErrors(errors: readonly Underline[], source: Editor): void {
  source.underline(errors);
  const items = errors.map(({ start, text }) => {
    const button = element("button", { onclick: () => source.goTo(start) }, `Line ${source.lineAt(start)}`);
    return element("li", {}, button, " ", text);
  });
  byId("errors").replaceChildren(...items);
  if (errors.length > 0) showFailure(`The source has ${counted(errors.length, "error")}.`);
}

export function showCode(code: string): void {
  fill("code", code, typescriptLanguage);
  byId("size").textContent = "";
}

export function showSizes(sizes: Sizes | undefined): void {
  const bytes = (count: number): string => `${count.toLocaleString("en")} B`;
  byId("size").textContent = sizes
    ? `${bytes(sizes.gzipped)} gzipped, ${bytes(sizes.minifiedAndGzipped)} if minified first`
    : "Its size could not be measured";
}

export function showOutcome(outcome: Outcome): void {
  const { failure, value, issues } = outcome;
  if (value) showStatus("good", "The input is read as this value.");
  else showStatus("bad", failure || `The input is refused, with ${counted(issues.length, "issue")}.`);
  fillPanes(outcome);
}

function fillPanes({ value, issues, written, schema, log }: Outcome): void {
  byId("issues").replaceChildren(...issues.map((issue) => element("li", {}, issue)));
  fill("value", value, typescriptLanguage);
  fill("written", written, jsonLanguage);
  fill("log", log);
  fill("schema", schema, jsonLanguage);
}

export function showFailure(failure: string): void {
  showOutcome({ ...NOTHING, failure });
}

/** Clears the outcome, and says what the page is waiting for. */
export function showWaiting(reason: string): void {
  fillPanes(NOTHING);
  showStatus("waiting", reason);
}

function showStatus(tone: "good" | "bad" | "waiting", text: string): void {
  Object.assign(byId("status"), { className: tone, textContent: text });
}

/** A pane that keeps its text also keeps its place and its selection. */
function fill(id: string, text: string, language?: Language): void {
  const pane = byId(id);
  if (pane.textContent === text) return;
  pane.replaceChildren(language && text.length <= LONGEST_COLOURED ? coloured(text, language) : text);
}

function coloured(text: string, { parser }: Language): DocumentFragment {
  const parts = document.createDocumentFragment();
  const add = (part: string, className: string): void =>
    parts.append(className ? element("span", { className }, part) : part);
  highlightCode(text, parser.parse(text), classHighlighter, add, () => parts.append("\n"));
  return parts;
}
