import { printable, printableLines } from "../ir/printable";
import { showPlace } from "../ir/ways";
import { counted } from "../ir/words";
import type { Finding } from "../wire/compare/findings";
import { showJson } from "../wire/compare/wording";

export interface Compared {
  readonly converter: string;
  readonly findings: readonly Finding[];
}

const COLOURS = { break: 31, warning: 33, heading: 1, aside: 2 };
const LONGEST_EXAMPLE = 400;

export function asJson(results: readonly Compared[]): string {
  const findings = results.flatMap(({ converter, findings: own }) =>
    own.map(({ severity, direction, path, message, example }) => ({
      converter,
      severity,
      direction,
      path,
      message,
      example: example?.value,
    })),
  );
  return printableLines(showJson({ findings }, 2));
}

/** Formats the findings as text. `unlocked` names the converters that are not in the lock file yet. */
export function asText(results: readonly Compared[], unlocked: readonly string[]): string {
  const groups = results
    .filter(({ findings }) => findings.length > 0)
    .map(({ converter, findings }) =>
      [painted("heading", printable(converter)), ...breaksFirst(findings).flatMap(linesOf)].join("\n"),
    );
  const all = results.flatMap(({ findings }) => findings);
  const count = (severity: Finding["severity"]): string =>
    counted(all.filter((one) => one.severity === severity).length, severity);
  const news = unlocked.length > 0 ? [`Not in the lock file yet: ${printable(unlocked.join(", "))}`] : [];
  return [
    ...groups,
    ...news,
    `${count("break")} and ${count("warning")} in ${counted(results.length, "converter")}.`,
  ].join("\n\n");
}

function breaksFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((one, other) => Number(other.severity === "break") - Number(one.severity === "break"));
}

function linesOf({ severity, direction, path, message, example, remedy }: Finding): string[] {
  const place = showPlace(path);
  const shown = example
    ? shortened(showJson(example.value))
    : "none, because it would be too large or need a value that cannot be generated, such as a codec's output";
  return [
    `  ${painted(severity, severity)} (${direction})${printable(`${place}: ${message}`)}.`,
    ...(severity === "break" ? [`    ${painted("aside", "Example:")} ${printable(shown)}`] : []),
    ...(remedy ? [`    ${painted("aside", "Fix:")} ${printable(remedy)}`] : []),
  ];
}

function shortened(text: string): string {
  return text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE)}… (--json has all of it)` : text;
}

/** Colours the text if colours are on. `hasColors` respects NO_COLOR, and exists only on a terminal's stream. */
function painted(role: keyof typeof COLOURS, text: string): string {
  const forced = process.env.FORCE_COLOR;
  const hasColours =
    forced === undefined ? process.stdout.isTTY && process.stdout.hasColors() : !/^(?:0|false)$/.test(forced);
  return hasColours ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text;
}
