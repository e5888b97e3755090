// The sign-up form, with what the user typed and a message beside each wrong field.
import type { Issue } from "derive-converter/macro";
import { html } from "hono/html";
import { layout, type Html } from "./layout";
import { PHOTO_TYPES } from "./sign-up";
import type { Texts } from "./texts";

export function formPage(texts: Texts, sent: FormData = new FormData(), issues: readonly Issue[] = []): Html {
  /** The first issue that is at the field, inside it as `topics.1` is, or around it as `password` is. */
  function message(name: string): Html | undefined {
    const parts = name.split(".");
    const issue = issues.find(({ path }) => path.slice(0, parts.length).every((part, index) => part === parts[index]));
    return issue && html`<strong id="${name}-message">${issue.message}</strong>`;
  }

  function input(label: string, name: string, attributes: Html): Html {
    const shown = message(name);
    const invalid = shown && html`aria-invalid="true" aria-describedby="${name}-message"`;
    return html`<p>
      <label>${label} <input name="${name}" ${attributes} ${invalid} /></label>${shown}
    </p>`;
  }

  function typed(name: string): string {
    const value = sent.get(name);
    return typeof value === "string" ? value : "";
  }

  function checkbox(label: string, name: string, value: string): Html {
    const checked = sent.getAll(name).includes(value) ? "checked" : "";
    return html`<label><input type="checkbox" name="${name}" value="${value}" ${checked} /> ${label}</label>`;
  }

  const topics = Object.entries(texts.topics).map(([topic, label]) => checkbox(label, "topics", topic));
  // The passwords are never sent back, and a browser lets no page fill in a file input.
  const password = html`type="password" autocomplete="new-password"`;
  const fields = [
    input(texts.name, "name", html`value="${typed("name")}"`),
    input(texts.age, "age", html`inputmode="numeric" value="${typed("age")}"`),
    html`<p>${topics} ${message("topics")}</p>`,
    html`<p>${checkbox(texts.newsletter, "wants_newsletter", "on")} ${message("wants_newsletter")}</p>`,
    input(texts.password, "password.chosen", password),
    input(texts.repeated, "password.repeated", password),
    input(texts.photo, "photo", html`type="file" accept="${PHOTO_TYPES.join()}"`),
  ];
  const form = html`<form method="post" action="/?lang=${texts.language}" enctype="multipart/form-data">
    ${fields}
    <button>${texts.signUp}</button>
  </form>`;
  return layout(texts, texts.signUp, form);
}
