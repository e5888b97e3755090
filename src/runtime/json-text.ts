// `parseJson` and `decodeJson`: from text or bytes to the wire value, and on through `decode`.
import { issueOf, refusal, type Issue } from "./issues";
import { parseExactly } from "./json-parse";
import { syntaxIssue } from "./json-syntax";
import { showKind } from "./secrets";

/** Whether the readers have JSON text before them. Only then does a `number` round a long integer, and an `Int` refuse one. */
export interface TextMode {
  isOn: boolean;
}

/** For the converters that call no function of the user's. Each of the others has its own, which its codecs do not see. */
export const TEXT_MODE: TextMode = { isOn: false };

type Result =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly issues: readonly Issue[] };

/** Nothing where the bytes are not UTF-8. */
export function textOfBytes(bytes: Uint8Array): string | undefined {
  try {
    // React Native and jsdom may have no `TextDecoder`.
    if (typeof TextDecoder === "function")
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return decodeURIComponent(bytes.reduce((text, byte) => `${text}%${byte < 16 ? "0" : ""}${byte.toString(16)}`, ""));
  } catch {
    return undefined;
  }
}

/** The wire value that a text stands for, or the issue with the text. */
export function wireOfText(input: unknown): { readonly wire: unknown } | { readonly issue: Issue } {
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    return { issue: issueOf("JSON as a string or a Uint8Array", showKind(input)) };
  const given =
    typeof input === "string" ? input : textOfBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  if (given === undefined) return { issue: issueOf("text in UTF-8", "bytes that are not UTF-8") };
  const text = given[0] === "\ufeff" ? given.slice(1) : given;
  try {
    return { wire: parseExactly(text) };
  } catch {
    // The engine's own message would quote the text, and may not say where the fault is.
    return { issue: syntaxIssue(text) };
  }
}

/** `amend` is given under the option `message`. */
export function decodeText(
  input: unknown,
  decode: (wire: unknown) => Result,
  mode: TextMode,
  amend?: (issue: Issue) => Issue,
): Result {
  const read = wireOfText(input);
  if ("issue" in read) return { ok: false, issues: [amend ? amend(read.issue) : read.issue] };
  const wasOn = mode.isOn;
  mode.isOn = true;
  try {
    return decode(read.wire);
  } finally {
    mode.isOn = wasOn;
  }
}

export function asSyntaxIssue(issue: Issue, wording?: (issue: Issue) => string | undefined): Issue {
  const coded = { ...issue, code: "syntax" };
  return { ...coded, message: wording?.(coded) ?? coded.message };
}

export function valueOrThrow(result: Result): unknown {
  if (!result.ok) throw refusal(result.issues);
  return result.value;
}
