// Format 1 had its what-if beside the counts on the Carriers sheet. What was typed there moves to the What-if sheet.
import type { Result } from "../../analysis/input";
import { cellName, keyOf, orProblems, quoteSheet, type Area, type CellRef } from "../../common";
import { AIR_CANADA, AIR_CANADA_EXTRA_BASE } from "../../engine/carriers";
import { ownSheet } from "../../markers/markers";
import { isFilled, textOf } from "../../slot-list/cells/values";
import { basisPoints } from "../../settings/option";
import { DEFAULT_SETTINGS, type Settings } from "../../settings/settings";
import { parseSettings, type SettingsText } from "../../settings/settings-text";
import { readEntries } from "../../sheets/what-if/entries";
import {
  CARRIER_ENTRIES,
  SETTING_COLUMNS,
  type CarrierEntry,
  type SettingEntry,
  type WhatIfColumn,
} from "../../sheets/what-if/layout";
import { entryText } from "../../sheets/what-if/shown";
import { contentOf, type WhatIfDraft } from "../../sheets/what-if/what-if-draft";
import { whatIfSheet } from "../../sheets/what-if/what-if-sheet";
import type { Cell, Sheet, Workbook } from "../../spreadsheet/cells";
import { mapReferences } from "../../spreadsheet/formulas";
import type { BuiltSheet } from "../../spreadsheet/sheet-builder";
import type { Move } from "../last-write";
import { asTruePercent } from "./format-2-percents";

/** The block's columns, each with the column of the What-if sheet that now holds the figure in use. */
const BLOCK_COLUMNS: WhatIfColumn[] = ["heldInUse", "extraBaseInUse", "limited", "result", "change"];
/** The columns of the counts that the What-if sheet also has. */
const COUNT_COLUMNS: Record<number, WhatIfColumn> = { 1: "heldNow", 3: "limitedNow" };

interface OldBlock {
  sheet: Sheet;
  area: Area;
  /** The carrier of each row. */
  carriers: Map<number, string>;
  /** The setting of each row. */
  settings: Map<number, SettingEntry>;
}

/** An entry that differs from what we wrote. One for a setting has no carrier. */
type OldEntry = { place: CellRef; cell: Cell } & (
  { carrier: string; name: CarrierEntry } | { carrier?: undefined; name: SettingEntry }
);

/** What becomes of the block, if the workbook has one. `ran` has the settings of the run that wrote it. */
export function whatIfBlockOf(
  workbook: Workbook,
  ran: SettingsText,
): { move: Move; layOutWhatIf(counts: Result): BuiltSheet } | undefined {
  const block = findOldBlock(ownSheet(workbook, "carriers"));
  if (!block) return undefined;
  const { sheet, area } = block;
  const entries = oldEntries(block, orProblems(() => parseSettings(ran)).value ?? DEFAULT_SETTINGS);
  const onWhatIf = readEntries(workbook).entries.map(({ change }) => change);
  // An entry is lost only if the What-if sheet has another for the same figure.
  const isDisplaced = ({ carrier, name, cell }: OldEntry): boolean =>
    onWhatIf.some(
      (other) =>
        (other.kind === "setting" ? other.name === name : other.kind === name && other.carrier === carrier) &&
        other.value !== entryText(cell),
    );
  return {
    move: {
      sheet: sheet.name,
      area: { ...area, bottom: Infinity },
      text: `The what-if block on ${sheet.name} moves to a sheet of its own, What-if.`,
      leaving: { area, typed: entries.map((entry) => ({ ...entry.place, hasPlace: !isDisplaced(entry) })) },
    },
    layOutWhatIf: (counts) =>
      whatIfSheet(counts, ownSheet(workbook, "whatIf"), (draft) => takeOver(draft, block, entries)),
  };
}

