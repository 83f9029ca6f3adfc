import { fromTo, keyOf, shareColumns, spansColumn } from "../../common";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import type { Answers } from "../../slot-list/answers";
import { hasWrittenTime, isGridHeader } from "../../slot-list/cells/grid-header";
import { isFilled, textOf } from "../../slot-list/cells/values";
import { columnNamed } from "../../slot-list/column-names";
import { repeatsHeader } from "../../slot-list/read/rows";
import { ROLES, TIME_ROLES, type Role } from "../../slot-list/roles";
import type { Candidate } from "./candidate";
import { meaningOfColumn } from "../../slot-list/column-meanings";
import { knownLayoutOf, meaningsOf, roleOf, squashed } from "../../slot-list/header-meanings";

/** A sheet to search, with the user's answers, and our own columns on it, which never take a role. */
export interface Search {
  sheet: Sheet;
  answers: Answers;
  ours: number[];
}

/** Every table on a sheet that could hold slots. Each runs to the next one under it, or to the end of the sheet. */
export function findTables(search: Search): Candidate[] {
  const { sheet, answers } = search;
  const found: Candidate[] = [];
  const named = new Set(Object.values(answers.columns ?? {}).map(keyOf));
  sheet.rows.forEach((cells, row) => {
    const isHeader =
      couldBeHeader(cells ?? []) || (named.size > 0 && cells?.some((cell) => named.has(keyOf(textOf(cell)))));
    const candidates = isHeader ? headersIn(search, row) : [];
    if (
      candidates.every(({ shape }) => shape !== "list") &&
      isGridHeader(cells ?? [], (first) => roleOf(first)?.role === "carrier")
    ) {
      candidates.splice(0, Infinity, { ...layoutAt({ ...search, answers: {} }, row), shape: "grid" });
    }
    for (const candidate of candidates) {
      const above = found.findLast((it) => shareColumns(it, candidate));
      if (above && !startsAnew(candidate, above)) continue;
      if (above) above.lastRow = row - 1;
      found.push({ ...candidate, isFirst: !above || ["partial", "grid"].includes(above.shape) });
    }
  });
  return found;
}

/** A word such as `Departure` may stand in every row, so it takes a second heading, or a carrier's or a time's. */
function couldBeHeader(cells: (Cell | undefined)[]): boolean {
  let headings = 0;
  for (const cell of cells) {
    if (meaningsOf(cell).length === 0) continue;
    const role = roleOf(cell)?.role;
    if (role === "carrier" || (role && TIME_ROLES.includes(role))) return true;
    headings++;
  }
  return headings > 1;
}

function hasTime({ roles }: Pick<Candidate, "roles">): boolean {
  return TIME_ROLES.some((role) => roles[role]);
}

/** A header that repeats is a page header, and a row of a table that merely resembles a header is one of its rows. */
function startsAnew(candidate: Candidate, above: Candidate): boolean {
  if (above.shape === "partial") return candidate.shape !== "partial";
  if (candidate.shape === "partial") return false;
  if (candidate.shape === "grid")
    return above.shape === "totals" && hasWrittenTime(above.sheet.rows[candidate.headerRow]);
  const { table } = above;
  if (table && candidate.headerRow <= table.area.bottom) return false;
  const { carrier, time, departureTime, arrivalTime, count } = above.roles;
  const telling = [carrier, time ?? departureTime ?? arrivalTime, count].flatMap((claims) => claims?.[0].column ?? []);
  return !!candidate.table || !repeatsHeader(above, telling, candidate.headerRow);
}

function headersIn(search: Search, row: number): Candidate[] {
  return spansOf(search.sheet, row)
    .map((span) => layoutAt(search, row, span))
    .filter((it) => it.right > it.left && (Object.keys(it.roles).length >= 2 || it.roles.carrier || hasTime(it)));
}

function shapeOf(layout: Omit<Candidate, "shape">): Candidate["shape"] {
  const { roles, sheet, headerRow, left, right } = layout;
  if (roles.carrier && hasTime(layout)) return "list";
  if (roles.carrier && (roles.count || (roles.arrivalCount && roles.departureCount)) && !roles.id) return "totals";
  const below = sheet.rows[headerRow + 1]?.slice(left + 1, right + 1).filter(isFilled) ?? [];
  const hasCounts = below.length > 0 && below.every((cell) => /^(\d+|-)$/.test(textOf(cell)));
  return TIME_ROLES.some((role) => roles[role]?.[0].column === left) && !roles.id && !roles.count && hasCounts
    ? "grid"
    : "partial";
}

