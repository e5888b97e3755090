// Implements `parseJson` and `decodeJson`: parses text or bytes into a wire value, and passes that to `decode`.
import { issueOf, refusal, type Issue } from "./issues";
import { parseExactly } from "./json-parse";
import { syntaxIssue } from "./json-syntax";
import { showKind } from "./secrets";

/**
 * Says whether the input that is being read came from JSON text. Only then does a `number` round a long integer, and
 * only then does an `Int` refuse a long integer.
 */
export interface TextMode {
  isOn: boolean;
}

/**
 * The mode that is shared by converters that call none of the user's functions. Every other converter has a mode of its
 * own, so that the converters among its codecs are not affected.
 */
export const TEXT_MODE: TextMode = { isOn: false };

type Result =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly issues: readonly Issue[] };

/** Decodes UTF-8. Returns `undefined` if the bytes are not valid UTF-8. */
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

/** Parses a string or bytes as JSON. Returns the wire value, or an issue that says what is wrong with the text. */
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

/** Parses and decodes JSON text. Under the option `message`, `amend` adds the code and wording to a syntax issue. */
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
