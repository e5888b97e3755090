// Joins the editors, the menu of examples and the address of the page.
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { jsonLanguage, jsonParseLinter } from "@codemirror/lang-json";
import { linter } from "@codemirror/lint";
import { byId } from "./dom";
import { Editor } from "./editor";
import { fragmentOf, textsIn, type Texts } from "./link";
import { Session } from "./session";
import { Task } from "./task";

declare const EXAMPLES: readonly (Texts & { readonly title: string })[];

const menu = byId<HTMLSelectElement>("example");
const source = new Editor(byId("source"), "source-title", typescriptLanguage, () => {
  session.sourceEdited();
  edited();
});
const input = new Editor(byId("input"), "input-title", [jsonLanguage, linter(jsonParseLinter())], () => {
  session.inputEdited();
  edited();
});
const session = new Session(source, input);

/** The address always holds the texts, so a reload loses nothing. */
const saving = new Task(async (outdated) => void (await saveInAddress(outdated)));
const opening = new Task(openAddress);
const choosing = new Task(openExample);

function notify(text: string): void {
  byId("notice").textContent = text;
}

function edited(): void {
  menu.value = "";
  notify("");
  saving.afterPause();
}

/** `example` is the index of an example. Any other code came from a link, and waits for a click. */
function load(texts: Texts, example?: number): void {
  saving.cancel();
  source.load(texts.source);
  input.load(texts.input);
  menu.value = String(example ?? "");
  byId("consent").hidden = example !== undefined;
  notify("");
  session.restart(example !== undefined);
}

async function openAddress(outdated: AbortSignal): Promise<void> {
  saving.cancel();
  choosing.cancel();
  const { hash } = location;
  const texts = hash ? await textsIn(hash) : undefined;
  if (outdated.aborted) return;
  if (texts) return load(texts);
  load(EXAMPLES[0], 0);
  if (hash) notify("This link is damaged or was cut short, so the first example is shown.");
}

/** The example gets a new entry in the history, so the Back button returns to what was typed. */
async function openExample(outdated: AbortSignal): Promise<void> {
  const index = Number(menu.value);
  opening.cancel();
  await saveInAddress(outdated);
  if (outdated.aborted) return;
  history.pushState(null, "", location.pathname);
  load(EXAMPLES[index], index);
  saving.now();
}

/** Whether the address now holds the texts. */
async function saveInAddress(outdated?: AbortSignal): Promise<boolean> {
  const fragment = await fragmentOf({ source: source.text, input: input.text });
  if (outdated?.aborted) return false;
  history.replaceState(null, "", fragment ?? location.pathname);
  if (!fragment) notify("The source and the input are too long for a link, so a reload would lose them.");
  return fragment !== undefined;
}

menu.append(...EXAMPLES.map(({ title }, index) => new Option(title, String(index))));
menu.onchange = () => choosing.now();

byId("run").onclick = () => {
  byId("consent").hidden = true;
  byId("status").focus();
  session.allowRunning();
};

byId("share").onclick = async () => {
  if (!(await saveInAddress())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied.");
  } catch {
    notify("The browser did not let the page copy. The link is in the address bar.");
  }
};

addEventListener("hashchange", () => opening.now());
opening.now();
