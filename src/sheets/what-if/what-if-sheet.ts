import type { Result } from "../../analysis/input";
import { sum } from "../../common";
import { basisPoints } from "../../settings/option";
import type { Sheet } from "../../spreadsheet/cells";
import { styled, widthFor, type BuiltCell, type BuiltSheet } from "../../spreadsheet/sheet-builder";
import type { StyleName } from "../../spreadsheet/styles";
import { liveCells } from "./formulas";
import { SETTING_COLUMNS, WHAT_IF_COLUMN_NAMES, WHAT_IF_COLUMNS, WHAT_IF_LINES } from "./layout";
import { carrierIn, PERCENT_FORMAT } from "./shown";
import { WhatIfDraft } from "./what-if-draft";

/**
 * The What-if sheet for these counts. No row ever moves and no cell of the user's is written again, so whatever they
 * typed stays with its carrier, and every formula on the sheet or off it still points where it did. `addEntries` may
 * fill in shaded cells, once each carrier has its row.
 */
export function whatIfSheet(
  real: Result,
  existing: Sheet | undefined,
  addEntries?: (sheet: WhatIfDraft) => void,
): BuiltSheet {
  const sheet = new WhatIfDraft(existing);
  sheet.releaseRows(real.carriers.map(({ carrier }) => carrier));
  for (const { carrier, held, limited, extraBase, overridden } of real.carriers) {
    const row = sheet.rowFor(carrier);
    sheet.set(row, "carrier", { value: carrier });
    sheet.set(row, "heldNow", styled(held, "figure"));
    sheet.set(row, "limitedNow", styled(limited, "figure"));
    sheet.set(row, "extraBaseNow", styled(extraBase, "working"));
    sheet.set(row, "overrideNow", styled(overridden ? limited : "", "working"));
  }
  addEntries?.(sheet);
  sheet.addSpareRows();
  addLabels(sheet, real);
  shadeEntries(sheet);
  addFormulas(sheet);

  const { columns, lines, rows } = sheet.layout;
  const names = widthFor(rows.map((row) => carrierIn(sheet, sheet.layout, row)));
  const widths = Array.from({ length: Math.max(...Object.values(columns)) + 1 }, (_, at) =>
    at === columns.carrier ? Math.min(40, names) : 9.5,
  );
  // The columns that only feed formulas are the last, and are not printed, unless the user has put something after them.
  const isAsLaidOut = sheet.rows.every((cells) => cells.length <= WHAT_IF_COLUMN_NAMES.length);
  return {
    printArea: isAsLaidOut ? { top: 0, left: 0, bottom: sheet.rows.length - 1, right: columns.holdsTo } : undefined,
    rows: Array.from(sheet.rows, (cells = []) => Array.from(cells)),
    widths,
    headerRow: lines.header,
    landscape: true,
    onePage: true,
  };
}

function addLabels(sheet: WhatIfDraft, { settings, carriers }: Result): void {
  const { lines } = sheet.layout;
  const styles: Record<string, StyleName> = {
    title: "title",
    howTo: "note",
    key: "note",
    settings: "header",
    header: "header",
    total: "strong",
  };
  for (const name of WHAT_IF_COLUMN_NAMES) sheet.set(lines.header, name, styled(WHAT_IF_COLUMNS[name], "headerRight"));
  for (const [name, text] of Object.entries(WHAT_IF_LINES)) {
    sheet.set(lines[name as keyof typeof lines], "carrier", styled(text, styles[name] ?? "plain"));
  }
  sheet.set(lines.settings, SETTING_COLUMNS.now, styled("Now", "headerRight"));
  sheet.set(lines.settings, SETTING_COLUMNS.entry, styled("What if", "headerRight"));
  sheet.set(lines.settings, SETTING_COLUMNS.inUse, styled("In use", "headerRight"));
  sheet.set(lines.option, SETTING_COLUMNS.now, styled(settings.option, "figure"));
  sheet.set(lines.percent, SETTING_COLUMNS.now, {
    ...styled(basisPoints(settings) / 10000, "figure"),
    format: PERCENT_FORMAT,
  });
  sheet.set(lines.base, SETTING_COLUMNS.now, styled(settings.base, "figure"));
  sheet.set(lines.total, "heldNow", styled(sum(carriers.map(({ held }) => held)), "strong"));
  sheet.set(lines.total, "limitedNow", styled(sum(carriers.map(({ limited }) => limited)), "strong"));
}

function shadeEntries(sheet: WhatIfDraft): void {
  const { lines, rows } = sheet.layout;
  for (const [row, name] of sheet.entries()) {
    sheet.set(row, name, {
      value: "",
      ...sheet.get(row, name),
      style: "input",
      ...(row === lines.percent && { format: PERCENT_FORMAT }),
    });
  }
  for (const row of rows.filter((it) => !sheet.get(it, "heldNow"))) {
    sheet.set(row, "carrier", { value: "", ...sheet.get(row, "carrier"), style: "inputText" });
  }
}

function addFormulas(sheet: WhatIfDraft): void {
  const { lines, columns } = sheet.layout;
  const lookOf = (row: number, column: number): Partial<BuiltCell> => {
    if (row === lines.percent) return { style: "figure", format: PERCENT_FORMAT };
    if (column === columns.change) return { style: "signed" };
    if (column === columns.result) return { style: "strongFigure" };
    return { style: column === columns.heldInUse || column === columns.extraBaseInUse ? "working" : "figure" };
  };
  for (const { row, column, formula, value } of liveCells(sheet, sheet.layout)) {
    (sheet.rows[row] ??= [])[column] = { formula, value, ...lookOf(row, column) };
  }
}
