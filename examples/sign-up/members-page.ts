// The list of members, or what is wrong with its query string.
import type { Issue } from "derive-converter/macro";
import { html } from "hono/html";
import { layout, type Html } from "./layout";
import type { Found, Member } from "./members";
import type { Texts } from "./texts";

function describe(texts: Texts, { name, age, topics, wantsNewsletter, photo }: Member): string {
  const parts = [name, age, ...Array.from(topics, (topic) => texts.topics[topic])];
  if (wantsNewsletter) parts.push(texts.newsletter);
  if (photo) parts.push(`${photo.name} (${photo.size} B)`);
  return parts.join(", ");
}

function list(lines: readonly string[]): Html {
  const items = lines.map((line) => html`<li>${line}</li>`);
  return html`<ul>
    ${items}
  </ul>`;
}

export function membersPage(texts: Texts, { members, hasMore }: Found, nextQuery: URLSearchParams): Html {
  const lines = members.map((member) => describe(texts, member));
  const next = hasMore && html`<a rel="next" href="?${nextQuery.toString()}">${texts.nextPage}</a>`;
  return layout(texts, texts.members, html`${list(lines)} ${next}`);
}

export function badQueryPage(texts: Texts, issues: readonly Issue[]): Html {
  return layout(texts, texts.badQuery, list(issues.map(({ path, message }) => `${path[0]}: ${message}`)));
}
