// The frame of every page. Hono's `html` escapes each value that is put into it, unless `html` made that value too.
import { html } from "hono/html";
import type { Texts } from "./texts";

export type Html = ReturnType<typeof html>;

export function layout(texts: Texts, title: string, content: Html): Html {
  return html`<!doctype html>
    <html lang="${texts.language}">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>
        label {
          display: block;
        }
        strong {
          color: firebrick;
        }
      </style>
      <nav>
        <a href="/?lang=${texts.language}">${texts.signUp}</a>
        <a href="/members?lang=${texts.language}">${texts.members}</a>
        <a href="?lang=en" lang="en">English</a>
        <a href="?lang=de" lang="de">Deutsch</a>
      </nav>
      <h1>${title}</h1>
      ${content}
    </html>`;
}
