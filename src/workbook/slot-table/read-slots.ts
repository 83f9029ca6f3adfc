import { InputError, listOf, type Problem } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import type { Settings } from "../../settings/settings";
import type { Workbook } from "../cells";
import { checkLimit } from "../limits";
import { ownColumns } from "../our-columns";
import { likelyAliases } from "./airlines";
import { chooseTable } from "./choose-table";
import { Faults } from "./faults";
import type { Mapping } from "./mapping";
import { headerProblem, type Reading } from "./reading";
import { LeftOut } from "./rows/left-out";
import { readGrid } from "./shapes/grid";
import { readList } from "./shapes/list";
import { readTotals } from "./shapes/totals";

const READERS = { list: readList, partial: readList, grid: readGrid, totals: readTotals };

export interface ReadOptions {
  mapping: Mapping;
  groups: Settings["groups"];
  /** Make ids without asking, unless a column could be the ids. */
  assumeIds?: boolean;
}

/** The slots of a workbook. Bad input is an `InputError` with every problem; ambiguous input is a `Question`. */
export function readSlots(workbook: Workbook, { mapping, groups, assumeIds = false }: ReadOptions): Reading {
  const notices: Problem[] = [];
  const table = chooseTable(workbook, mapping, notices);
  const ours = ownColumns(workbook).filter((it) => it.sheet === table.sheet.name && it.headerRow === table.headerRow);
  const gathered = { notices, faults: new Faults(table), leftOut: new LeftOut(table) };
  const context = { layout: table, mapping, carrierKey: carrierKeys(groups), assumeIds, ours, ...gathered };
  const reading = READERS[table.shape](context);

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

/** The carrier keys that a reading names. */
export function carriersOf(reading: Reading, groups: Settings["groups"]): Set<string> {
  const names = new Set([...reading.slots, ...reading.totals].map(({ carrier }) => carrier));
  return new Set([...names].map(carrierKeys(groups)));
}
