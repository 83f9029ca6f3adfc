export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
export const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** 1 for Monday, from as many letters as tell it apart. 0 if it is no day's name. */
export function weekdayOf(text: string): number {
  const name = text.toLowerCase().replace(/\.$/, "");
  const days = WEEK.filter((day) => WEEKDAYS[day - 1].toLowerCase().startsWith(name));
  return days.length === 1 ? days[0] : 0;
}

/** `1234500`, `12345.7`, `X6` and `Ex Sat` (except Saturday), `1111100`, `MTWTF..`, `Daily`, `M-F` or `1-5,7`. */
export function readFrequency(text: string): number[] | undefined {
  const [, excepted] = /^(?:daily )?(?:except|ex\.?|x) ?(.+)$/i.exec(text) ?? [];
  if (excepted) {
    const days = readFrequency(excepted);
    return days && WEEK.filter((day) => !days.includes(day));
  }
  if (/^(d|dly|daily)$/i.test(text)) return WEEK;
  if (/^weekdays?$/i.test(text)) return WEEK.slice(0, 5);
  if (/^weekends?$/i.test(text)) return WEEK.slice(5);
  // As a number, a row of flags loses its leading zeros.
  if (/^([01]{2,7}|[YN]{7}|[M._-][T._-][W._-][T._-][F._-][S._-][S._-])$/i.test(text)) {
    return WEEK.filter((day) => /[^0N._-]/i.test(text.padStart(7, "0")[day - 1]));
  }

  const ranges = text
    .replace(/ ?[-–] ?/g, "-")
    .split(/[,/; ]+/)
    .map((part) => part.split("-").map((end) => (/^[1-7]$/.test(end) ? Number(end) : weekdayOf(end))));
  if (ranges.every((ends) => ends.length <= 2 && !ends.includes(0))) {
    return WEEK.filter((day) =>
      ranges.some(([first, last = first]) =>
        first <= last ? first <= day && day <= last : day >= first || day <= last,
      ),
    );
  }
  if (/^[A-Z]{2,12}$/i.test(text)) {
    const [only, ...others] = spellings(text, 1);
    return others.length === 0 ? only : undefined;
  }
  const days = /^[0-7._ -]+$/.test(text) ? [...text.replace(/[^1-7]/g, "")].map(Number) : [];
  return days.length > 0 && days.every((day, at) => at === 0 || day > days[at - 1]) ? days : undefined;
}

/** Whether a heading could stand for this day, given its place in a row of days. R is Thursday, and U Sunday. */
export function couldName(text: string, day: number): boolean {
  const name = text.toLowerCase().replace(/\.$/, "");
  return (
    name !== "" &&
    (WEEKDAYS[day - 1].toLowerCase().startsWith(name) || name === `${day}` || { r: 4, u: 7 }[name] === day)
  );
}

/** Every way to read initials such as `MWF` or `TuTh` as rising days, from `first` on. */
function spellings(text: string, first: number): number[][] {
  if (text === "") return [[]];
  return WEEK.slice(first - 1).flatMap((day) =>
    [1, 2]
      .filter((length) => length <= text.length && couldName(text.slice(0, length), day))
      .flatMap((length) => spellings(text.slice(length), day + 1).map((rest) => [day, ...rest])),
  );
}
