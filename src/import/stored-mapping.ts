// A stored mapping is used as it is. Where the table's columns have changed since, the user is asked, and nothing is guessed.
import { keyOf, listOf, mapValues } from "../common";
import type { Decisions } from "../slot-list/checks/doubt";
import { columnNamed, nameOfColumn } from "../slot-list/column-names";
import type { Mapping } from "../slot-list/mapping";
import { Questions, type Choice, type Question } from "../slot-list/questions";
import { headerAt } from "../slot-list/reading";
import { NO_COLUMN, ROLE_NOUNS, ROLES, TIME_ROLES, type Role } from "../slot-list/roles";
import { spareColumns, suitableColumns, whichColumn } from "./find/candidate";
import { suggestMapping, type FoundTable } from "./map-table";
import { likeliestColumns } from "./suggest/choose-columns";
import { suggestWeekColumns } from "./suggest/week-columns";

type MappedTable = FoundTable & Required<Pick<FoundTable, "stored">>;

/** A table that has kept none of the columns that say who holds a slot and when is another table. */
export function isReplaced({ layout, stored }: MappedTable): boolean {
  const essential = (["carrier", "count", ...TIME_ROLES] as Role[]).flatMap((role) => stored.columns[role] ?? []);
  const isGrid = essential.length === 0;
  return isGrid ? layout.shape !== "grid" : essential.every((name) => columnNamed(layout, name) === undefined);
}

/** The stored mapping, with the columns that the user has answered for or accepted since. */
export function continuedMapping(found: MappedTable, decisions: Decisions): Mapping {
  const { layout, answers, header, stored, hasNewAnswers } = found;
  askIfAny(ROLES.flatMap((role) => questionOnGoneColumn(found, role)));
  if (stored.columns.carrier === undefined) return { ...stored, answers, ...header, weekColumns: [] };

  const isNew = (name: string): boolean =>
    !!stored.headers &&
    !stored.headers.some((old) => keyOf(old) === keyOf(headerAt(layout, columnNamed(layout, name)!)));
  const isMigrated = stored.isMigrated && !hasNewAnswers;
  const suggested = isMigrated ? suggestedUnasked(found) : suggestMapping(found);
  const isUnseen = (name: string): boolean => isNew(name) || (!hasNewAnswers && !isMigrated);

  const newRoles = ROLES.filter((role) => {
    const name = suggested.columns[role];
    const isAnswered = answers.columns?.[role] !== undefined;
    return name !== undefined && !isAnswered && isUnseen(name) && !isSameColumn(found, name, stored.columns[role]);
  });
  const rivals = newRoles.filter((role) => role === "id" || stored.columns[role] !== undefined);
  askIfAny(rivals.map((role) => questionOnRival(found, role, suggested.columns[role]!)));
  const taken = newRoles.filter((role) => takesNewColumn(found, decisions, role, suggested.columns[role]!));

  const storedWeek = stored.weekColumns ?? suggested.weekColumns;
  const week = suggested.weekColumns.map(({ name }) => name);
  const hasOtherWeek =
    `${week}` !== `${storedWeek.map(({ name }) => name)}` &&
    (week.some(isUnseen) || storedWeek.some(({ name }) => columnNamed(layout, name) === undefined));
  if (hasOtherWeek) askAboutWeek(decisions, week);

  if (hasNewAnswers || (!isMigrated && taken.length > 0)) return { ...suggested, excludedRows: stored.excludedRows };
  const columns = { ...stored.columns, ...Object.fromEntries(taken.map((role) => [role, suggested.columns[role]])) };
  return { ...stored, answers, ...header, columns, weekColumns: hasOtherWeek ? suggested.weekColumns : storedWeek };
}

function suggestedUnasked({ layout, answers, header }: FoundTable): Mapping {
  const columns = mapValues(likeliestColumns(layout, answers), (column) => nameOfColumn(layout, column!));
  return { answers, ...header, columns, weekColumns: suggestWeekColumns(layout, answers) };
}

function isSameColumn({ layout }: FoundTable, one: string, other: string | undefined): boolean {
  return other !== undefined && columnNamed(layout, one) === columnNamed(layout, other);
}

function askIfAny(questions: Question[]): void {
  if (questions.length > 0) throw new Questions(questions);
}

const withoutRole = (role: Role, label: string): Choice => ({ label, answers: { columns: { [role]: NO_COLUMN } } });

function questionOnGoneColumn({ layout, userColumns, answers, stored }: MappedTable, role: Role): Question[] {
  const [name, answered] = [stored.columns[role], answers.columns?.[role]];
  const isAnswered = answered !== undefined && answered !== stored.answers.columns?.[role];
  const isOtherTime =
    TIME_ROLES.includes(role) && TIME_ROLES.some((time) => answers.columns?.[time] !== stored.answers.columns?.[time]);
  if (name === undefined || isAnswered || isOtherTime || columnNamed(layout, name) !== undefined) return [];
  const isNew = (column: number): boolean =>
    !stored.headers?.some((old) => keyOf(old) === keyOf(headerAt(layout, column)));
  const claimed = Object.values(layout.roles).flatMap((claims) => claims.map(({ column }) => column));
  const isUsers = (column: number): boolean => userColumns.includes(column);
  const spare = spareColumns(layout).filter(isUsers);
  const renamed = [...claimed.filter(isUsers), ...spare].filter(isNew);
  const among = suitableColumns(layout, role, renamed.length > 0 ? renamed : spare);
  const isNeeded = role === "carrier" || role === "time";
  const text = `The column "${name}", which held the ${ROLE_NOUNS[role]}, is gone. Put it back, or say which column holds that now.`;
  const none = withoutRole(role, role === "id" ? "Make ids" : "No column does");
  return [whichColumn(layout, role, among, text, isNeeded ? [] : [none])];
}

function questionOnRival({ layout, stored }: MappedTable, role: Role, name: string): Question {
  const old = stored.columns[role];
  const text = `"${name}" could now be the ${ROLE_NOUNS[role]}, which ${old ? `has been taken from "${old}"` : "we have made"} so far.`;
  const question = whichColumn(
    layout,
    role,
    [old ?? [], name].flat().map((one) => columnNamed(layout, one)!),
    text,
  );
  return old
    ? question
    : { ...question, choices: [withoutRole(role, "Keep the ids that were made"), ...question.choices] };
}

/** While it is in question, the column is read as a first reading would have it. */
function takesNewColumn({ layout }: FoundTable, decisions: Decisions, role: Role, name: string): boolean {
  const [{ decision }] = decisions.decide({
    code: "new-column",
    column: columnNamed(layout, name),
    text: `"${name}" was not used when the table was last read, and looks like the ${ROLE_NOUNS[role]}.`,
    findings: [{ key: `${role} ${name}`, rows: [], shown: "" }],
    accept: "Use it",
    others: [withoutRole(role, "Do not use it")],
    isLikelyRight: true,
    isForOnce: true,
  });
  return decision !== "seen";
}

function askAboutWeek(decisions: Decisions, names: string[]): void {
  const now = names.length > 0 ? `They now seem to be ${listOf(names)}.` : "There seem to be none now.";
  decisions.decide({
    code: "new-column",
    text: `The columns that mark the days of the week have changed. ${now}`,
    findings: [{ key: `week ${names}`, rows: [], shown: "" }],
    accept: "Read the table as it is now",
    isForOnce: true,
  });
}
