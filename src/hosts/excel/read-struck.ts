import type { Area } from "../../common";
import type { Sheet } from "../../spreadsheet/cells";
import { bands, cellCount, width } from "../areas";
import { BATCH_BYTES, optionalTask, type Task } from "./batch";
import type { Patch } from "./read-cells";

/** Excel's reply on one cell's font takes about this many bytes. */
const CELL_BYTES = 60;
const DOING = "tell which cells are struck through";

/** Finds the cells that are struck through. It asks cell by cell only on sheets whose fonts are not all plain. */
export class StruckFinder {
  private readonly doubted = new Set<Sheet>();
  private readonly struck: { sheet: Sheet; row: number; column: number }[] = [];

  /** Asks whether any of a sheet's cells is struck through. */
  probe(sheet: Sheet): Task {
    return optionalTask(DOING, (batch) => {
      const font = batch.sheet(sheet.name).getUsedRange(true).format.font.load("strikethrough");
      // Excel gives null when some of the cells are struck through and others are not.
      batch.after(() => font.strikethrough !== false && this.doubted.add(sheet));
    });
  }

  /** Asks which cells are, once the probes have been answered. */
  tasks(patches: Patch[]): Task[] {
    return patches
      .filter(({ sheet }) => this.doubted.has(sheet))
      .flatMap(({ sheet, area }) =>
        bands(area, BATCH_BYTES / 2, () => width(area) * CELL_BYTES).map((band) => this.taskFor(sheet, band)),
      );
  }

  /** Marks the cells that were found, once they have been read. */
  mark(): void {
    for (const { sheet, row, column } of this.struck) {
      const cell = sheet.rows[row]?.[column];
      if (cell) cell.struck = true;
    }
  }

  private taskFor(sheet: Sheet, band: Area): Task {
    const task = optionalTask(DOING, (batch) => {
      const found = batch.range(sheet.name, band).getCellProperties({ format: { font: { strikethrough: true } } });
      batch.after(() =>
        found.value.forEach((cells, row) =>
          cells.forEach(({ format }, column) => {
            if (format?.font?.strikethrough)
              this.struck.push({ sheet, row: band.top + row, column: band.left + column });
          }),
        ),
      );
    });
    return { ...task, bytes: cellCount(band) * CELL_BYTES };
  }
}
