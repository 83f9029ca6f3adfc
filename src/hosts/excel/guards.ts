import { sum } from "../../common/collections";
import type { Problem } from "../../common/problem";
import { describeCell } from "../../common/address";
import type { Guard } from "../../workbook/plans/plan";
import { bands, columnArea } from "./areas";
import { ACTION_BYTES, cellBytes, type Task } from "./batch";

/** Tasks that read the guarded cells, and add a problem for the first one that has changed. */
export function checkGuards(guards: Guard[], limit: number, problems: Problem[]): Task[] {
  let broken = false;
  return guards.flatMap(({ sheet, row: top, column, values }) =>
    bands(columnArea(column, top, top + values.length - 1), limit / 2, (row) => cellBytes(values[row - top])).map(
      (band): Task => {
        const expected = values.slice(band.top - top, band.bottom - top + 1);
        return {
          bytes: 2 * ACTION_BYTES + sum(expected.map(cellBytes)),
          doing: `read the sheet "${sheet}"`,
          queue(batch) {
            const range = batch.range(sheet, band).load("values");
            batch.after(() => {
              const index = expected.findIndex((value, at) => range.values[at][0] !== value);
              if (index < 0 || broken) return;
              broken = true;
              const cell = { sheet, row: band.top + index, column };
              const message = `${describeCell(cell)} has changed since it was read: rows were edited, sorted or moved. Try again.`;
              problems.push({ code: "workbook-changed", message, cell });
            });
          },
        };
      },
    ),
  );
}
