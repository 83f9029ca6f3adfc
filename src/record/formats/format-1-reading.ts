import type { Cell, Sheet } from "../../spreadsheet/cells";
import { ownColumnNumbers } from "../../markers/our-columns";
import { readTime } from "../../reading/cells/time";
import { Fault, isFilled, textOf } from "../../reading/cells/values";
import { likeliestColumns } from "../../reading/columns/choose-columns";
import { cellsUnder } from "../../reading/columns/contents";
import { columnsOf } from "../../reading/columns/names";
import { pinColumns } from "../../reading/columns/pin-columns";
import { chooseTable } from "../../reading/find/choose-table";
import { NO_COLUMN, ROLES, type Role } from "../../reading/mapping";
import { headerAt, type Columns, type Layout, type ReadingSource } from "../../reading/reading";

// The release that wrote format 1 knew no schedules, footers or merged cells. Its runs must still verify, so this
// gives today's reader the cells as that release saw them, and the answers that make it take the same columns.

/** The headers that it knew. Where a table had several for a role, an earlier line won. Never change these. */
const WORDINGS: Partial<Record<Role, string[]>> = {
  id: ["slot (id|no|nr|num|number|identifier|ref|reference|code)|withdrawal (no|number)", "slot|id|identifier"],
  carrier: [
    "(current |faa )?(slot )?(holder|owner)( of record| carrier| airline)?( code| id)?|held by|holding (air )?(carrier|airline)( code)?",
    "(current )?(slot )?(holder|owner) name",
    "(air )?(carrier|airline)s?( code| id| iata| icao)?|(iata|icao) (carrier|airline)( code)?|cxr",
    "(air )?(carrier|airline) name",
    "(current |slot )?operator( code| name)?|operating (air )?(carrier|airline)( code)?|operated by|op (unique )?carrier",
  ],
  time: [
    "(slot |local )?time( local| lt| et| est| edt| hhmm)?|(slot |time )?(window|period)|time slot|half hour( window)?|slot time local",
    "(window |slot )?start( time)?|date ?(and )?time|hhmm|time of day",
    "(crs|sch|sched|scheduled)( dep| departure| arr| arrival)? time|sched|scheduled|std|sta",
    "(dep|departure|arr|arrival) time",
  ],
  pick: ["(step 2 |carrier |carrier s )?pick(s|ed)?( rank)?"],
  value: ["(slot )?value( usd)?", "worth|price"],
  direction: ["a d|arr dep|arr or dep|arrival (or )?departure|dep arr|direction", "type|operation|movement"],
  unused: ["(is )?(unused|vacant|unallocated)( flag| slot)?"],
  status: ["(slot )?status"],
  day: [
    "(flight |slot |operating |op |fl |dep |departure |arr |arrival |sched |scheduled |service |local )?date",
    "day|(weekly |op )?freq(uency)?( code)?|dow|week ?day|day of (the )?(week|operation)|doop|(effective |operating |op |week |slot )?days( operated| of (the )?(week|operation|ops|service))?",
  ],
  count: [
    "(total |number of |no of |num |daily |weekday |summer |winter )?slots( held)?|slot (count|total)|held|holdings?",
    "count|total|qty|quantity|flights",
  ],
};

const UTC = /(?<![a-z])(utc|gmt|zulu|z)(?![a-z])/;
const IGNORED = /\(.*?\)|\[.*?\]|(?<=slots.*)\b20\d\d\b|[^\p{L}\p{N}]/gu;

export function readAsFormat1({ workbook, mapping }: ReadingSource): ReadingSource {
  const seen = { ...workbook, sheets: workbook.sheets.map(asStored) };
  const table = chooseTable(seen, mapping, []);
  const answers = { ...mapping, keepFoot: true };
  if (table.shape === "grid") return { workbook: seen, mapping: answers };

  const ours = ownColumnNumbers(workbook, table.sheet);
  const mapped = ROLES.filter((role) => mapping.columns?.[role] !== undefined);
  const columns: Columns = Object.fromEntries(mapped.map((role) => [role, table.roles[role]?.[0].column]));
  const free = columnsOf(table).flatMap(({ column }) =>
    [...ours, ...Object.values(columns)].includes(column) ? [] : column,
  );
  for (const role of ROLES.filter((it) => !mapped.includes(it))) {
    const claims = free.flatMap((column) => {
      const rank = rankOf(role, headerAt(table, column));
      return rank < 0 || (role === "day" && !differs(table, column, textOf)) ? [] : { column, rank };
    });
    columns[role] = claims.sort((a, b) => a.rank - b.rank)[0]?.column;
  }

  // With no day chosen every row counted. A date that stood with the time came before any column of days.
  if (mapping.day === undefined) {
    columns.day = undefined;
    answers.columns = { ...mapping.columns, day: NO_COLUMN };
  } else if (!mapped.includes("day") && (columns.day === undefined || differs(table, columns.time, dateInTime))) {
    columns.day = likeliestColumns(table, mapping).day;
  } else
    answers.columns = {
      ...mapping.columns,
      day: columnsOf(table).find((it) => it.column === columns.day)?.name ?? NO_COLUMN,
    };
  if (columns.time !== undefined) dropLoneCarriers(table, columns);
  return { workbook: seen, mapping: pinColumns(seen, answers, columns) };
}

/** A header's rank as the role's, or -1. */
function rankOf(role: Role, header: string): number {
  const text = header.toLowerCase();
  const words = /^\W*(utc|gmt)\W*$/.test(text) ? "time" : text.replace(UTC, "").replace(IGNORED, "");
  const rank = WORDINGS[role]?.findIndex((line) => new RegExp(`^(${line.replaceAll(" ", "")})$`).test(words)) ?? -1;
  return rank >= 0 && UTC.test(text) ? rank + 10 : rank;
}

function differs({ sheet, headerRow }: Layout, column: number | undefined, of: (cell: Cell) => string): boolean {
  return column !== undefined && new Set(cellsUnder(sheet, headerRow, column).map(of).filter(Boolean)).size > 1;
}

function dateInTime(cell: Cell): string {
  const time = readTime(cell, true);
  return time instanceof Fault ? "" : textOf(time.date);
}

/** A copy of the sheet with nothing merged, in which every formula's saved result is believed. */
function asStored(sheet: Sheet): Sheet {
  const believed = (cell: Cell | undefined): Cell | undefined =>
    cell?.uncalculated ? { ...cell, uncalculated: undefined } : cell;
  return { ...sheet, merges: [], rows: sheet.rows.map((cells) => cells?.map(believed)) };
}

/** A row with a carrier, but no id and no time, was taken for a note. */
function dropLoneCarriers({ sheet, headerRow, lastRow }: Layout, { id, carrier, time }: Columns): void {
  for (const cells of sheet.rows.slice(headerRow + 1, lastRow + 1)) {
    const isLone = cells && [id, time].every((column) => column === undefined || !isFilled(cells[column]));
    if (isLone && carrier !== undefined) cells[carrier] = undefined;
  }
}
