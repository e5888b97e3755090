import { dayAt, daysTo } from "./calendar";
import { isInstance } from "./instances";

export const DATE_PATTERN =
  /^(?:\d{4}|\+\d{6}|-(?!0{6})\d{6})-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d))?$/i;

/** Reads the two digits at `index` as a number. */
export function pairAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

/**
 * Reads an ISO 8601 string or a valid `Date`. `Date.parse` is not used, because it is slower, and because each engine
 * has its own way to guess at other formats and to roll 30 February over into March.
 */
export function readDate(wire: unknown): Date | undefined {
  if (typeof wire !== "string") return isInstance(wire, Date) && !Number.isNaN(wire.getTime()) ? wire : undefined;
  if (!DATE_PATTERN.test(wire)) return undefined;
  // A year has four digits, or a sign and six.
  const yearEnd = wire[4] === "-" ? 4 : 7;
  const year = yearEnd === 4 ? pairAt(wire, 0) * 100 + pairAt(wire, 2) : +wire.slice(0, 7);
  const month = pairAt(wire, yearEnd + 1);
  const day = pairAt(wire, yearEnd + 4);
  const days = daysTo(year, month) + day - 1;
  if (month < 1 || month > 12 || day < 1 || (day > 28 && days >= daysTo(year, month + 1))) return undefined;
  const time = days * 864e5 + (wire.length > yearEnd + 6 ? timeAt(wire, yearEnd + 7) : 0);
  return Math.abs(days) > 1e8 || Math.abs(time) > 864e13 ? undefined : new Date(time);
}

/** Reads the time and zone at `start`, as milliseconds from midnight UTC. `text` must match `DATE_PATTERN`. */
export function timeAt(text: string, start: number): number {
  let minutes = pairAt(text, start) * 60 + pairAt(text, start + 3);
  let zone = text.length - 1;
  if (text.charCodeAt(zone) <= 57) {
    zone -= text[zone - 2] === ":" ? 5 : 4;
    minutes += (pairAt(text, zone + 1) * 60 + pairAt(text, text.length - 2)) * (text[zone] === "-" ? 1 : -1);
  }
  let time = minutes * 60 + (zone > start + 5 ? pairAt(text, start + 6) : 0);
  for (let index = start + 9; index < start + 12; index++)
    time = time * 10 + (index < zone ? text.charCodeAt(index) - 48 : 0);
  return time;
}

/** Returns the character code of one digit of `number`. A `unit` of 100 selects the hundreds, for example. */
export function digitOf(number: number, unit: number): number {
  return 48 + (((number / unit) | 0) % 10);
}

/** Returns the engine's own `toISOString`, or `null` if the program has already replaced it. */
export function nativeToIsoString(): unknown {
  const { toISOString } = Date.prototype;
  return String(toISOString).includes("[native code]") ? toISOString : null;
}

export const NATIVE_TO_ISO_STRING = nativeToIsoString();

/**
 * Returns the same text as `toISOString`, several times as fast. If the date's `toISOString` is not the engine's own,
 * that method is called instead.
 */
export function writeDate(date: Date): string {
  const time = date.toISOString === NATIVE_TO_ISO_STRING ? Date.prototype.getTime.call(date) : NaN;
  // The fast path covers the years 1 to 9999.
  if (!(time >= -621355968e5 && time < 2534023008e5)) return date.toISOString();
  const days = Math.floor(time / 864e5) | 0;
  const day = dayAt(days);
  const milliseconds = (time - days * 864e5) | 0;
  const hour = (milliseconds / 36e5) | 0;
  const minute = ((milliseconds / 6e4) | 0) % 60;
  const inMinute = milliseconds % 6e4;
  // prettier-ignore
  return String.fromCharCode(
    digitOf(day, 1e7), digitOf(day, 1e6), digitOf(day, 1e5), digitOf(day, 1e4), 45,
    digitOf(day, 1000), digitOf(day, 100), 45,
    digitOf(day, 10), digitOf(day, 1), 84,
    digitOf(hour, 10), digitOf(hour, 1), 58,
    digitOf(minute, 10), digitOf(minute, 1), 58,
    digitOf(inMinute, 1e4), digitOf(inMinute, 1000), 46,
    digitOf(inMinute, 100), digitOf(inMinute, 10), digitOf(inMinute, 1), 90,
  );
}

/**
 * Writes a date without its time, if that is midnight UTC. Any other time is written too, so that the reader refuses
 * the text and the time is not silently lost.
 */
export function writeDay(date: Date): string {
  return writeDate(date).replace("T00:00:00.000Z", "");
}
