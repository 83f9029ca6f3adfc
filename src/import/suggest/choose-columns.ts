import { mapValues, sortedUnique } from "../../common";
import type { Answers } from "../../slot-list/answers";
import { looksLikeTime } from "../../slot-list/cells/time";
import { columnsOf, nameOfColumn } from "../../slot-list/column-names";
import { ask, Questions, type Notice, type Question } from "../../slot-list/questions";
import { headerProblem, timeColumns, type Columns, type Layout } from "../../slot-list/reading";
import { flagOf, NO_COLUMN, ROLE_NOUNS, ROLES, TIME_ROLES, type Role } from "../../slot-list/roles";
import { spareColumns, suitableColumns, whichColumn, type Candidate, type Claim } from "../find/candidate";
import { WHAT_WE_TAKE } from "../find/choose-table";
import { roleOf } from "../../slot-list/header-meanings";
import { settleRoles } from "./settle-roles";
import { questionOnTimesOfRoute } from "./times-of-route";

/** A table that has two equal claims to one of these cannot be read without asking. */
const DECISIVE: Role[] = ["id", "carrier", ...TIME_ROLES, "pick", "unused", "status", "count"];

/** The likeliest column for each role, with nothing asked. */
export function likeliestColumns(layout: Candidate, answers: Answers): Columns {
  return mapValues(settleRoles(layout, answers), (claims) => claims![0].column);
}

/** One column for each role that the table has. Says where it preferred one to another, and asks where it cannot. */
export function chooseColumns(layout: Candidate, answers: Answers, notices: Notice[]): Columns {
  refuseSlotAsHeader(layout);
  const roles = settleRoles(layout, answers);
  const questions = ROLES.flatMap((role) => questionOnRole(layout, answers, roles, role) ?? []);
  if (questions.length > 0) throw new Questions(questions);
  const columns: Columns = mapValues(roles, (claims) => claims![0].column);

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

function questionOnRole(
  layout: Candidate,
  answers: Answers,
  roles: Candidate["roles"],
  role: Role,
): Question | undefined {
  const [first, second] = roles[role] ?? [];
  const [answered, noun] = [answers.columns?.[role], ROLE_NOUNS[role]];
  if (!layout.roles[role] && answered !== undefined && answered !== NO_COLUMN) {
    const all = suitableColumns(
      layout,
      role,
      columnsOf(layout).map(({ column }) => column),
    );
    return whichColumn(layout, role, all, `The header has no column "${answered}" for the ${noun}.`);
  }
  if (DECISIVE.includes(role) && second && second.rank === first.rank) {
    const rivals = sortedUnique(roles[role]!.map(({ column }) => column));
    return whichColumn(layout, role, rivals, `More than one column could be the ${noun}.`);
  }
  const ofPair = role === "time" ? questionOnTimesOfRoute(layout, answers, roles) : undefined;
  const lacksTime = layout.shape !== "totals" && !TIME_ROLES.some((time) => roles[time]);
  if (ofPair || !(role === "carrier" ? !first : role === "time" && lacksTime)) return ofPair;

  // A column headed Slot may hold the slots' times.
  const spare = sortedUnique([
    ...spareColumns(layout),
    ...(role === "time" ? (roles.id ?? []) : []).map(({ column }) => column),
  ]);
  const whatWeTake = role === "carrier" && Object.keys(layout.roles).length === 0 ? ` ${WHAT_WE_TAKE}` : "";
  const text = `No column is headed as the ${noun}. Add one, or say which it is.${whatWeTake}`;
  return whichColumn(layout, role, suitableColumns(layout, role, spare), text);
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
  const isHeader = time
    ? !looksLikeTime(cells[time[0].column])
    : cells.some((cell) => roleOf(cell)?.role === "carrier");
  if (isHeader || !cells.some(looksLikeTime)) return;
  const text = "This row looks like a slot, not a header. Put a row with Slot ID, Carrier and Time above the slots.";
  throw ask(headerProblem(layout, layout.left, "no-header", text), "--header CELL if there is one already");
}
