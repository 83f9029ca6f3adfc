import type { Result } from "../analysis/input";
import { sum } from "../common";
import type { CarrierResult } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { basisPoints } from "../settings/option";
import { fact, SheetBuilder, totalsOf, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";

const COUNTS = ["Carrier", "Held", "Base", "Limited", "Common", "FAA's share", "Carrier's share"];
const DRAWN = ["Picks assumed", ...YEARS.map((year) => `Year ${year}`), "Mean year"];

export function carriersSheet({ settings, carriers, allocation }: Result): BuiltSheet {
  const labels = allocation ? [...COUNTS, ...DRAWN] : COUNTS;
  const nameWidth = Math.min(40, Math.max(14, ...carriers.map(({ carrier }) => carrier.length + 3)));
  const fitLongestWord = (label: string): number => Math.max(7, ...label.split(" ").map((word) => word.length + 3));
  const widths = [nameWidth, ...labels.slice(1).map(fitLongestWord)];
  const sheet = new SheetBuilder(widths);
  sheet.title(
    "Limited slots by carrier",
    {
      claim: `Beyond its base, ${basisPoints(settings) / 100}% of a carrier's slots become Limited, with .5 rounded up. The FAA designates half of them, rounded up, and the carrier the rest.`,
    },
    allocation
      ? "These drawn results are fixed. To try other counts, use the What-if sheet."
      : "These counts are fixed. The list has no times, so nothing was drawn.",
    ...(carriers.some(({ overridden }) => overridden) ? ["A Limited count in bold was set by hand."] : []),
  );
  // Users' formulas count on the header being in row 7, however short the notes are.
  sheet.skipTo(6);

  const headerRow = sheet.header(labels);
  const rows = carriers.map((count, at) => [
    ...countCells(count),
    ...(allocation ? drawnCells(allocation.carriers[at]) : []),
  ]);
  for (const row of rows) sheet.row(row);
  const totals = totalsOf(rows, labels.length - (allocation ? 2 : 1));
  if (allocation) {
    const years = YEARS.map((year) => sum(allocation.carriers.map((it) => it.years[year])));
    const limited = sum(years);
    const lead = (label: string): (string | undefined)[] => [label, ...COUNTS.map(() => undefined)];
    sheet.row([...totals, fact(meanYear(years), "totalDecimal")]);
    sheet.row([...lead("20% of Limited"), ...years.map(() => fact(limited / 5, "decimal"))]);
    const shares = years.map((count) => fact(limited ? count / limited : null, "percent"));
    sheet.row([...lead("Share of Limited"), ...shares]);
  } else sheet.row(totals);

  return sheet.finish({ headerRow, landscape: true });
}

function countCells(count: CarrierCount): BuiltCell[] {
  const { carrier, held, base, extraBase, limited, faaShare, carrierShare } = count;
  const values = [carrier, held, base + extraBase, limited, held - limited, faaShare, carrierShare];
  return values.map((value, at) =>
    fact(value, count.overridden && COUNTS[at] === "Limited" ? "markedFigure" : undefined),
  );
}

function drawnCells({ assumed, years }: CarrierResult): BuiltCell[] {
  return [...[assumed, ...years].map((value) => fact(value)), fact(meanYear(years), "decimal")];
}

function meanYear(years: number[]): number | null {
  return sum(years) > 0 ? sum(years.map((count, year) => count * year)) / sum(years) : null;
}
