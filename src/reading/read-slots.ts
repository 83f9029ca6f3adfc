import { InputError, listOf } from "../common";
import { carrierKeys } from "../engine/carriers";
import type { Settings } from "../settings/settings";
import { findSheet, type Workbook } from "../spreadsheet/cells";
import { checkLimit } from "../spreadsheet/limits";
import { ownColumnsOn } from "../markers/our-columns";
import { withMergesShown } from "./cells/merged";
import type { TableContext } from "./context";
import { columnUses } from "./describe";
import { chooseTable } from "./find/choose-table";
import type { Mapping } from "./mapping";
import { headerProblem, type Notice, type Reading } from "./reading";
import { Faults } from "./rows/faults";
import { LeftOut } from "./rows/left-out";
import { gridLayout, readGrid } from "./shapes/grid";
import { readList } from "./shapes/list";
import { readTotals } from "./shapes/totals";
import { likelyAliases } from "./warnings/airlines";

const READERS = { list: readList, partial: readList, grid: readGrid, totals: readTotals };

export interface ReadOptions {
  mapping: Mapping;
  groups: Settings["groups"];
  /** Make ids without asking, unless a column could be the ids. */
  assumeIds?: boolean;
}

/** The slots of a workbook. Bad input is an `InputError` with every problem; ambiguous input is a `Question`. */
export function readSlots(workbook: Workbook, { mapping, groups, assumeIds = false }: ReadOptions): Reading {
  const notices: Notice[] = [];
  const table = chooseTable(asShown(workbook), mapping, notices);
  const layout = table.shape === "grid" ? gridLayout(table) : table;
  const ours = ownColumnsOn(workbook, table.sheet).filter((it) => it.headerRow === table.headerRow);
  const given = { layout, mapping, carrierKey: carrierKeys(groups), assumeIds, ours, notices };
  const [faults, leftOut] = [new Faults(layout), new LeftOut(layout)];
  const context: TableContext = { ...given, faults, leftOut, scope: { only: [] }, otherUses: new Map() };
  const found = READERS[table.shape](context);
  const ourNumbers = ours.map(({ column }) => column);
  const uses = table.shape === "grid" ? [] : columnUses(layout, found.columns, context.otherUses, ourNumbers);
  // Writing must see the cells as they are stored, and not as merging shows them.
  const stored = { ...layout, sheet: findSheet(workbook, layout.sheet.name)! };
  const reading = { ...found, layout: stored, notices, scope: context.scope, uses, mapping };
  notices.push(...leftOut.notices(), ...encodingWarnings(workbook, reading));

  const keys = carriersOf(reading, groups);
  if (keys.size === 0) {
    const text = "There are no slots under this header. Put one slot in each row below it.";
    throw new InputError([headerProblem(table, table.left, "no-slots", text)]);
  }
  checkLimit(table.sheet.name, "carriers", keys.size);
  for (const names of likelyAliases(keys)) {
    const cause = keys.has(names[0]) ? "and each name gets its own base" : "but only AC gets the extra base";
    const message = `${listOf(names)} seem to be one airline, ${cause}. If they are, group them.`;
    notices.push({ code: "carrier-aliases", message });
  }
  return reading;
}

/** The workbook as Excel shows it, where that is not as it is stored. */
export function asShown(workbook: Workbook): Workbook {
  return { ...workbook, sheets: workbook.sheets.map(withMergesShown) };
}

/** A letter that was decoded wrongly can make two carriers of one, so the names that could have one are shown. */
function encodingWarnings({ guessedEncoding }: Workbook, { slots, totals }: Reading): Notice[] {
  if (!guessedEncoding) return [];
  const names = [...[...slots, ...totals].map(({ carrier }) => carrier), ...slots.map(({ id }) => id)];
  const accented = [...new Set(names.filter((name) => /[^ -~]/.test(name)))].map((name) => `"${name}"`);
  const message = `The file is not sound Unicode, and was read as ${guessedEncoding}. Check these names: ${listOf(accented)}. If one is garbled, mend it and save the file as CSV UTF-8.`;
  return accented.length > 0 ? [{ code: "encoding", message }] : [];
}

/** The carrier keys that a reading names. */
export function carriersOf(reading: Reading, groups: Settings["groups"]): Set<string> {
  const names = new Set([...reading.slots, ...reading.totals].map(({ carrier }) => carrier));
  return new Set([...names].map(carrierKeys(groups)));
}
