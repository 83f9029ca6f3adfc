import { listOf, sortedUnique } from "../../common";
import { columnsOf } from "../column-names";
import { ask, type Choice, type Questions } from "../questions";
import { headerProblem, type Layout } from "../reading";
import { flagOf, type Role } from "../roles";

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

/** Asks which of these columns has the role. */
export function whichColumn(
  layout: Candidate,
  role: Role,
  among: number[],
  text: string,
  more: Choice[] = [],
): Questions {
  const options = sortedUnique(among).map((column) => columnsOf(layout)[column - layout.left]);
  const choices = options.map(({ name, label }) => ({ label, answers: { columns: { [role]: name } } }));
  const list = options.length > 0 ? ` Choose among ${listOf(options.map(({ label }) => label))}.` : "";
  const problem = headerProblem(layout, among[0] ?? layout.left, "which-column", text + list);
  const orTotals = role === "time" && !layout.roles.time ? ", or for totals --count-column HEADER" : "";
  return ask(problem, `${flagOf(role)} HEADER${more.length > 0 ? " or --make-ids" : orTotals}`, [...choices, ...more]);
}
