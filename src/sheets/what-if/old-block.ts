import { cellName, keyOf, quoteSheet, type Area, type CellRef } from "../../common";
import { AIR_CANADA, AIR_CANADA_EXTRA_BASE } from "../../engine/carriers";
import { basisPoints } from "../../settings/option";
import type { Settings } from "../../settings/settings";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import { mapReferences } from "../../spreadsheet/formulas";
import { isFilled, textOf } from "../../reading/cells/values";
import { CARRIER_ENTRIES, type CarrierEntry, type SettingEntry, type WhatIfColumn } from "./layout";

// Format 1 had its what-if beside the counts on the Carriers sheet. What was typed there moves to the What-if sheet.

/** The block's columns, each with the column of the What-if sheet that now holds the figure in use. */
const BLOCK_COLUMNS: WhatIfColumn[] = ["heldInUse", "extraBaseInUse", "limited", "result", "change"];
/** The columns of the counts that the What-if sheet also has. */
const COUNT_COLUMNS: Record<number, WhatIfColumn> = { 1: "heldNow", 3: "limitedNow" };

export interface OldBlock {
  sheet: Sheet;
  area: Area;
  /** The carrier of each row. */
  carriers: Map<number, string>;
  /** The setting of each row. */
  settings: Map<number, SettingEntry>;
}

/** An entry that differs from what we wrote. One for a setting has no carrier. */
export type OldEntry = { place: CellRef; cell: Cell } & (
  { carrier: string; name: CarrierEntry } | { carrier?: undefined; name: SettingEntry }
);

export function findOldBlock(sheet: Sheet | undefined): OldBlock | undefined {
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

/** `ran` has the settings of the run that wrote the block. */
export function oldEntries({ sheet, area, carriers, settings }: OldBlock, ran: Settings): OldEntry[] {
  const ifTyped = (row: number, column: number, written: unknown): { place: CellRef; cell: Cell }[] => {
    const cell = sheet.rows[row]?.[column];
    const isTyped = isFilled(cell) && (cell!.formula || cell!.value !== written);
    return isTyped ? [{ place: { sheet: sheet.name, row, column }, cell: cell! }] : [];
  };
  const ofSettings = [...settings].flatMap(([row, name]) =>
    ifTyped(row, area.left + 1, name === "base" ? ran.base : basisPoints(ran) / 100).map((it) => ({ ...it, name })),
  );
  const ofCarriers = [...carriers].flatMap(([row, carrier]) => {
    const extraBase = ran.extraBase[carrier] ?? (AIR_CANADA.includes(carrier) ? AIR_CANADA_EXTRA_BASE : 0);
    const written = [sheet.rows[row][1]?.value, extraBase, ran.limited[carrier]];
    return CARRIER_ENTRIES.flatMap((name, at) =>
      ifTyped(row, area.left + at, written[at]).map((it) => ({ ...it, carrier, name })),
    );
  });
  return [...ofSettings, ...ofCarriers];
}

/** Where the What-if sheet has a carrier's figure, or a setting's value in use. */
export interface NewPlaces {
  ofCarrier(carrier: string, column: WhatIfColumn): [row: number, column: number] | undefined;
  ofSetting(name: SettingEntry): [row: number, column: number];
}

/** A formula of the old block, as it must read on the What-if sheet to mean the same. */
export function movedFormula(
  { sheet, area, carriers, settings }: OldBlock,
  formula: string,
  places: NewPlaces,
): string {
  return mapReferences(formula, ({ text, sheets, area: cells }) => {
    if (!cells || sheets.length > 0) return text;
    const { top: row, left: column } = cells;
    const unmoved = `${quoteSheet(sheet.name)}!${text}`;
    if (cells.bottom > row || cells.right > column) return unmoved;
    const figure = BLOCK_COLUMNS[column - area.left] ?? COUNT_COLUMNS[column];
    const isSetting = settings.has(row) && column === area.left + 1;
    const place = isSetting
      ? places.ofSetting(settings.get(row)!)
      : figure && carriers.has(row) && places.ofCarrier(carriers.get(row)!, figure);
    return place ? cellName(...place) : unmoved;
  });
}
