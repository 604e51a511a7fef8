/** A date in text as an Excel serial number, read day first and month first. A reading that does not fit is NaN. */
export interface DateReadings {
  dayFirst: number;
  monthFirst: number;
  hasTime: boolean;
}

const DAY_MILLISECONDS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH_NAME =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)$/i;
const TIME =
  /(?:^|,? (?:at )?|T)(\d{1,2}):(\d{2})(?::(\d{2}(?:[.,]\d+)?))? ?([ap]\.?m\.?)? ?(?:[A-Z]{1,4} ?)?(?:([-+])(\d{1,2}):?(\d{2})?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;

export function readDate(text: string): DateReadings | undefined {
  if (text.length > 50 || !/\d/.test(text)) return undefined;
  const time = TIME.exec(text);
  const parts = text
    .slice(0, time?.index)
    .replace(WEEKDAY, "")
    .replace(/(\d)(st|nd|rd|th)\b/i, "$1")
    .split(/[-/., ]+/)
    .filter(Boolean);
  const clock = time ? dayFraction(time) : 0;
  if (time && parts.length === 0) return { dayFirst: clock, monthFirst: clock, hasTime: false };
  if (parts.length !== 3) return undefined;

  const named = parts.findIndex((part) => MONTH_NAME.test(part));
  if (parts.some((part, index) => index !== named && !/^(\d{1,2}|\d{4})$/.test(part))) return undefined;
  const [first, second, third] = parts.map((part, index) =>
    index === named ? MONTHS.indexOf(part.slice(0, 3).toLowerCase()) + 1 : Number(part),
  );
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

function serial(year: number, month: number, day: number): number {
  // Excel's own rule for two-digit years.
  const date = new Date(Date.UTC(year < 30 ? year + 2000 : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / DAY_MILLISECONDS + SERIAL_OF_1970
    : NaN;
}

function dayFraction([
  ,
  hours,
  minutes,
  seconds = "0",
  half,
  zoneSign,
  zoneHours = "0",
  zoneMinutes = "0",
]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = (zoneSign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return (hour * 60 + Number(minutes) - offset + Number(seconds.replace(",", ".")) / 60) / 1440;
}

export function isDateFormat(format: string | undefined): boolean {
  return format !== undefined && /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
}

function dateOf(serialNumber: number): Date {
  return new Date(Math.floor(serialNumber - SERIAL_OF_1970) * DAY_MILLISECONDS);
}

export function isoDate(serialNumber: number): string {
  const date = dateOf(serialNumber);
  return Number.isNaN(date.getTime()) ? String(serialNumber) : date.toISOString().slice(0, 10);
}

/** With its month in words, which nobody can read two ways. */
export function spokenDate(serialNumber: number): string {
  return dateOf(serialNumber).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
}
