import type { Doc, Docs } from "../../ir/docs";
import type { Origin } from "../../ir/origin";
import { originOf } from "../files/source-file";
import { isLibrary } from "../scopes/library";
import type { Declarations } from "../scopes/names";
import { casesOf } from "../types/create";
import { placeId } from "../types/identity";
import type { Type } from "../types/type";

/** The doc comments of the declarations that one type leads to. */
export class DocComments implements Docs {
  /** Keyed by name and place, because many files and namespaces may declare the same name. */
  private readonly types = new Map<string, Doc>();

  readonly note = (type: Type, declarations: Declarations): void => {
    const [{ name, scope }] = declarations;
    if (type.name !== name || isLibrary(scope.file)) return;
    const doc = declarations.map((one) => docBefore(originOf(one.node, one.scope.file))).find(Boolean);
    if (doc) for (const { origin } of casesOf(type)) this.types.set(`${name} ${placeId(origin)}`, doc);
  };

  ofType(name: string, origins: readonly Origin[]): Doc | undefined {
    return origins.map((origin) => this.types.get(`${name} ${placeId(origin)}`)).find(Boolean);
  }

  ofField(origin: Origin): Doc | undefined {
    return docBefore(origin);
  }
}

/** Finds the doc comment before a place. It reads the text, because the parser is faster without attaching comments. */
function docBefore({ source: { text }, start }: Origin): Doc | undefined {
  let end = start;
  for (;;) {
    while (end > 0 && /\s/.test(text[end - 1])) end--;
    const keyword = /\b(?:export|default|declare)$/.exec(text.slice(Math.max(0, end - 8), end));
    // Look for the start of the line only after crossing a line break, because a minified file is one long line.
    const line = text.slice(end, start).includes("\n") ? text.slice(text.lastIndexOf("\n", end - 1) + 1, end) : "";
    if (/^\s*\/\//.test(line)) end -= line.length;
    else if (keyword) end -= keyword[0].length;
    else if (text[end - 1] === "|") end--;
    else if (!text.endsWith("*/", end)) return undefined;
    else {
      const opening = openingOf(text, end);
      if (opening < 0) return undefined;
      // A comment at the end of an earlier member's line belongs to that member.
      const isTrailing = /[;,]\s*$/.test(text.slice(text.lastIndexOf("\n", opening) + 1, opening));
      if (isTrailing && text.slice(end, start).includes("\n")) return undefined;
      if (text[opening + 2] === "*") return docOf(text.slice(opening + 3, end - 2));
      end = opening;
    }
  }
}

/**
 * Finds the start of the comment that ends at `end`. The comment may itself contain a slash and a star, as a glob does.
 * So those count as the start only after white space or punctuation.
 */
function openingOf(text: string, end: number): number {
  let opening = text.lastIndexOf("/*", end - 4);
  while (opening > 0 && !/[\s{(;,|\ufeff]/.test(text[opening - 1])) opening = text.lastIndexOf("/*", opening - 1);
  if (opening < 0 || !/^\s*\*/.test(text.slice(text.lastIndexOf("\n", opening) + 1, opening))) return opening;
  const outer = text.lastIndexOf("/**", opening - 1);
  return outer >= 0 && text.indexOf("*/", outer) === end - 2 ? outer : opening;
}

function docOf(comment: string): Doc | undefined {
  const text = comment.replace(/\r\n?/g, "\n").replace(/[ \t]*\n[ \t]*(?:\* ?)?/g, "\n");
  const [prose] = text.split(/^\s*@\w|\s@(?:deprecated|default|example|see|since|remarks)\b/m);
  const description = prose.replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, linkText).trim();
  const isDeprecated = /(?:^|\s)@deprecated\b/.test(text);
  if (!description && !isDeprecated) return undefined;
  return { ...(description && { description }), ...(isDeprecated && { deprecated: true }) };
}

function linkText(_: string, target: string, text: string): string {
  return text || target;
}
