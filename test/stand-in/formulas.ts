import { readFileSync } from "node:fs";
import { getTokens, initSync, Model } from "@ironcalc/wasm";
import type { Cell, Sheet, Value, Workbook } from "./model";

initSync({ module: readFileSync(require.resolve("@ironcalc/wasm/wasm_bg.wasm")) });

const CELL_TYPES = { number: 1, logical: 4 };
/** IronCalc gives a result only as it is shown. This format shows all 15 digits. */
const ALL_DIGITS = "0.00000000000000E+00";
const DAYS_TO_1904 = 1462;

/** The values of a workbook's cells, while none of them changes. IronCalc works out the formulas. */
export class Calculation {
  private model?: Model;
  /** The sheets that IronCalc has been given, each at its index there less one. */
  private readonly loaded: Sheet[] = [];

  constructor(private readonly book: Workbook) {}

  /** An empty cell is `""`. A formula is worked out only if it has no stored result. */
  valueOf(sheet: Sheet, row: number, column: number): Value {
    const { value, formula } = sheet.peek(row, column) ?? {};
    if (value !== undefined || !formula) return value ?? "";
    const model = this.modelWith(sheet);
    const place = [this.loaded.indexOf(sheet) + 1, row + 1, column + 1] as const;
    const type = model.getCellType(...place);
    if (type === CELL_TYPES.number) {
      const range = { sheet: place[0], row: place[1], column: place[2], width: 1, height: 1 };
      model.updateRangeStyle(range, "num_fmt", ALL_DIGITS);
    }
    const shown = model.getFormattedCellValue(...place);
    return type === CELL_TYPES.number ? Number(shown) : type === CELL_TYPES.logical ? shown === "TRUE" : shown;
  }

  private modelWith(sheet: Sheet): Model {
    if (!this.model) {
      this.model = new Model("Workbook", "en", "UTC", "en");
      this.model.pauseEvaluation();
      this.model.renameSheet(0, "(unused)");
    }
    if (!this.loaded.includes(sheet)) {
      this.load(this.model, sheet);
      this.model.evaluate();
    }
    return this.model;
  }

  /** Loads a sheet and those that its formulas name. A long list of slots that none refers to is left out. */
  private load(model: Model, sheet: Sheet) {
    if (this.loaded.includes(sheet)) return;
    const index = this.loaded.push(sheet);
    model.newSheet();
    model.renameSheet(index, sheet.name);
    sheet.cells.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        for (const name of sheetsNamedIn(cell.formula)) {
          const other = this.book.find(name);
          if (other) this.load(model, other);
        }
        const input = this.asTyped(cell);
        if (input) model.setUserInput(index, row + 1, column + 1, input);
      }),
    );
  }

  private asTyped({ value, formula }: Cell) {
    if (value !== undefined) return typeof value === "string" ? `'${value}` : `${value}`;
    return formula && this.book.date1904 ? countingFrom1904(formula) : formula;
  }
}

/** The value of one cell. To read many, share a `Calculation`. */
export function valueOf(book: Workbook, sheet: Sheet, row: number, column: number): Value {
  return new Calculation(book).valueOf(sheet, row, column);
}

function sheetsNamedIn(formula: string | undefined): string[] {
  if (!formula?.includes("!")) return [];
  return getTokens(formula).flatMap(({ token }: any) => (token.Reference ?? token.Range)?.sheet ?? []);
}

/** IronCalc has only the 1900 date system, so the functions that make or take a date are shifted. */
function countingFrom1904(formula: string) {
  return formula
    .replace(/\bDATE\([^()]*\)/g, `($&-${DAYS_TO_1904})`)
    .replace(/\b(YEAR|MONTH|DAY)\(/g, `$&${DAYS_TO_1904}+`);
}
