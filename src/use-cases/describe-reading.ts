import { hasTimes } from "../analysis/input";
import { hoursOverCap, UNUSED } from "../analysis/moves";
import { hourName, listOf, orProblems, plural, sum } from "../common";
import type { Settings } from "../settings/settings";
import { likelyAliases } from "../workbook/slot-table/airlines";
import { columnsOf, describeColumns } from "../workbook/slot-table/choose-columns";
import { chooseTable, inputSheets, placeOf } from "../workbook/slot-table/choose-table";
import { NO_COLUMN, ROLE_NOUNS, ROLES, type Mapping, type Role } from "../workbook/slot-table/mapping";
import { carriersOf } from "../workbook/slot-table/read-slots";
import type { Reading } from "../workbook/slot-table/reading";
import { holdingsOf } from "./count-limited";
import type { Opened } from "./open-workbook";
import { mappingFor } from "./read-slots";

/** What was read, in the figures and words that tell the user whether it was read rightly. */
export interface ReadingSummary {
  slots: number;
  carriers: number;
  sentences: string[];
  /** Sets of carrier names that seem to be one airline. */
  aliases: string[][];
}

export function summarizeReading(reading: Reading, settings: Settings): ReadingSummary {
  const columns = describeColumns(reading);
  const holdings = holdingsOf(reading, settings).filter(({ carrier }) => carrier !== UNUSED);
  const sentences = [
    `On the sheet ${reading.layout.sheet.name}${columns && `, in ${columns}`}.`,
    hasTimes(reading)
      ? describeOverCap(hoursOverCap(reading.slots, settings), settings.cap)
      : "These are totals alone. They give each carrier's number of Limited slots; the rest needs times.",
    ...(reading.needsListSheet ? ["Write will put them into a new list sheet."] : []),
  ];
  return {
    slots: reading.slots.length || sum(holdings.map(({ held }) => held)),
    carriers: holdings.length,
    sentences,
    aliases: likelyAliases(carriersOf(reading, settings.groups)),
  };
}

export function describeOverCap(hours: number[], cap: number): string {
  if (hours.length === 0) return `No hour is over the cap of ${cap}.`;
  const names = hours.map((hour) => hourName(hour));
  return `${plural(hours.length, "hour is", "hours are")} over the cap of ${cap}: ${listOf(names, 4)}.`;
}

/** Each role that a column can have, with its name in words. */
export const COLUMN_ROLE_NAMES = ROLES.map((role) => ({ role, noun: ROLE_NOUNS[role] }));

/** The answer that says that a table has no column for a role. */
export const NO_SUCH_COLUMN = NO_COLUMN;

/** Where the table is taken to be and which column has each role, along with all else that could be chosen. */
export interface MappingOffer {
  mapping: Mapping;
  sheets: string[];
  /** The table's columns, by the names that a mapping knows them by. A grid has none. */
  columns: { name: string; label: string }[];
  columnOf(role: Role): string;
}

export function offerMapping(opened: Opened, chosen: Mapping): MappingOffer {
  const mapping = mappingFor(opened, chosen);
  const table = orProblems(() => chooseTable(opened.workbook, mapping, [])).value;
  const columns = table && table.shape !== "grid" ? columnsOf(table) : [];
  return {
    mapping: { ...mapping, ...(table && placeOf(table)) },
    sheets: inputSheets(opened.workbook).map(({ name }) => name),
    columns,
    columnOf: (role) => columns.find(({ column }) => column === table?.roles[role]?.[0].column)?.name ?? NO_COLUMN,
  };
}
