export const HOURS_PER_DAY = 24;

/** Whole hours of one day, both ends included: 0600-2159 is `{ first: 6, last: 21 }`. */
export interface HourRange {
  first: number;
  last: number;
}

export const LAGUARDIA_HOURS: HourRange = { first: 6, last: 21 };

/** Times are minutes after midnight. */
export function hourOf(time: number): number {
  return Math.floor(time / 60);
}

/** The start of the half hour that holds a time. */
export function windowOf(time: number): number {
  return time - (time % 30);
}

export function isWithin({ first, last }: HourRange, time: number): boolean {
  return hourOf(time) >= first && hourOf(time) <= last;
}

/** `0730`. */
export function timeName(time: number): string {
  return String(hourOf(time) * 100 + (time % 60)).padStart(4, "0");
}

/** The time that `timeName` gave this name. */
export function timeNamed(name: string): number {
  return Number(name.slice(0, 2)) * 60 + Number(name.slice(2));
}

/** `0700-0759`, or `0600-2159` for several hours. */
export function hourName(first: number, last = first): string {
  return `${timeName(first * 60)}-${timeName(last * 60 + 59)}`;
}

/** Whether a text is a real day, written like `2008-12-09`. */
export function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** The present minute as a record shows it: `2008-04-17 14:05 UTC`. */
export function timeStamp(): string {
  return `${new Date().toISOString().slice(0, 16).replace("T", " ")} UTC`;
}

/** The day that it is where the user is: `2008-04-17`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
