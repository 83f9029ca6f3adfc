// Cells that say that their row does not count.
import { groupBy, keyOf, listOf, plural } from "../../common";
import { quoted, readStatus, textOf } from "../cells/values";
import { conditionsOf, onlyChoices } from "../read/only";
import { statusMark } from "../status-marks";
import { CELL_WORDS } from "../vocabulary/words";
import type { Check } from "./context";
import { rowFindings } from "./doubt";

/** Whether a status says that its carrier does not have the slot. */
export function isExcludingStatus(status: string): boolean {
  return CELL_WORDS.gone.test(status) || CELL_WORDS.notGranted.test(status);
}

/** A status that every row has, such as `Final`, sets no row apart. Nor does one that the user has chosen rows by. */
export const unknownStatuses: Check = ({ table, rows }) => {
  const { columns, answers } = table;
  if (columns.status === undefined) return [];
  const isChosen = conditionsOf(table).some(({ column }) => column === columns.status);
  const byStatus = groupBy(rows, ({ at }) => keyOf(textOf(at(columns.status))));
  const isInDoubt = (status: string): boolean => {
    const mark = statusMark(answers, status);
    if (mark === "left out") return true;
    const isUnknown = mark !== "unused" && !readStatus({ value: status });
    return isUnknown && !isChosen && (byStatus.size > 1 || CELL_WORDS.gone.test(status));
  };
  const doubted = [...byStatus].filter(([status]) => isInDoubt(status));
  const isExcluding = (status: string): boolean =>
    isExcludingStatus(status) || statusMark(answers, status) === "left out";
  const excluding = doubted.flatMap(([status, own]) => (isExcluding(status) ? quoted(own[0].at(columns.status)) : []));
  const hasNeutral = excluding.length < doubted.length;
  const rowsThatMayBeHeld = [...byStatus].flatMap(([status, own]) =>
    isExcluding(status) || statusMark(answers, status) === "unused" ? [] : own,
  );
  return {
    code: "status-unknown",
    column: columns.status,
    text: "A slot with such a status would count as held. Write Unused for a slot that nobody holds.",
    findings: doubted.map(([status, own]) => ({
      key: status,
      rows: own.map(({ row }) => row),
      shown: `${quoted(own[0].at(columns.status))} is in ${plural(own.length, "row")}`,
      isNeutral: !isExcluding(status),
    })),
    accept: "Count them as held",
    reject: hasNeutral && excluding.length > 0 ? `Leave out only ${listOf(excluding)}` : "Leave those rows out",
    others: doubted.some(([status]) => !CELL_WORDS.gone.test(status))
      ? onlyChoices(table, rowsThatMayBeHeld, columns.status)
      : [],
  };
};

/** Whether a note says that its row is gone, or that it holds only at certain times. */
export function isExcludingNote(text: string): boolean {
  return CELL_WORDS.gone.test(text) || (/\b(only|except)\b/i.test(text) && CELL_WORDS.when.test(text));
}

export const notesThatExclude: Check = ({ table, rows, spareColumns }) => {
  const searched = spareColumns.filter(({ isDeclined }) => !isDeclined);
  const noted = rows.flatMap((row) => {
    const spare = searched.find(
      ({ column }) => typeof row.at(column)?.value === "string" && isExcludingNote(textOf(row.at(column))),
    );
    return spare ? { ...row, spare } : [];
  });
  const names = [...new Set(noted.map(({ spare }) => `"${spare.name}"`))];
  return {
    code: "column-unused",
    column: noted[0]?.spare.column,
    text: `${listOf(names)} ${names.length > 1 ? "are not used, but look" : "is not used, but looks"} like a reason not to count some rows.`,
    findings: rowFindings(table, noted, ({ row, at, spare }) => `row ${row + 1} says ${quoted(at(spare.column))}`),
    accept: "Count every row",
    reject: "Leave those rows out",
  };
};
