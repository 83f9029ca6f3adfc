import { hourName, plural } from "../common";
import type { Allocation } from "../engine/allocate";
import type { DrawnSlots } from "../record/drawn";
import { fact, repeated, SheetBuilder, totalsOf, type BuiltSheet } from "../spreadsheet/sheet-builder";

const AVAIL_COLOR = "9DB7DD";
const QUOTA_COLOR = "C55A11";

export function isAdjusted({ hours }: Allocation): boolean {
  return hours.some(({ quota, reportQuota }) => quota !== reportQuota);
}

export function quotaSheet({ allocation }: DrawnSlots): BuiltSheet {
  const adjusted = isAdjusted(allocation);
  const labels = ["Hour", "Slots held", "Step 1", "Step 2", "Unused", "AVAIL", "QUOTA", "SUM"];
  if (adjusted) labels.push("Report's QUOTA");
  const sheet = new SheetBuilder([13, ...repeated(labels.length - 1, 11)]);
  sheet.title(
    "QUOTA by hour",
    "AVAIL is an hour's Step 2 slots plus its unused slots. QUOTA is what the FAA takes from it in Step 3, set so that SUM is as even as it can be.",
    ...(adjusted
      ? [{ claim: "The report's QUOTA could not be met. The most even one that can be met was used." }]
      : []),
    ...assumedNote(allocation),
  );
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
    area: { top: total + 2, left: 0, bottom: total + 19, right: labels.length - 1 },
  };
  return sheet.finish({ charts: rows.length > 0 ? [chart] : [] });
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
