import type { Area } from "../../common";
import { SHADE_COLOR, SHADED_VALUE } from "../../spreadsheet/plan";
import { SHEET_ROWS } from "../file/excel-limits";
import { optionalTask, readingTasks, type Batch, type Task } from "./batch";

export const SHADING = `shade the cells that say ${SHADED_VALUE}`;

export const UNSHADING = `remove the rule that shades the cells that say ${SHADED_VALUE}`;

export const SHADE_RULE = { formula1: `="${SHADED_VALUE}"`, operator: "EqualTo" } as const;

export interface ShadeState {
  /** The ids of our conditional formats in the column, in order of priority. */
  shadeRules?: string[];
  /** The rows whose fill the step clears. */
  filledRows?: number[];
}

type Source = { sheet: string; area: Area; limit: number; clearsShadeFill?: boolean };

/** Finds our rules in a column. If it has Limited cells whose fill is to be cleared, `followUps` gains tasks that read its fills. */
export function surveyShade(
  doing: string,
  source: Source,
  state: ShadeState & { contents: unknown[] },
  followUps: Task[],
): Task {
  return optionalTask(doing, (batch) => {
    const rules = rulesInColumn(batch, source.sheet, source.area.left);
    rules.load("items/id,items/cellValueOrNullObject/rule,items/cellValueOrNullObject/format/fill/color");
    batch.after(() => {
      state.shadeRules = rules.items.filter(isOurRule).map(({ id }) => id);
      if (!source.clearsShadeFill || !state.contents.includes(SHADED_VALUE)) return;
      const filledRows: number[] = (state.filledRows = []);
      const fills = readingTasks(source, (next, range, top) => {
        const found = range.getCellProperties({ format: { fill: { color: true } } });
        next.after(() =>
          found.value.forEach(([{ format }], at) => {
            if (state.contents[top + at] === SHADED_VALUE && isShade(format?.fill?.color)) filledRows.push(top + at);
          }),
        );
      });
      followUps.push(...fills.map((task) => ({ ...task, doing, optional: true })));
    });
  });
}

export function rulesInColumn(batch: Batch, sheet: string, column: number): Excel.ConditionalFormatCollection {
  return batch.sheet(sheet).getRangeByIndexes(0, column, SHEET_ROWS, 1).conditionalFormats;
}

function isOurRule({ cellValueOrNullObject: found }: Excel.ConditionalFormat): boolean {
  if (found.isNullObject) return false;
  const { formula1, operator } = found.rule;
  return formula1 === SHADE_RULE.formula1 && operator === SHADE_RULE.operator && isShade(found.format.fill.color);
}

function isShade(color: string | undefined): boolean {
  return color?.toUpperCase() === `#${SHADE_COLOR}`;
}
