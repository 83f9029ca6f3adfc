import { mapValues } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import type { Answers } from "../../answers";
import { looksLikeTime } from "../../cells/time";
import { columnNamed, columnsOf, nameOfColumn } from "../../column-names";
import { ask, type Notice } from "../../questions";
import { headerAt, headerProblem, timeColumns, type Columns, type Layout } from "../../reading";
import type { KnownRecipe } from "../../recipe";
import { flagOf, NO_COLUMN, ROLE_NOUNS, ROLES, TIME_ROLES, type Role } from "../../roles";
import { spareColumns, whichColumn, type Candidate, type Claim } from "../candidate";
import { WHAT_WE_TAKE } from "../find/choose-table";
import { wordsOf } from "./headers";
import { settleRoles } from "./settle-roles";

/** A table that has two equal claims to one of these cannot be read without asking. */
const DECISIVE: Role[] = ["id", "carrier", ...TIME_ROLES, "pick", "unused", "status", "count"];

/** What a user may add to a table after it was read. A new column takes no other role unasked. */
const ADDED_LATER: Role[] = ["pick", "value", "direction", "unused", "status", "flight"];

const FLIGHT =
  /^((op|oper|operating|mkt|marketing) )?(carrier )?(flight|flt|fl)( ?(no|nr|num|number|name|id|code))?( reporting airline)?$|^call ?sign$/;
const AM_OR_PM = /^(a ?m (or )?p ?m|ampm|meridiem)$/;

/** The likeliest column for each role, with nothing asked. */
export function likeliestColumns(layout: Candidate, answers: Answers): Columns {
  const columns: Columns = mapValues(settleRoles(layout, answers), (claims) => claims![0].column);
  for (const [role, header] of [
    ["flight", FLIGHT],
    ["amPm", AM_OR_PM],
  ] as const) {
    const column = spareColumns(layout).find((it) => header.test(wordsOf(headerAt(layout, it))));
    if (answers.columns?.[role] === undefined && column !== undefined) columns[role] = column;
  }
  return columns;
}

/** One column for each role that the table has. Says where it preferred one to another, and asks where it cannot. */
export function chooseColumns(layout: Candidate, known: KnownRecipe, notices: Notice[]): Columns {
  const { answers } = known;
  refuseSlotAsHeader(layout);
  const roles = settleRoles(layout, answers);
  const kept = keptColumns(layout, known);
  if (!kept) askAboutColumns(layout, answers, roles);
  const columns = kept ?? likeliestColumns(layout, answers);

  for (const role of DECISIVE.filter((it) => columns[it] !== undefined)) {
    const others = (roles[role] ?? []).filter(({ column }) => column !== columns[role]);
    if (others.length > 0) notices.push(preference(layout, role, columns[role]!, others));
  }
  // A flight's time that gave way to the slot's own, or the other way round, is named as any rival is.
  const passedOver = TIME_ROLES.flatMap((role) =>
    roles[role] || answers.columns?.time ? [] : (layout.roles[role] ?? []),
  );
  if (passedOver.length > 0) notices.push(preference(layout, "time", timeColumns(columns)[0], passedOver));
  return columns;
}

/** The columns of the last recipe, if the table still has them all, with any that the user has added since. */
function keptColumns(layout: Candidate, { columns: names, headers, answers }: KnownRecipe): Columns | undefined {
  const kept: Columns = mapValues(names ?? {}, (name) => columnNamed(layout, name!));
  if (kept.carrier === undefined || Object.values(kept).some((column) => column === undefined)) return undefined;
  const likeliest = likeliestColumns(layout, answers);
  const isNew = (column: number | undefined): boolean =>
    column !== undefined && !!headers && !headers.some((it) => sameName(it, headerAt(layout, column)));
  for (const role of ADDED_LATER) if (isNew(likeliest[role])) kept[role] ??= likeliest[role];
  return kept;
}

function askAboutColumns(layout: Candidate, answers: Answers, roles: Candidate["roles"]): void {
  const required: Role[] = layout.shape === "totals" ? ["carrier"] : ["carrier", "time"];
  for (const role of ROLES) {
    const [first, second] = roles[role] ?? [];
    const [answered, noun] = [answers.columns?.[role], ROLE_NOUNS[role]];
    if (!layout.roles[role] && answered !== undefined && answered !== NO_COLUMN) {
      const all = columnsOf(layout).map(({ column }) => column);
      throw whichColumn(layout, role, all, `The header has no column "${answered}" for the ${noun}.`);
    }
    if (required.includes(role) && !(role === "time" ? TIME_ROLES : [role]).some((it) => roles[it])) {
      const others = [...spareColumns(layout), ...(role === "time" ? (roles.id ?? []) : []).map((it) => it.column)];
      const whatWeTake = Object.keys(layout.roles).length === 0 ? ` ${WHAT_WE_TAKE}` : "";
      throw whichColumn(
        layout,
        role,
        others,
        `No column is headed as the ${noun}. Add one, or say which it is.${whatWeTake}`,
      );
    }
    if (DECISIVE.includes(role) && second && second.rank === first.rank) {
      throw whichColumn(
        layout,
        role,
        roles[role]!.map(({ column }) => column),
        `More than one column could be the ${noun}.`,
      );
    }
  }
}

/** Says which column was taken, and offers the others. */
function preference(layout: Layout, role: Role, chosen: number, rivals: Claim[]): Notice {
  const [taken, ...others] = [chosen, ...rivals.map(({ column }) => column)].map((it) => nameOfColumn(layout, it));
  const reason =
    role === "carrier" ? " This decides whose base a slot counts for: it should be the slot's holder." : "";
  const text = `The ${ROLE_NOUNS[role]} is taken from "${taken}", not "${others.slice(0, 5).join('" or "')}".`;
  const notice = headerProblem(layout, chosen, "column-preferred", text + reason);
  // Nobody should be invited to take an actual time, or one in UTC.
  if (TIME_ROLES.includes(role)) return { ...notice, isRoutine: true };
  return {
    ...notice,
    flag: `${flagOf(role)} "${others[0]}" for the other`,
    choices: others.map((name) => ({ label: `Take ${name}`, answers: { columns: { [role]: name } } })),
  };
}

function refuseSlotAsHeader(layout: Candidate): void {
  const cells = layout.sheet.rows[layout.headerRow] ?? [];
  const time = TIME_ROLES.map((role) => layout.roles[role]).find(Boolean);
  if (!cells.some(looksLikeTime) || (time && !looksLikeTime(cells[time[0].column]))) return;
  const text = "This row looks like a slot, not a header. Put a row with Slot ID, Carrier and Time above the slots.";
  throw ask(headerProblem(layout, layout.left, "no-header", text), "--header CELL if there is one already");
}
