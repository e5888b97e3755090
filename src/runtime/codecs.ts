import { cut, type Issue } from "./issues";
import { enter, isFull, report, showPath, type Check } from "./places";

interface Codec {
  readonly fromJs: (wire: unknown) => unknown;
  readonly decode?: (wire: unknown) => { readonly ok: boolean; readonly issues?: readonly Issue[] };
}

/** `fromJs` gives `undefined` for a refusal and for `undefined` itself; only `decode` tells them apart. */
export function takesAbsent(codec: Codec, wire: unknown): boolean {
  return wire === undefined && codec.decode?.(wire).ok === true;
}

export function oneLine(text: string, length: number): string {
  const line = String(text)
    .slice(0, length + 1)
    .replace(/[\n\r\x85\u2028\u2029]/g, " ");
  return line.length > length ? `${cut(line, 0, length - 1)}…` : line;
}

/** A nested converter's messages are worded anew, with the whole path. */
export function codecCheck(codec: Codec, expected: string): Check {
  return (wire, at, key) => {
    if (codec.fromJs(wire) !== undefined || takesAbsent(codec, wire)) return;
    const issues = codec.decode?.(wire).issues ?? [];
    if (issues.length === 0) report(wire, at, key, expected);
    for (const issue of issues) {
      if (isFull(at)) return;
      const isOurs = issue.message.endsWith(`, received ${issue.received}`);
      const name =
        issue.message.endsWith(`: expected ${issue.expected}`) && /^Unknown (\S{1,30}) /.exec(issue.message)?.[1];
      at.faults.push({
        place: issue.path.reduce(enter, enter(at, key)),
        expected: oneLine(issue.expected, 110),
        received: oneLine(issue.received, 50),
        name: name || undefined,
        message: isOurs || name ? undefined : oneLine(issue.message.replace(showPath(issue.path), ""), 200),
      });
    }
  };
}

export function orElse(read: unknown, next: () => unknown): unknown {
  return read === undefined ? next() : read;
}

export function onlyIf(read: unknown, fits: (read: unknown) => boolean): unknown {
  return read !== undefined && fits(read) ? read : undefined;
}
