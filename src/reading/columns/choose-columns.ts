import { looksLikeTime } from "../cells/time";
import { columnsOf, nameOfColumn, spareColumns, whichColumn } from "./names";
import type { TableContext } from "../context";
import { flagOf, NO_COLUMN, ROLE_NOUNS, ROLES, TIME_ROLES, type Mapping, type Role } from "../mapping";
import {
  headerAt,
  headerProblem,
  Question,
  timeColumns,
  type Claim,
  type Columns,
  type Layout,
  type Notice,
} from "../reading";
import { WHAT_WE_TAKE } from "../find/choose-table";
import { isActual, isUtc } from "./headers";
import { settleRoles } from "./settle-roles";

/** A table that has two equal claims to one of these cannot be read without asking. */
const DECISIVE: Role[] = ["id", "carrier", ...TIME_ROLES, "pick", "unused", "status", "count"];

/** The likeliest column for each role, with nothing asked. */
export function likeliestColumns(layout: Layout, mapping: Mapping): Columns {
  return Object.fromEntries(Object.entries(settleRoles(layout, mapping)).map(([role, [{ column }]]) => [role, column]));
}

/** One column for each role that the table has. Says where it preferred one to another, and asks where it cannot. */
export function chooseColumns({ layout, mapping, notices }: TableContext, required: Role[]): Columns {
  refuseSlotAsHeader(layout);
  const roles = settleRoles(layout, mapping);
  const columns: Columns = {};
  for (const role of ROLES) {
    const [first, second] = roles[role] ?? [];
    const mapped = mapping.columns?.[role];
    const noun = ROLE_NOUNS[role];
    if (!layout.roles[role] && mapped !== undefined && mapped !== NO_COLUMN) {
      const all = columnsOf(layout).map(({ column }) => column);
      throw whichColumn(layout, role, all, `The header has no column "${mapped}" for the ${noun}.`);
    }
    if (required.includes(role) && !(role === "time" ? TIME_ROLES : [role]).some((it) => roles[it])) {
      const others = [...spareColumns(layout), ...(role === "time" ? (roles.id ?? []) : []).map((it) => it.column)];
      const whatWeTake = Object.keys(layout.roles).length === 0 ? ` ${WHAT_WE_TAKE}` : "";
      const text = `No column is headed as the ${noun}. Add one, or say which it is.${whatWeTake}`;
      throw whichColumn(layout, role, others, text);
    }
    if (!first) continue;
    columns[role] = first.column;
    if (!second || !DECISIVE.includes(role)) continue;
    if (second.rank === first.rank) {
      const tied = roles[role]!.map(({ column }) => column);
      throw whichColumn(layout, role, tied, `More than one column could be the ${noun}.`);
    }
    notices.push(preference(layout, role, roles[role]!));
  }

  for (const column of timeColumns(columns)) {
    const header = headerAt(layout, column);
    const utc = "The times are headed UTC, and are used as they stand. The rule's hours are local: convert them first.";
    const actual =
      "These seem to be actual or estimated times. A slot goes by the scheduled time: use that if you have it.";
    if (isUtc(header)) notices.push(headerProblem(layout, column, "utc", utc));
    if (isActual(header)) notices.push(headerProblem(layout, column, "actual-times", actual));
  }
  // A flight's time that gave way to the slot's own, or the other way round, is named as any rival is.
  const [taken] = timeColumns(columns);
  const passedOver = TIME_ROLES.flatMap((role) =>
    roles[role] || mapping.columns?.time ? [] : (layout.roles[role] ?? []),
  );
  if (passedOver.length > 0) notices.push(preference(layout, "time", [{ column: taken, rank: 0 }, ...passedOver]));
  return columns;
}

/** Says which column was taken, and offers the others. */
function preference(layout: Layout, role: Role, claims: Claim[]): Notice {
  const [taken, ...others] = claims.map(({ column }) => nameOfColumn(layout, column));
  const reason =
    role === "carrier" ? " This decides whose base a slot counts for: it should be the slot's holder." : "";
  const text = `The ${ROLE_NOUNS[role]} is taken from "${taken}", not "${others.slice(0, 5).join('" or "')}".`;
  const notice = headerProblem(layout, claims[0].column, "column-preferred", text + reason);
  // Nobody should be invited to take an actual time, or one in UTC.
  if (TIME_ROLES.includes(role)) return notice;
  return {
    ...notice,
    flag: `${flagOf(role)} "${others[0]}" for the other`,
    choices: others.map((name) => ({ label: `Take ${name}`, mapping: { columns: { [role]: name } } })),
  };
}

function refuseSlotAsHeader(layout: Layout): void {
  const cells = layout.sheet.rows[layout.headerRow] ?? [];
  const time = TIME_ROLES.map((role) => layout.roles[role]).find(Boolean);
  if (!cells.some(looksLikeTime) || (time && !looksLikeTime(cells[time[0].column]))) return;
  const text = "This row looks like a slot, not a header. Put a row with Slot ID, Carrier and Time above the slots.";
  throw new Question(headerProblem(layout, layout.left, "no-header", text), "--header CELL if there is one already");
}
