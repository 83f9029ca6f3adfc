import { hourName, sum } from "../common";
import type { DrawnSlots } from "../record/drawn";
import { fact, repeated, SheetBuilder, styled, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { isAdjusted } from "./quota";
import { aboutDraw } from "./subject";

/** Phase 1 round by round, like the report's Tables 3 to 7. */
export function roundsSheet(drawn: DrawnSlots): BuiltSheet {
  const { allocation } = drawn;
  const { hours, audit } = allocation;
  const sheet = new SheetBuilder([14, 8, ...repeated(hours.length, 6), 7], 100);
  sheet.title("QUOTA, round by round", aboutDraw(drawn), "F_TOT is the number of slots that the FAA has to draw.");
  const finalQuota = hours.map((hour) => hour.quota);
  const reportQuota = hours.map((hour) => hour.reportQuota);
  sheet.row(["F_TOT", fact(sum(finalQuota))]);
  sheet.row([]);
  const headerRow = sheet.row([
    styled("Round", "header"),
    styled("", "header"),
    ...hours.map(({ hour }) => fact(hourName(hour), "headerRight")),
    styled("Total", "headerRight"),
  ]);

  const available = hours.map((hour) => hour.available);
  let before = hours.map(() => 0);
  const table = (round: string, quota: number[]): void => {
    const sums = quota.map((value, at) => value + available[at]);
    const changed = quota.map((value, at) => fact(value, value === before[at] ? "figure" : "markedFigure"));
    sheet.row([round, "AVAIL", ...[...available, sum(available)].map((value) => fact(value))]);
    sheet.row([round, "QUOTA", ...changed, fact(sum(quota))]);
    const totals = [...sums, sum(sums)].map((value) => fact(value, "totalFigure"));
    sheet.row([styled(round, "total"), styled("SUM", "total"), ...totals]);
    sheet.row([]);
    before = quota;
  };
  table("Start", before);
  for (const { k, quota } of audit.rounds) table(`K = ${k}`, quota);
  table("After the trim", reportQuota);
  if (isAdjusted(allocation)) table("Adjusted", finalQuota);
  sheet.notes(
    "Each round adds 1 to the QUOTA of every hour whose SUM is K, until the total reaches F_TOT. Random draws then trim the excess. A QUOTA that changed is in bold.",
  );
  return sheet.finish({ headerRow, landscape: true, keyColumns: 2 });
}
