import type { Origin } from "../ir/origin";
import { printable, printableLines } from "../ir/printable";
import { codeFrame, locationOf, positionOf } from "./code-frame";
import type { Diagnostic } from "./diagnostic";

/** A diagnostic, and the call of the macro that met it. */
export interface Finding extends Diagnostic {
  readonly call?: Origin;
}

/** The text of all of a file's errors. A mistake that several calls meet is told once. */
export function report(findings: readonly Finding[]): string {
  const texts = new Map<string, string>();
  for (const finding of inSourceOrder(findings)) {
    const { code, message, origin } = finding;
    const mistake = JSON.stringify([code, message, origin.source.path, origin.start]);
    if (!texts.has(mistake)) texts.set(mistake, render(finding));
  }
  const heading = texts.size > 1 ? [`derive-converter found ${texts.size} errors.`] : [];
  return `${[...heading, ...texts.values()].join("\n\n")}\n`;
}

/** File by file, as they were met. */
function inSourceOrder(findings: readonly Finding[]): Finding[] {
  const paths = [...new Set(findings.map(({ origin }) => origin.source.path))];
  const fileOf = ({ origin }: Finding): number => paths.indexOf(origin.source.path);
  return findings.toSorted((one, other) => fileOf(one) - fileOf(other) || one.origin.start - other.origin.start);
}

export function reportSyntaxError(message: string, origin: Origin): string {
  return `The file cannot be parsed as TypeScript: ${printable(message)}\n\n${locationOf(origin)}\n${codeFrame(origin)}\n`;
}

/** The text of an exception that no user's code should be able to cause. */
export function reportFault(fault: unknown, path: string): string {
  const cause = fault instanceof Error ? (fault.stack ?? fault.message) : String(fault);
  return (
    `Internal error in derive-converter while it expanded ${printable(path)}.\n` +
    `This is a bug in derive-converter, not a mistake in your code. Please report it with the type and this trace:\n\n` +
    printableLines(cause)
  );
}

function render({ code, message, way, remedy, origin, related, call }: Finding): string {
  const lines = [`[${code}] ${message}`, ...(way ? [`  In: ${way}`] : []), `  Fix: ${remedy}`].map(printable);
  const shown: Origin[] = [];
  const show = (caption: string, place: Origin | undefined): void => {
    if (!place || shown.some((other) => startOnOneLine(other, place))) return;
    shown.push(place);
    lines.push("", `${caption}${locationOf(place)}`, codeFrame(place));
  };
  show("", origin);
  show("See also ", related);
  show("Derived at ", call);
  return lines.join("\n");
}

function startOnOneLine(a: Origin, b: Origin): boolean {
  return a.source.path === b.source.path && positionOf(a.source, a.start).line === positionOf(b.source, b.start).line;
}
