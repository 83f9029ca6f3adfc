import { describeCell, type Problem } from "../../common";
import type { Guard } from "../../spreadsheet/plan";
import { columnArea } from "../areas";
import { readingTasks, type Task } from "./batch";

/** Tasks that read the guarded cells, and add a problem for the first one that has changed. */
export function checkGuards(guards: Guard[], limit: number, problems: Problem[]): Task[] {
  let broken = false;
  return guards.flatMap(({ sheet, row: first, column, values }) =>
    readingTasks({ sheet, area: columnArea(column, first, first + values.length - 1), limit }, (batch, range, top) => {
      range.load("values");
      batch.after(() => {
        const index = range.values.findIndex(([value], at) => value !== values[top - first + at]);
        if (index < 0 || broken) return;
        broken = true;
        const cell = { sheet, row: top + index, column };
        const message = `${describeCell(cell)} has changed since it was read: rows were edited, sorted or moved. Try again.`;
        problems.push({ code: "workbook-changed", message, cell });
      });
    }),
  );
}