type Span = { left: number; right: number };

/**
 * The tables whose headers share a row. An Excel table stands alone. Other blocks of cells are joined across empty
 * columns when they add to it, and part ways when they repeat a header, are a table in themselves,
 * or would take a role though they stop short, like a lookup table.
 */
export function spansOf(sheet: Sheet, row: number): Span[] {
  const cells = sheet.rows[row] ?? [];
  const tables = sheet.tables.filter(({ area, hasHeader }) => hasHeader && area.top === row).map(({ area }) => area);
  const inUse = (column: number): boolean =>
    !tables.some((area) => spansColumn(area, column)) &&
    (isFilled(cells[column]) || (column < cells.length && isFilled(sheet.rows[row + 1]?.[column])));
  const depth = (column: number): number => {
    let below = row + 1;
    while (isFilled(sheet.rows[below]?.[column]) && below < row + 1000) below++;
    return below;
  };

  const spans: (Span & { claims: string[] })[] = [];
  for (let left = 0; left < cells.length; left++) {
    if (!inUse(left)) continue;
    let right = left;
    while (inUse(right + 1)) right++;
    const found = cells.slice(left, right + 1).flatMap((cell) => roleOf(cell) ?? []);
    const has = (role: Role): boolean => found.some((it) => it.role === role);
    const claims = found.map(({ role, rank }) => `${role} ${rank}`);
    const last = spans.at(-1);
    const isApart =
      !last?.claims.length ||
      claims.length === 0 ||
      claims.some((claim) => last.claims.includes(claim)) ||
      (found.some(({ role }) => last.claims.some((claim) => claim.startsWith(`${role} `))) &&
        depth(left) < depth(last.left)) ||
      (has("carrier") &&
        (TIME_ROLES.some(has) || has("count")) &&
        last.claims.some((claim) => claim.startsWith("carrier"))) ||
      tables.some((area) => last.right < area.left && area.left < left);
    if (isApart) spans.push({ left, right, claims });
    else Object.assign(last, { right, claims: [...last.claims, ...claims] });
    left = right;
  }
  return [...tables, ...spans].map(({ left, right }) => ({ left, right }));
}

/** The table with its header in this row: within `span`, or else the whole row. */
export function layoutAt({ sheet, answers, ours }: Search, headerRow: number, span?: Span): Candidate {
  const cells = sheet.rows[headerRow] ?? [];
  const { left = Math.max(0, cells.findIndex(isFilled)), right = cells.findLastIndex(isFilled) } = span ?? {};
  const columns = fromTo(left, right).filter((column) => !ours.includes(column));
  const table = sheet.tables.find(({ area, hasHeader }) => hasHeader && area.top === headerRow && area.left === left);
  const place = { sheet, headerRow, lastRow: sheet.rows.length - 1, isFirst: true, left, right, table };
  const chosen = ROLES.flatMap((role) => {
    const name = answers.columns?.[role];
    return name === undefined ? [] : [{ role, column: columnNamed(place, name, columns) }];
  });

  const rolesOfLayout = knownLayoutOf(columns.map((column) => cells[column]))?.roles;
  const roles: Candidate["roles"] = {};
  for (const column of columns) {
    const known = Object.entries(rolesOfLayout ?? {}).find(
      ([header]) => header === squashed(textOf(cells[column])),
    )?.[1];
    const claim = known ? { role: known, rank: -1 } : meaningOfColumn(sheet, headerRow, column);
    if (!claim || chosen.some((it) => it.column === column || it.role === claim.role)) continue;
    (roles[claim.role] ??= []).push({ column, rank: claim.rank });
  }
  for (const claims of Object.values(roles)) claims.sort((a, b) => a.rank - b.rank);
  for (const { role, column } of chosen) if (column !== undefined) roles[role] = [{ column, rank: 0 }];
  return { ...place, roles, shape: shapeOf({ ...place, roles }) };
}
