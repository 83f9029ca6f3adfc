import type { Result } from "../../analysis/input";
import { cellName, columnName, sum } from "../../common";
import { slotsPerYear, type CarrierResult } from "../../engine/allocate";
import type { CarrierCount } from "../../engine/section1-counts";
import { YEARS } from "../../engine/section3-years";
import { basisPoints } from "../../settings/option";
import type { Settings } from "../../settings/settings";
import type { StyleName } from "../styles";
import { fact, repeated, SheetBuilder, styled, totalsOf, type BuiltSheet, type BuiltCell } from "./sheet-builder";

const COUNTS = ["Carrier", "Held", "Base", "Limited", "Common", "FAA's share", "Carrier's share"];
const DRAWN = ["Picks assumed", ...YEARS.map((year) => `Year ${year}`), "Mean year"];
const WHAT_IF = ["What-if held", "Extra base", "Override", "What-if Limited", "Change"];

export function carriersSheet({ settings, carriers, allocation }: Result): BuiltSheet {
  const labels = allocation ? [...COUNTS, ...DRAWN] : COUNTS;
  const nameWidth = Math.min(40, Math.max(14, ...carriers.map(({ carrier }) => carrier.length + 3)));
  const fitLongestWord = (label: string): number => Math.max(7, ...label.split(" ").map((word) => word.length + 3));
  const widths = [nameWidth, ...labels.slice(1).map(fitLongestWord)];
  const sheet = new SheetBuilder([...widths, 3, ...repeated(WHAT_IF.length, 9)], sum(widths));
  sheet.title(
    "Limited slots by carrier",
    {
      claim: `Beyond its base, ${basisPoints(settings) / 100}% of a carrier's slots become Limited, with .5 rounded up. The FAA designates half of them, rounded up, and the carrier the rest.`,
    },
    allocation
      ? "These drawn results are fixed. The what-if block beside them does not change them."
      : "These counts are fixed. The list has no times, so nothing was drawn.",
    ...(carriers.some(({ overridden }) => overridden) ? ["A Limited count in bold was set by hand."] : []),
  );
  // The header stands below the inputs of the what-if block, however short the notes are.
  while (sheet.rows.length < 6) sheet.row([]);

  const headerRow = sheet.header(labels);
  const rows = carriers.map((count, at) => [
    ...countCells(count),
    ...(allocation ? drawnCells(allocation.carriers[at]) : []),
  ]);
  for (const row of rows) sheet.row(row);
  const totals = totalsOf(rows, labels.length - (allocation ? 2 : 1));
  if (allocation) {
    const years = slotsPerYear(allocation);
    const limited = sum(years);
    const lead = (label: string): (string | undefined)[] => [label, ...COUNTS.map(() => undefined)];
    sheet.row([...totals, fact(meanYear(years), "totalDecimal")]);
    sheet.row([...lead("20% of Limited"), ...years.map(() => fact(limited / 5, "decimal"))]);
    const shares = years.map((count) => fact(limited ? count / limited : null, "percent"));
    sheet.row([...lead("Share of Limited"), ...shares]);
  } else sheet.row(totals);

  addWhatIf(sheet, settings, carriers, headerRow, labels.length + 1);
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

/** Section 1 as live formulas. They work in whole basis points, like the engine, so that .5 always rounds up. */
function addWhatIf(
  sheet: SheetBuilder,
  settings: Settings,
  carriers: CarrierCount[],
  headerRow: number,
  left: number,
): void {
  const formula = (formula: string, value: number, style: StyleName): BuiltCell => ({ formula, value, style });
  const [percent, base] = [3, 4].map((row) => `$${columnName(left + 1)}$${row}`);
  sheet.beside(0, left, [styled("What if?", "heading")]);
  sheet.beside(1, left, [styled("Change a shaded cell. Only this block follows.", "note")]);
  sheet.beside(2, left, [{ value: "Percent" }, styled(basisPoints(settings) / 100, "input")]);
  sheet.beside(3, left, [{ value: "Base" }, styled(settings.base, "input")]);
  const header = WHAT_IF.map((label) => styled(label, "headerRight"));
  sheet.beside(headerRow, left, header);

  carriers.forEach(({ held, extraBase, limited, overridden }, at) => {
    const row = headerRow + 1 + at;
    const [heldCell, extraCell, overrideCell, limitedCell] = WHAT_IF.map((_, column) => cellName(row, left + column));
    const section1 = `INT((MAX(0,${heldCell}-${base}-${extraCell})*ROUND(${percent}*100,0)+5000)/10000)`;
    sheet.beside(row, left, [
      ...[held, extraBase, overridden ? limited : ""].map((value) => styled(value, "input")),
      formula(`=IF(ISNUMBER(${overrideCell}),MIN(${overrideCell},${heldCell}),${section1})`, limited, "figure"),
      formula(`=${limitedCell}-${cellName(row, COUNTS.indexOf("Limited"))}`, 0, "signed"),
    ]);
  });

  const totalRow = headerRow + 1 + carriers.length;
  const range = (column: number): string => `${cellName(headerRow, column)}:${cellName(totalRow - 1, column)}`;
  const total = (column: number, value: number): BuiltCell =>
    formula(`=SUM(${range(left + column)})`, value, "totalFigure");
  sheet.beside(totalRow, left, [
    total(0, sum(carriers.map(({ held }) => held))),
    styled("", "total"),
    styled("", "total"),
    total(3, sum(carriers.map(({ limited }) => limited))),
    total(4, 0),
  ]);
}
