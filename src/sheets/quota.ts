import { hourName, plural } from "../common";
import type { Allocation } from "../engine/allocate";
import type { DrawnSlots } from "../record/drawn";
import { fact, repeated, SheetBuilder, totalsOf, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { aboutDraw } from "./subject";

const AVAIL_COLOR = "9DB7DD";
const QUOTA_COLOR = "C55A11";

export function isAdjusted({ hours }: Allocation): boolean {
  return hours.some(({ quota, reportQuota }) => quota !== reportQuota);
}

/** Users' formulas count on this row. */
const HEADER_ROW = 5;

export function quotaSheet(drawn: DrawnSlots): BuiltSheet {
  const { allocation } = drawn;
  const adjusted = isAdjusted(allocation);
  const labels = ["Hour", "Slots held", "Step 1", "Step 2", "Unused", "AVAIL", "QUOTA", "SUM"];
  if (adjusted) labels.push("Report's QUOTA");
  const sheet = new SheetBuilder([13, ...repeated(labels.length - 1, 11)]);
  sheet.title(
    "QUOTA by hour",
    aboutDraw(drawn),
    "An hour's QUOTA is how many slots the FAA draws from it in Step 3. It is set so that every hour gives up as nearly the same number as it can.",
  );
  sheet.skipTo(HEADER_ROW);
  const headerRow = sheet.header(labels);
  const rows = allocation.hours.map(({ hour, held, step1, step2, unused, available, quota, reportQuota }) =>
    [hourName(hour), held, step1, step2, unused, available, quota, available + quota, reportQuota]
      .slice(0, labels.length)
      .map((value) => fact(value)),
  );
  for (const row of rows) sheet.row(row);
  const total = sheet.row(totalsOf(rows, labels.length - 1));

  const chart = {
    title: "AVAIL and QUOTA by hour",
    headerRow,
    lastRow: total - 1,
    categoryColumn: 0,
    series: [
      { column: labels.indexOf("AVAIL"), color: AVAIL_COLOR },
      { column: labels.indexOf("QUOTA"), color: QUOTA_COLOR },
    ],
    categoryTitle: "Hour",
    valueTitle: "Slots",
    area: { top: total + 2, left: 0, bottom: total + 15, right: labels.length - 1 },
  };
  sheet.skipTo(chart.area.bottom + 2);
  sheet.notes(
    `${STEP_NOTE} AVAIL is an hour's Step 2 slots plus its unused slots, and SUM is AVAIL plus QUOTA.`,
    adjusted && { claim: "The report's QUOTA could not be met. The most even one that can be met was used." },
    ...assumedNote(allocation),
  );
  return sheet.finish({ charts: rows.length > 0 ? [chart] : [], onePage: true });
}

export function assumedNote({ slots }: Allocation): { claim: string }[] {
  const assumed = slots.filter((slot) => slot.assumed).length;
  const picks = slots.filter((slot) => slot.step === 2).length;
  if (assumed === 0) return [];
  return [
    {
      claim: `Of the ${plural(picks, "Step 2 pick")}, ${plural(assumed, "is", "are")} assumed, not made by the carriers.`,
    },
  ];
}

export const STEP_NOTE =
  "Step 1 cuts hours to the cap. Step 2 is the carrier's half, which it may pick itself. Step 3 is the FAA's draw.";
