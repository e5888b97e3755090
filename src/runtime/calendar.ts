// Arithmetic in the Gregorian calendar. Years start in March here, so that a leap day is the last day of its year.

/** Counts the days from 1 January 1970 to the first day of a month. Month 13 is January of the next year. */
export function daysTo(year: number, month: number): number {
  // The calendar repeats every 400 years, or 146,097 days. Adding 700 cycles makes every year of a `Date` positive.
  const years = year + 700 * 400 - (month < 3 ? 1 : 0);
  const months = (month + 9) % 12;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) - 719468 - 700 * 146097;
}

/** Returns the date `days` after 1 January 1970, as the number `YYYYMMDD`. The date must be in the year 1 or later. */
export function dayAt(days: number): number {
  // Counted in quarters of a day, all centuries are equally long, and so are all years.
  const quarters = 4 * (days + 719468) + 3;
  const inCentury = (quarters % 146097) | 3;
  const year = 100 * ((quarters / 146097) | 0) + ((inCentury / 1461) | 0);
  const fifths = 5 * ((inCentury % 1461) >> 2) + 2;
  const months = (fifths / 153) | 0;
  return year * 10000 + (months < 10 ? months + 3 : months + 91) * 100 + (((fifths % 153) / 5) | 0) + 1;
}
