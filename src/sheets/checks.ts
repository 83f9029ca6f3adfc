import { absoluteArea, absoluteRef, hourName, sum } from "../common";
import type { Allocation } from "../engine/allocate";
import type { SheetRole } from "../markers/our-sheets";
import type { Scalar } from "../spreadsheet/cells";
import {
  repeated,
  SheetBuilder,
  styled,
  widthFor,
  type BuiltCell,
  type BuiltSheet,
} from "../spreadsheet/sheet-builder";
import type { StyleName } from "../spreadsheet/styles";

/** Gives one of the result sheets that the checks refer to: as it stands in a workbook, or as it is about to be written. */
export type SourceSheets = (role: SheetRole) => { name: string; rows: ({ value: Scalar } | undefined)[][] };

/** The columns of a table on one of our sheets, as formulas refer to them. */
function tableOn(sheet: ReturnType<SourceSheets>, firstHeader: string, length: number) {
  const top = sheet.rows.findIndex((cells) => cells?.[0]?.value === firstHeader) + 1;
  const columnOf = (header: string): number => sheet.rows[top - 1]?.findIndex((cell) => cell?.value === header) ?? -1;
  return {
    isInOrder: (labels: string[]): boolean =>
      labels.every((label, at) => `${sheet.rows[top + at]?.[0]?.value}` === label),
    cell: (header: string, at: number): string =>
      absoluteRef({ sheet: sheet.name, row: top + at, column: columnOf(header) }),
    all: (header: string): string =>
      absoluteArea(sheet.name, {
        top,
        bottom: top + Math.max(0, length - 1),
        left: columnOf(header),
        right: columnOf(header),
      }),
  };
}

/** Live formulas over the result sheets, which pass or fail in plain Excel. Their saved results are those of a true run. */
export function checksSheet(sources: SourceSheets, allocation: Allocation): BuiltSheet {
  const { carriers, hours } = allocation;
  const counts = tableOn(sources("carriers"), "Carrier", carriers.length);
  const quotas = tableOn(sources("quota"), "Hour", hours.length);
  const slots = tableOn(sources("limited"), "Slot ID", sum(carriers.map(({ limited }) => limited)));
  const run = sources("run");
  const percent = absoluteRef({
    sheet: run.name,
    row: run.rows.findIndex((cells) => cells?.[0]?.value === "Percent Limited"),
    column: 1,
  });

  const names = carriers.map(({ carrier }) => carrier);
  // The formulas point at single rows, so their results are known only while nobody has sorted those tables.
  const hasKnownResults = counts.isInOrder(names) && quotas.isInOrder(hours.map(({ hour }) => hourName(hour)));
  const live = (formula: string, value: Scalar, style: StyleName = "figure"): BuiltCell => ({
    formula: `=${formula}`,
    value,
    style,
    fact: hasKnownResults || undefined,
  });
  const passIf = (condition: string): BuiltCell => live(`IF(${condition},"Pass","FAIL")`, "Pass", "markedFigure");

  const sheet = new SheetBuilder([widthFor(names, 16), ...repeated(5, 14)]);
  sheet.title(
    "Checks that need no add-in",
    "These formulas check that the result sheets add up. They cannot check that the slots were drawn from the seed: only Verify checks the draw.",
  );
  const verdictRow = sheet.row([styled("All checks", "total")]);

  sheet.heading("Each count follows Section 1, and each carrier's mean year is 2");
  sheet.header(["Carrier", "By Section 1", "Listed as Limited", "Count", "Sum of its years", "Mean year is 2"]);
  carriers.forEach(({ carrier, limited, overridden }, at) => {
    const row = sheet.rows.length + 1;
    const isOwn = `EXACT(${slots.all("Carrier")},A${row})`;
    const section1 = `INT((MAX(0,${counts.cell("Held", at)}-${counts.cell("Base", at)})*ROUND(${percent}*100,0)+5000)/10000)`;
    sheet.row([
      carrier,
      overridden ? styled("set by hand", "figure") : live(section1, limited),
      live(`SUMPRODUCT(--${isOwn})`, limited),
      passIf(`AND(C${row}=${counts.cell("Limited", at)}${overridden ? "" : `,B${row}=C${row}`})`),
      live(`SUMPRODUCT(--${isOwn},${slots.all("Reversion year")})`, 2 * limited),
      passIf(`E${row}=2*C${row}`),
    ]);
  });

  sheet.heading("Each hour's Step 3 slots equal its QUOTA");
  sheet.header(["Hour", "QUOTA", "Step 3 slots", "Equal"]);
  hours.forEach(({ hour, quota }, at) => {
    const row = sheet.rows.length + 1;
    const drawn = `SUMPRODUCT((LEFT(${slots.all("Window")},2)=LEFT(A${row},2))*(${slots.all("Step")}=3))`;
    sheet.row([hourName(hour), live(quotas.cell("QUOTA", at), quota), live(drawn, quota), passIf(`B${row}=C${row}`)]);
  });
  sheet.beside(verdictRow, 1, [
    passIf(`COUNTIF(D${verdictRow + 2}:F${sheet.rows.length},"Pass")=${2 * carriers.length + hours.length}`),
  ]);
  return sheet.finish({ onePage: true });
}
