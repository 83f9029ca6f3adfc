import { mapValues, withoutUndefined, type CellRef } from "../../common";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import { isFilled, textOf } from "../../slot-list/cells/values";

// Where things stand on the What-if sheet. They are found by their labels, since the user may insert rows and columns.

export const WHAT_IF_COLUMNS = {
  carrier: "Carrier",
  heldNow: "Held now",
  limitedNow: "Limited now",
  held: "Slots held",
  extraBase: "Extra base",
  limited: "Override",
  result: "Limited",
  change: "Change",
  holdsFrom: "Holds from",
  holdsTo: "Holds to",
  heldInUse: "Held in use",
  extraBaseInUse: "Extra base in use",
  extraBaseNow: "Extra base now",
  overrideNow: "Override now",
};

export type WhatIfColumn = keyof typeof WHAT_IF_COLUMNS;

export const WHAT_IF_COLUMN_NAMES = Object.keys(WHAT_IF_COLUMNS) as WhatIfColumn[];

/** The shaded cells: three for each carrier, and three settings. */
export const CARRIER_ENTRIES = ["held", "extraBase", "limited"] as const;
export const SETTING_ENTRIES = ["option", "percent", "base"] as const;

export type CarrierEntry = (typeof CARRIER_ENTRIES)[number];
export type SettingEntry = (typeof SETTING_ENTRIES)[number];

/** The columns in which a setting's row has its real value, its shaded cell and the value in use. */
export const SETTING_COLUMNS = { now: "heldNow", entry: "limitedNow", inUse: "held" } as const;

/** The rows above the carriers, each with the text of its first cell. */
export const WHAT_IF_LINES = {
  title: "What if?",
  howTo:
    "Type a number or a formula in a shaded cell. An empty one follows the real list. Nothing here changes the results.",
  key: 'A Limited count stays the same between "Holds from" and "Holds to" slots held. "check" means that an entry cannot be used.',
  settings: "Setting",
  option: "Option",
  percent: "Percent",
  base: "Base",
  total: "All carriers",
  header: WHAT_IF_COLUMNS.carrier,
};

type Line = keyof typeof WHAT_IF_LINES;

/** What a formula of ours shows when an entry cannot be used. It also tells our formulas from the user's. */
export const CHECK = "check";

export interface WhatIfLayout {
  /** A row that only explains or sums is absent if the user has deleted it. */
  lines: Partial<Record<Line, number>> & Record<SettingEntry | "header", number>;
  columns: Record<WhatIfColumn, number>;
  /** The rows of the carriers, and the spare ones. */
  rows: number[];
}

export const NEW_LAYOUT: WhatIfLayout = {
  lines: { title: 0, howTo: 1, key: 2, settings: 4, option: 5, percent: 6, base: 7, total: 9, header: 10 },
  columns: Object.fromEntries(WHAT_IF_COLUMN_NAMES.map((name, at) => [name, at])) as WhatIfLayout["columns"],
  rows: [],
};

/** The layout of a What-if sheet. There is none if the header row or the row of a setting is gone. */
export function findLayout({ rows }: Pick<Sheet, "rows">): WhatIfLayout | undefined {
  const columnOf = (row: number, label: string): number =>
    (rows[row] ?? []).findIndex((cell) => textOf(cell) === label);
  const header = [...rows.keys()].find(
    (row) => columnOf(row, WHAT_IF_COLUMNS.carrier) >= 0 && columnOf(row, WHAT_IF_COLUMNS.heldNow) >= 0,
  );
  if (header === undefined) return undefined;

  // A column that was deleted comes back at the right. One whose header was reworded is where it always was.
  let free = rows.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), 0);
  const isInPlace = WHAT_IF_COLUMN_NAMES.every((name, at) =>
    [-1, at].includes(columnOf(header, WHAT_IF_COLUMNS[name])),
  );
  const columns = mapValues(WHAT_IF_COLUMNS, (label, name) => {
    if (isInPlace) return NEW_LAYOUT.columns[name];
    return columnOf(header, label) >= 0 ? columnOf(header, label) : free++;
  });
  const labels = Array.from({ length: header + 1 }, (_, row) => textOf(rows[row]?.[columns.carrier]));
  const lines = withoutUndefined(
    mapValues(WHAT_IF_LINES, (label) => (labels.includes(label) ? labels.lastIndexOf(label) : undefined)),
  );
  if (SETTING_ENTRIES.some((name) => lines[name] === undefined)) return undefined;

  const isOfCarrier = (row: number): boolean => {
    const at = (name: WhatIfColumn): Cell | undefined => rows[row]?.[columns[name]];
    if (WHAT_IF_COLUMN_NAMES.some((name) => !isTypedIn(name) && at(name)?.formula?.includes(`"${CHECK}"`))) return true;
    // A row that the user has added has a name and an entry, and nothing where our figures go.
    const filled = WHAT_IF_COLUMN_NAMES.filter((name) => isFilled(at(name)));
    return filled.includes("carrier") && filled.length > 1 && filled.every(isTypedIn);
  };
  return {
    lines: lines as WhatIfLayout["lines"],
    columns,
    rows: [...rows.keys()].filter((row) => row > header && isOfCarrier(row)),
  };
}

/** Whether the user types in this column of a carrier's row. */
export function isTypedIn(name: WhatIfColumn): boolean {
  return name === "carrier" || CARRIER_ENTRIES.some((it) => it === name);
}

/** Whether a cell holds a label, figure or formula of ours. Every other cell, shaded or not, is the user's. */
export function isOurCell({ lines, columns, rows }: WhatIfLayout, { row, column }: Omit<CellRef, "sheet">): boolean {
  const name = WHAT_IF_COLUMN_NAMES.find((it) => columns[it] === column);
  if (!name) return false;
  if (rows.includes(row)) return !isTypedIn(name);
  if (row === lines.header || row === lines.total) return true;
  if (name === "carrier") return Object.values(lines).includes(row);
  if (row === lines.settings) return Object.values<string>(SETTING_COLUMNS).includes(name);
  return (
    SETTING_ENTRIES.some((it) => lines[it] === row) && (name === SETTING_COLUMNS.now || name === SETTING_COLUMNS.inUse)
  );
}
