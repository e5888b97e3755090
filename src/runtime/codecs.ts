import { isInstance } from "./instances";
import { cut, issueOf, type Issue } from "./issues";
import { enter, isFull, report, showPath, type Check } from "./places";
import type { Bag } from "./records";

interface Codec {
  readonly fromJs: (wire: unknown) => unknown;
  readonly decode?: (wire: unknown) => { readonly ok: boolean; readonly issues?: readonly Issue[] };
}

/**
 * Tells whether the input is `undefined` and the codec accepts that. `fromJs` returns `undefined` both for a refusal
 * and for the value `undefined`, so only `decode` can tell.
 */
export function takesAbsent(codec: Codec, wire: unknown): boolean {
  return wire === undefined && codec.decode?.(wire).ok === true;
}

export function oneLine(text: string, length: number): string {
  const line = String(text)
    .slice(0, length + 1)
    .replace(/[\n\r\x85\u2028\u2029]/g, " ");
  return line.length > length ? `${cut(line, 0, length - 1)}…` : line;
}

/**
 * Makes the check for a value that a codec reads. If the codec is a converter, its messages are rebuilt with the whole
 * path. `tags` are the keys of the tags in the type that the codec replaces.
 */
export function codecCheck(codec: Codec, expected: string, ...tags: unknown[]): Check {
  return (wire, at, key) => {
    if (codec.fromJs(wire) !== undefined || takesAbsent(codec, wire)) return;
    const issues = codec.decode?.(wire).issues ?? [];
    if (issues.length === 0) report(wire, at, key, expected);
    for (const issue of issues) {
      if (isFull(at)) return;
      // To recognise a converter's standard message, build it again and compare. Any other message is kept.
      const isWordedWith = (name?: string): boolean =>
        issue.message === issueOf(issue.expected, issue.received, name, [], showPath(issue.path)).message;
      const name = issue.message.split(" ").find((word, index) => index < 3 && isWordedWith(word));
      const value = issue.path.reduce((part, step) => (part as Bag | undefined)?.[step], wire);
      at.faults.push({
        place: issue.path.reduce(enter, enter(at, key)),
        expected: oneLine(issue.expected, 110),
        received: oneLine(issue.received, 50),
        name,
        isForeign: (issue.path.length === 1 && tags.includes(issue.path[0])) || value === undefined,
        message: name || isWordedWith() ? undefined : oneLine(issue.message.replace(showPath(issue.path), ""), 200),
        value,
        source: issue,
      });
    }
  };
}

/** Turns a `Set` or a `Map` from a codec into an array, so that array rules apply. Other results are unchanged. */
export function asArray(result: unknown): unknown {
  return isInstance(result, Set) || isInstance(result, Map) ? [...result] : result;
}

export function orElse(read: unknown, next: () => unknown): unknown {
  return read === undefined ? next() : read;
}

export function onlyIf(read: unknown, fits: (read: unknown) => boolean): unknown {
  return read !== undefined && fits(read) ? read : undefined;
}
