import * as v from "valibot";
import { orProblems, withoutUndefined } from "../../common";
import { ownColumnsOn } from "../../markers/our-columns";
import { mergeAnswers } from "../../slot-list/answers";
import { nameOfColumn } from "../../slot-list/column-names";
import { isTime } from "../../slot-list/column-kinds";
import { chooseTable } from "../../import/find/choose-table";
import type { KnownMapping } from "../../slot-list/mapping";
import { NO_COLUMN, TIME_ROLES, type Role } from "../../slot-list/roles";
import type { Cell, Sheet, Workbook } from "../../spreadsheet/cells";
import { upgradeScenarios } from "./format-1-scenarios";
import type { OlderFormat } from "./older-format";

const WithForms = v.looseObject({ checklist: v.object({ answered: v.array(v.string()) }) });

export const FORMAT_1: OlderFormat = {
  version: 1,
  upgradeState: ({ run, since, ...rest }) => ({
    ...rest,
    lastRun: run && { format: 1, settings: run, mapping: rest.mapping },
    savedSettings: since,
    scenarios: upgradeScenarios(rest.scenarios, run, since),
    recordedPicks: v.is(WithForms, rest)
      ? rest.checklist.answered.map((carrier) => ({ carrier, source: "unchecked form" }))
      : undefined,
  }),
  mappings,
  cellsAsSeen: (workbook) => ({ ...workbook, sheets: workbook.sheets.map((sheet) => asStored(workbook, sheet)) }),
  sheets: {
    years: () => undefined,
    // It ended with the column of dates or, without an effective date, just before it.
    limited: (next) => {
      const dates = next.rows[next.headerRow!].findIndex((cell) => cell?.value === "Reverts on");
      const columns = next.rows[next.headerRow! + 1][dates] ? dates + 1 : dates;
      return { ...next, rows: next.rows.map((row) => row.slice(0, columns)) };
    },
  },
};

/** Its release knew no schedules or footers: each row was one slot, by one column of carriers and one of times. */
function mappings(workbook: Workbook, known: KnownMapping): KnownMapping[] {
  const answers = { ...known.answers, keepFoot: true };
  const table = orProblems(() => chooseTable(workbook, answers, [])).value;
  if (!table || table.shape === "grid") return [{ answers }];

  const namesOf = (...roles: Role[]): (string | undefined)[] => {
    const names = roles.flatMap((role) => table.roles[role] ?? []).map(({ column }) => nameOfColumn(table, column));
    return names.length > 0 ? names : [undefined];
  };
  const hasDay = answers.day !== undefined;
  const others: Role[] = ["id", "pick", "value", "unused", "status", ...(table.roles.id ? [] : ["count" as const])];
  const common = Object.fromEntries(others.map((role) => [role, namesOf(role)[0]]));
  const plain = hasDay ? answers : mergeAnswers(answers, { columns: { day: NO_COLUMN } });
  return namesOf("carrier").flatMap((carrier) =>
    namesOf(...TIME_ROLES).flatMap((time) =>
      (hasDay ? [...namesOf("date", "day"), undefined] : [undefined]).map((day) => ({
        answers: plain,
        columns: withoutUndefined({ ...common, carrier, time, day }),
      })),
    ),
  );
}

/** It saw no merges, believed every formula's saved result, and took a row that has no time and no result for a note. */
function asStored(workbook: Workbook, sheet: Sheet): Sheet {
  const category = ownColumnsOn(workbook, sheet).find(({ role }) => role === "category");
  const isNote = (cells: Sheet["rows"][number], row: number): boolean =>
    !!category && row > category.headerRow && !cells[category.column] && !cells.some((cell) => cell && isTime(cell));
  const believed = (cell: Cell | undefined): Cell | undefined =>
    cell?.uncalculated ? { ...cell, uncalculated: undefined } : cell;
  return {
    ...sheet,
    merges: [],
    rows: sheet.rows.map((cells, row) => (cells && !isNote(cells, row) ? cells.map(believed) : [])),
  };
}
