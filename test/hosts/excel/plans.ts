import type { Scalar } from "../../../src/spreadsheet/cells";
import type { Plan, PlannedCell, RemoveColumn, WriteColumn, WriteSheet } from "../../../src/spreadsheet/plan";
import type { StyleName } from "../../../src/spreadsheet/styles";
import { StandInExcel, type ExcelOptions } from "../../stand-in";

const HEADERS = ["Category", "Step", "Reversion year"];
const REPORTS = ["QUOTA rounds", "Carriers", "Limited slots", "Slot grid", "Draws"];

export function times<T>(count: number, make: (index: number) => T) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A workbook whose sheet "Slots" lists so many slots in A:C, under a bold header. */
export function slotList(count = 6, options?: ExcelOptions) {
  const excel = new StandInExcel(options);
  const header = ["Slot ID", "Carrier", "Time"].map((value) => ({ value, look: { bold: true } }));
  const rows = times(count, (index) => [`S${index}`, ["AA", "DL", "UA"][index % 3], `${6 + (index % 16)}:30`]);
  return { excel, slots: excel.addSheet("Slots", [header, ...rows], { typed: true }) };
}

export function cells(values: Scalar[], style?: StyleName): PlannedCell[] {
  return values.map((value) => ({ value, style }));
}

export function sheetStep(name: string, rows: Scalar[][], more: Partial<WriteSheet> = {}): WriteSheet {
  const marker = `Ours_${name.replace(/\W/g, "_")}`;
  return { kind: "writeSheet", name, marker, rows: rows.map((row) => cells(row)), widths: [12], ...more };
}

export function columnStep(values: WriteColumn["values"], more: Partial<WriteColumn> = {}): WriteColumn {
  const place = { sheet: "Slots", column: 3, headerRow: 0, marker: `Ours_Column_${more.column ?? 3}` };
  return { kind: "writeColumn", ...place, header: "Step", values, width: 10, ...more };
}

export function quotaStep(hours: number): WriteSheet {
  const total: PlannedCell = {
    value: (hours * (hours - 1)) / 2,
    formula: `=SUM(B2:B${hours + 1})`,
    style: "totalFigure",
  };
  return sheetStep("QUOTA", [], {
    rows: [
      cells(["Hour", "Common", "Limited"], "header"),
      ...times(hours, (hour) => cells([6 + hour, hour, 1], "figure")),
      [{ value: "Total", style: "total" }, total],
    ],
    widths: [8, 12, 12],
    headerRow: 0,
    charts: [
      {
        title: "Slots by hour",
        headerRow: 0,
        lastRow: hours,
        categoryColumn: 0,
        series: [
          { column: 1, color: "1F3864" },
          { column: 2, color: "C55A11" },
        ],
        categoryTitle: "Hour",
        valueTitle: "Slots",
        area: { top: 1, left: 4, bottom: 15, right: 11 },
      },
    ],
  });
}

/** A plan of the size and shape of an allocation of `slotList(count)`. It seals Run!B1. */
export function allocation(count = 6, table?: string, reports = REPORTS): Plan {
  const results: ((index: number) => Scalar)[] = [
    (index: number) => (index % 2 ? "Limited" : "Common"),
    (index: number) => (index % 2 ? 1 + (index % 3) : ""),
    (index: number) => (index % 2 ? index % 5 : ""),
  ];
  const report = (name: string) =>
    sheetStep(name, [], {
      rows: times(Math.min(count, 240), (row) => [
        ...cells([`S${row}`, "AA"], row % 7 ? "left" : "marked"),
        ...cells([row, 1, 2, 3, 4, 5], row % 7 ? "figure" : "markedFigure"),
      ]),
    });
  const input = times(count, (index) => [`S${index}`, "AA", "0730", index, "", "x"]);
  return {
    guards: [{ sheet: "Slots", row: 1, column: 0, values: times(count, (index) => `S${index}`) }],
    steps: [
      sheetStep("Run", [["Status", "writing"]]),
      ...HEADERS.map((header, at) => columnStep(times(count, results[at]), { header, column: 3 + at, table })),
      quotaStep(16),
      ...reports.map(report),
      sheetStep("Input", input, { hidden: true }),
    ],
    seal: { kind: "writeCell", sheet: "Run", row: 0, column: 1, value: "complete" },
    show: "QUOTA",
  };
}

/** The plan that undoes another. */
export function removal({ steps }: Plan): Plan {
  return {
    steps: [...steps].reverse().flatMap((step): Plan["steps"] => {
      if (step.kind === "writeSheet") return [{ kind: "deleteSheet", name: step.name, marker: step.marker }];
      if (step.kind !== "writeColumn") return [];
      const { sheet, column, headerRow, marker, table } = step;
      const lastRow = headerRow + step.values.length;
      const rows = step.values.flatMap((value, at) => (value === null ? [] : [headerRow + 1 + at]));
      return [{ kind: "removeColumn", sheet, column, headerRow, marker, table, rows, lastRow } satisfies RemoveColumn];
    }),
  };
}

/** Matches the error of a refused call. */
export function refused(code: string, text: string | RegExp = "") {
  return { name: "InputError", problems: [expect.objectContaining({ code, message: expect.stringMatching(text) })] };
}
