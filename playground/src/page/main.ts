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

/** After an edit, the address holds the texts, so a reload loses nothing. An untouched example is in the history's state. */
const saving = new Task(async (outdated) => void (await saveInAddress(outdated)));
const opening = new Task(openAddress);
const choosing = new Task(openExample);
const sharing = new Task(copyLink);
let isEdited = false;

/** Each of these reads or writes the address, which must not happen once the page has gone on to other texts. */
function cancelAllBut(kept: Task): void {
  for (const task of [saving, opening, choosing, sharing]) if (task !== kept) task.cancel();
}

function notify(text: string): void {
  byId("notice").textContent = text;
}

function edited(): void {
  isEdited = true;
  menu.value = "";
  notify("");
  saving.afterPause();
}

/** `example` is the index of an example. Any other code came from a link, and waits for a click. */
function load(texts: Texts, example?: number): void {
  saving.cancel();
  isEdited = false;
  source.load(texts.source);
  input.load(texts.input);
  menu.value = String(example ?? "");
  byId("consent").hidden = example !== undefined;
  notify("");
  session.restart(example !== undefined);
}

async function openAddress(outdated: AbortSignal): Promise<void> {
  cancelAllBut(opening);
  const { hash } = location;
  const texts = hash ? await textsIn(hash) : undefined;
  if (outdated.aborted) return;
  if (texts) return load(texts);
  const example = history.state in EXAMPLES ? Number(history.state) : 0;
  load(EXAMPLES[example], example);
  if (hash) notify("This link is damaged or was cut short, so the first example is shown.");
}

/** The example gets a new entry in the history, so the Back button returns to what was typed. */
async function openExample(outdated: AbortSignal): Promise<void> {
  cancelAllBut(choosing);
  const example = Number(menu.value);
  if (isEdited) await saveInAddress(outdated);
  if (outdated.aborted) return;
  history.pushState(example, "", location.pathname + location.search);
  load(EXAMPLES[example], example);
}

/** Whether the address now holds the texts. */
async function saveInAddress(outdated: AbortSignal): Promise<boolean> {
  const fragment = await fragmentOf({ source: source.text, input: input.text });
  if (outdated.aborted) return false;
  if (fragment) history.replaceState(null, "", fragment);
  else notify("These texts are too long for a link. If you reload or choose an example, your last edits are lost.");
  return fragment !== undefined;
}

async function copyLink(outdated: AbortSignal): Promise<void> {
  if (!(await saveInAddress(outdated))) return;
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied.");
  } catch {
    notify("The browser did not let the page copy. The link is in the address bar.");
  }
}

menu.append(...EXAMPLES.map(({ title }, index) => new Option(title, String(index))));
menu.onchange = () => choosing.now();

byId("run").onclick = () => {
  byId("consent").hidden = true;
  byId("status").focus();
  session.allowRunning();
};

byId("share").onclick = () => sharing.now();

// This is also how a link arrives in a tab that has the page open already.
addEventListener("popstate", () => opening.now());
opening.now();
