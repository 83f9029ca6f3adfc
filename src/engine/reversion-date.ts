/** Year n reverts on the effective date's nth anniversary, which for a leap day is 28 February in a common year. */
export function reversionDate(effectiveDate: string, year: number): string {
  const calendarYear = Number(effectiveDate.slice(0, 4)) + year;
  const isLeap = calendarYear % 4 === 0 && (calendarYear % 100 !== 0 || calendarYear % 400 === 0);
  const day = effectiveDate.slice(5);
  return `${String(calendarYear).padStart(4, "0")}-${day === "02-29" && !isLeap ? "02-28" : day}`;
}
