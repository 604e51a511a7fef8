import { getFormatInfo } from "numfmt";
import { MONTHS } from "../words/cells";
import { withPlainDigits, wordsOf } from "../words/lexicon";

/** A date in text as an Excel serial number, read day first and month first. A reading that does not fit is NaN. */
export interface DateReadings {
  dayFirst: number;
  monthFirst: number;
  hasTime: boolean;
}

const DAY_MILLISECONDS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const MONTH_NAMES = Object.values(MONTHS).map((months) => months.split(",").map(wordsOf));
/** Between a date's parts, or after them: "3 de marzo de 2024", "2024年3月3日", "3 марта 2024 г.". */
const DATE_FILLER = / de(?= )| г\.?$|[日일]/g;
const TIME =
  /(?:^|,? (?:at |à |às |um |om |a las |alle |kl\.? )?|T)(\d{1,2}):(\d{2})(?::(\d{2}(?:[.,]\d+)?))? ?([ap]\.?m\.?)? ?(?:[A-Z]{1,4} ?)?(?:([-+])(\d{1,2}):?(\d{2})?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;

export function readDate(written: string): DateReadings | undefined {
  if (written.length > 50 || !/\p{Nd}\P{Nd}+\p{Nd}/u.test(written)) return undefined;
  const text = withPlainDigits(written)
    .replace(DATE_FILLER, "")
    .replace(/[年月년월] ?/g, "-");
  const time = TIME.exec(text);
  const parts = text
    .slice(0, time?.index)
    .replace(WEEKDAY, "")
    .replace(/(\d)(st|nd|rd|th)\b/i, "$1")
    .split(/[-/., ]+/)
    .filter(Boolean);
  const clock = time ? dayFraction(time) : 0;
  if (time && parts.length === 0) {
    // With no date, "11:00 - 18:00" is a span of hours, and no time with its zone.
    if (time[5]) return undefined;
    // "7:45" may be how long a run took, but "7:45 AM" is a moment.
    return { dayFirst: clock, monthFirst: clock, hasTime: time[4] !== undefined };
  }
  if (parts.length !== 3) return undefined;

  const named = parts.findIndex((part) => /^\p{L}{3}/u.test(part));
  if (parts.some((part, index) => index !== named && !/^(\d{1,2}|\d{4})$/.test(part))) return undefined;
  const [first, second, third] = parts.map((part, index) => (index === named ? monthOf(part) : Number(part)));
  const isYearFirst = /^\d{4}$/.test(parts[0]);
  if (named < 0 && !/^\d+([-/.]) ?\d+\1 ?\d+/.test(text.replace(WEEKDAY, ""))) return undefined;
  if (!isYearFirst && parts[2].length === 1) return undefined;
  const dayFirst = isYearFirst
    ? serial(first, second, third)
    : named === 0
      ? serial(third, first, second)
      : serial(third, second, first);
  // Dates with dots are day first wherever they are written.
  const monthFirst = isYearFirst || named >= 0 || /^\d+\./.test(text) ? dayFirst : serial(third, first, second);
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
  return { dayFirst: dayFirst + clock, monthFirst: monthFirst + clock, hasTime: clock !== 0 };
}

/** From 1, or NaN. */
function monthOf(name: string): number {
  const start = wordsOf(name);
  const months = MONTH_NAMES.find((names) => names.some((month) => month.startsWith(start)));
  return months ? months.findIndex((month) => month.startsWith(start)) + 1 : NaN;
}

/** Dates without separators, such as 13022011 or 20110213, if all the numbers are such in one and the same order. */
export function readCompactDates(numbers: Float64Array): Float64Array | undefined {
  const orders = [
    /^(?<y>\d{4})(?<m>\d\d)(?<d>\d\d)$/,
    /^(?<d>\d\d?)(?<m>\d\d)(?<y>\d{4})$/,
    /^(?<m>\d\d?)(?<d>\d\d)(?<y>\d{4})$/,
  ];
  const readings = orders.map((order) =>
    numbers.map((number) => {
      const { y = "", m, d } = order.exec(String(number))?.groups ?? {};
      return /^(19|20)/.test(y) ? serial(Number(y), Number(m), Number(d)) : NaN;
    }),
  );
  const fitting = readings.filter((dates) =>
    dates.every((date, at) => Number.isNaN(date) === Number.isNaN(numbers[at])),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function serial(year: number, month: number, day: number): number {
  // Excel's own rule for two-digit years.
  const date = new Date(Date.UTC(year < 30 ? year + 2000 : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / DAY_MILLISECONDS + SERIAL_OF_1970
    : NaN;
}

function dayFraction(time: RegExpExecArray): number {
  const [, hours, minutes, seconds = "0", half, zoneSign, zoneHours = "0", zoneMinutes = "0"] = time;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = (zoneSign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return (hour * 60 + Number(minutes) - offset + Number(seconds.replace(",", ".")) / 60) / 1440;
}

/** A time alone is no date: it may be how long a run took. */
export function isDateFormat(format: string | undefined): boolean {
  return format !== undefined && ["date", "datetime"].includes(getFormatInfo(format).type);
}

export function isoDate(serialNumber: number): string {
  const date = new Date(Math.floor(serialNumber - SERIAL_OF_1970) * DAY_MILLISECONDS);
  return Number.isNaN(date.getTime()) ? String(serialNumber) : date.toISOString().slice(0, 10);
}

/** Noon of that day by the local clock, as a message takes a date. */
export function timeOf(serialNumber: number): number {
  return Date.parse(`${isoDate(serialNumber)}T12:00`);
}
