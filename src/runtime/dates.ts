import { isInstance } from "./instances";

export const DATE_PATTERN =
  /^(\d{4}|\+\d{6}|-(?!0{6})\d{6})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3})\d*)?)?(?:Z|([+-])([01]\d|2[0-3]):?([0-5]\d)))?$/i;

/** `Date.parse` guesses at other formats and rolls 30 February over, each engine in its own way. */
export function readDate(wire: unknown): Date | undefined {
  if (isInstance(wire, Date)) return Number.isNaN(wire.getTime()) ? undefined : wire;
  const match = typeof wire === "string" && DATE_PATTERN.exec(wire);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", sign, zoneHour = 0, zoneMinute = 0] =
    match;
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  if (date.getUTCMonth() !== +month - 1) return undefined;
  const offset = (sign === "-" ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  return Number.isNaN(date.setUTCHours(+hour, +minute - offset, +second, +fraction.padEnd(3, "0"))) ? undefined : date;
}

export function writeDate(date: Date): string {
  return date.toISOString();
}

/** Any time but midnight stays, to be refused by the reader and not lost. */
export function writeDay(date: Date): string {
  return date.toISOString().replace("T00:00:00.000Z", "");
}
