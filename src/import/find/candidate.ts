import { listOf } from "../../common";
import { CELLS_PROFILED, cellsUnder, holdsWrittenTimes, KINDS_FOR_ROLE, kindsOf } from "../../slot-list/column-kinds";
import { columnsOf } from "../../slot-list/column-names";
import type { Choice, Question } from "../../slot-list/questions";
import { headerProblem, type Layout } from "../../slot-list/reading";
import { flagOf, TIME_ROLES, type Role } from "../../slot-list/roles";

/** The shapes of table, the most wanted first. A `partial` table has a header that we know only in part. */
export const SHAPES = ["list", "grid", "totals", "partial"] as const;

/** A column that could have a role. A lower rank is a better claim. */
export interface Claim {
  column: number;
  rank: number;
}

/** A table that could hold the slots. */
export interface Candidate extends Layout {
  shape: (typeof SHAPES)[number];
  /** For each role the columns that could have it, the likeliest first. */
  roles: Partial<Record<Role, Claim[]>>;
}

/** The columns that claim no role. */
export function spareColumns(layout: Candidate): number[] {
  const claimed = new Set(Object.values(layout.roles).flatMap((claims) => claims.map(({ column }) => column)));
  return columnsOf(layout).flatMap(({ column }) => (claimed.has(column) ? [] : column));
}

/** Of these columns, those whose cells are of the kind that best suits a role. */
export function suitableColumns({ sheet, headerRow }: Layout, role: Role, among: number[]): number[] {
  const profiles = among.map((column) => {
    const cells = cellsUnder(sheet, headerRow, column, CELLS_PROFILED);
    return { column, cells, kinds: kindsOf(cells) };
  });
  // A column of bare numbers may pass for times, but not beside columns that are written as times.
  const written = TIME_ROLES.includes(role) ? profiles.filter(({ cells }) => holdsWrittenTimes(cells)) : [];
  const ofKind = KINDS_FOR_ROLE[role].map((kind) => profiles.filter(({ kinds }) => kinds.includes(kind)));
  return ([written, ...ofKind].find((some) => some.length > 0) ?? []).map(({ column }) => column);
}

/** Asks which of these columns has the role. */
export function whichColumn(
  layout: Candidate,
  role: Role,
  among: number[],
  text: string,
  more: Choice[] = [],
): Question {
  const options = [...new Set(among)].map((column) => columnsOf(layout)[column - layout.left]);
  const choices = options.map(({ name, label }) => ({ label, answers: { columns: { [role]: name } } }));
  const list = options.length > 0 ? ` Choose among ${listOf(options.map(({ label }) => label))}.` : "";
  const problem = headerProblem(layout, among[0] ?? layout.left, "which-column", text + list);
  const orTotals = role === "time" && !layout.roles.time ? ", or for totals --count-column HEADER" : "";
  const flag = `${flagOf(role)} HEADER${role === "id" ? " or --make-ids" : orTotals}`;
  return { ...problem, flag, choices: [...choices, ...more], topic: role };
}
