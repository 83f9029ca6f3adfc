import { limitedOf } from "../analysis/case-outcome";
import { plural, sum, TERMS } from "../common";
import type { CarrierResult } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import type { Drawn } from "../record/drawn";
import { basisPoints } from "../settings/option";
import { fact, SheetBuilder, totalsOf, widthFor, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { STYLES } from "../spreadsheet/styles";
import { aboutDraw, yearDates } from "./subject";

const COUNTS = ["Carrier", "Held", "Base", "Limited", "Common", "FAA's share", "Carrier's share"];
const DRAWN = ["Picks assumed", ...YEARS.map((year) => `Year ${year}`), "Mean year"];

/** Users' formulas count on this row. */
const HEADER_ROW = 6;

export function carriersSheet(drawn: Drawn): BuiltSheet {
  const { settings, carriers, allocation } = drawn;
  const labels = [...COUNTS, ...(allocation ? DRAWN : []), "Share lost"];
  const fitLongestWord = (label: string): number => Math.max(7, ...label.split(" ").map((word) => word.length + 2));
  const sheet = new SheetBuilder([
    widthFor(
      carriers.map(({ carrier }) => carrier),
      15,
    ),
    ...labels.slice(1).map(fitLongestWord),
  ]);
  sheet.title(
    "Limited slots by carrier",
    aboutDraw(drawn),
    allocation ? `${TERMS.common} ${TERMS.limited}` : "The list has no times, so nothing was drawn.",
  );
  sheet.skipTo(HEADER_ROW);
  sheet.header(labels);
  const rows = carriers.map((count, at) => [
    ...countCells(count),
    ...(allocation ? drawnCells(allocation.carriers[at]) : []),
    fact(count.limited / count.held, "percent"),
  ]);
  for (const row of rows) sheet.row(row);

  const [held, limited] = [sum(carriers.map((it) => it.held)), limitedOf(carriers)];
  const years = YEARS.map((year) => sum(allocation?.carriers.map((it) => it.years[year]) ?? []));
  sheet.row([
    ...totalsOf(rows, labels.length - (allocation ? 3 : 2)),
    ...(allocation ? [fact(meanYear(years), "totalDecimal")] : []),
    { ...fact(held ? limited / held : null, "totalFigure"), format: STYLES.percent.format },
  ]);
  if (allocation) {
    const lead = (label: string): (string | undefined)[] => [label, ...COUNTS.map(() => undefined)];
    sheet.row([...lead("20% of Limited"), ...years.map(() => fact(limited / 5, "decimal"))]);
    sheet.row([
      ...lead("Share of Limited"),
      ...years.map((count) => fact(limited ? count / limited : null, "percent")),
    ]);
  }
  sheet.notes(
    {
      claim: `Beyond its base, ${basisPoints(settings) / 100}% of a carrier's slots become Limited, with .5 rounded up. The FAA designates half of them, rounded up, and the carrier the rest.`,
    },
    allocation && yearDates(settings),
    `The base is ${plural(settings.base, "slot")} and any extra base, or all the slots of a carrier that holds fewer.`,
    carriers.some(({ overridden }) => overridden) && "A Limited count in bold was set by hand.",
  );
  return sheet.finish({ headerRow: HEADER_ROW, landscape: true });
}

function countCells(count: CarrierCount): BuiltCell[] {
  const { carrier, held, base, extraBase, limited, faaShare, carrierShare } = count;
  const values = [carrier, held, Math.min(held, base + extraBase), limited, held - limited, faaShare, carrierShare];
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