function findOldBlock(sheet: Sheet | undefined): OldBlock | undefined {
  const isHeader = (cell: Cell | undefined): boolean => textOf(cell) === "What-if held";
  const header = sheet?.rows.findIndex((cells) => cells?.some(isHeader)) ?? -1;
  if (!sheet || header < 0) return undefined;
  const left = sheet.rows[header].findIndex(isHeader);
  const total = sheet.rows.findLastIndex((cells) => textOf(cells?.[0]) === "Total");
  const area = {
    top: 0,
    left,
    bottom: total > header ? total : sheet.rows.length,
    right: left + BLOCK_COLUMNS.length - 1,
  };
  const rows = [...sheet.rows.keys()];
  const labelled = (label: string): number => rows.findIndex((row) => textOf(sheet.rows[row]?.[left]) === label);
  const ofCarriers = rows.filter((row) => row > header && row < area.bottom && isFilled(sheet.rows[row]?.[0]));
  return {
    sheet,
    area,
    carriers: new Map(ofCarriers.map((row) => [row, keyOf(textOf(sheet.rows[row][0]))])),
    settings: new Map<number, SettingEntry>([
      [labelled("Percent"), "percent"],
      [labelled("Base"), "base"],
    ]),
  };
}

function oldEntries({ sheet, area, carriers, settings }: OldBlock, ran: Settings): OldEntry[] {
  const ifTyped = (row: number, column: number, written: unknown): { place: CellRef; cell: Cell }[] => {
    const cell = sheet.rows[row]?.[column];
    const isTyped = isFilled(cell) && (cell!.formula || cell!.value !== written);
    return isTyped ? [{ place: { sheet: sheet.name, row, column }, cell: cell! }] : [];
  };
  const ofSettings = [...settings].flatMap(([row, name]) =>
    ifTyped(row, area.left + 1, name === "base" ? ran.base : basisPoints(ran) / 100).map((typed) => ({
      ...typed,
      name,
    })),
  );
  const ofCarriers = [...carriers].flatMap(([row, carrier]) => {
    const extraBase = ran.extraBase[carrier] ?? (AIR_CANADA.includes(carrier) ? AIR_CANADA_EXTRA_BASE : 0);
    const written = [sheet.rows[row][1]?.value, extraBase, ran.limited[carrier]];
    return CARRIER_ENTRIES.flatMap((name, at) =>
      ifTyped(row, area.left + at, written[at]).map((typed) => ({ ...typed, carrier, name })),
    );
  });
  return [...ofSettings, ...ofCarriers];
}

/** Puts the entries into those shaded cells that are empty. */
function takeOver(draft: WhatIfDraft, block: OldBlock, entries: OldEntry[]): void {
  const { lines } = draft.layout;
  const placed = entries.map((entry): [Cell, number, WhatIfColumn] =>
    entry.carrier === undefined
      ? [entry.cell, lines[entry.name], SETTING_COLUMNS.entry]
      : [entry.cell, draft.rowFor(entry.carrier), entry.name],
  );
  for (const [cell, row, name] of placed) {
    if (isFilled(draft.get(row, name))) continue;
    const moved = { ...cell, formula: cell.formula && movedFormula(block, cell.formula, draft) };
    draft.set(row, name, contentOf(row === lines.percent ? asTruePercent(moved) : moved));
  }
}

/** A formula of the old block, as it must read on the What-if sheet to mean the same. */
function movedFormula({ sheet, area, carriers, settings }: OldBlock, formula: string, draft: WhatIfDraft): string {
  const { lines, columns } = draft.layout;
  return mapReferences(formula, ({ text, sheets, area: cells }) => {
    if (!cells || sheets.length > 0) return text;
    const { top: row, left: column } = cells;
    const unmoved = `${quoteSheet(sheet.name)}!${text}`;
    if (cells.bottom > row || cells.right > column) return unmoved;
    if (settings.has(row) && column === area.left + 1)
      return cellName(lines[settings.get(row)!], columns[SETTING_COLUMNS.inUse]);
    const figure = BLOCK_COLUMNS[column - area.left] ?? COUNT_COLUMNS[column];
    const newRow = carriers.has(row) ? draft.rowIfAny(carriers.get(row)!) : undefined;
    return figure && newRow !== undefined ? cellName(newRow, columns[figure]) : unmoved;
  });
}
