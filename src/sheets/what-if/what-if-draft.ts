import { withoutUndefined } from "../../common";
import { isFilled } from "../../slot-list/cells/values";
import type { Cell, Sheet } from "../../spreadsheet/cells";
import type { BuiltCell } from "../../spreadsheet/sheet-builder";
import {
  CARRIER_ENTRIES,
  findLayout,
  isOurCell,
  NEW_LAYOUT,
  SETTING_COLUMNS,
  SETTING_ENTRIES,
  WHAT_IF_COLUMN_NAMES,
  type WhatIfColumn,
  type WhatIfLayout,
} from "./layout";
import { carrierIn } from "./shown";

const SPARE_ROWS = 5;

/** The What-if sheet while it is laid out. It starts with the user's cells alone. */
export class WhatIfDraft {
  readonly rows: (BuiltCell | undefined)[][] = [];
  readonly layout: WhatIfLayout;
  private readonly rowOf = new Map<string, number>();

  constructor(private readonly existing: Sheet | undefined) {
    const found = existing && findLayout(existing);
    this.layout = structuredClone(found ?? NEW_LAYOUT);
    if (!found) return;
    existing.rows.forEach((cells, row) =>
      cells?.forEach((cell, column) => {
        if (cell && !isOurCell(found, { row, column }))
          (this.rows[row] ??= [])[column] = { ...contentOf(cell), ...(!cell.storedScale && { kept: true }) };
      }),
    );
    // Of two rows with one name, the one with our figures is the carrier's, or else the upper.
    const isListed = (row: number): boolean => this.wasListed(row);
    for (const row of [...found.rows.filter(isListed), ...found.rows.filter((it) => !isListed(it))]) {
      const carrier = carrierIn(existing, found, row);
      if (carrier && !this.rowOf.has(carrier)) this.rowOf.set(carrier, row);
    }
  }

  get(row: number, name: WhatIfColumn): BuiltCell | undefined {
    return this.rows[row]?.[this.layout.columns[name]];
  }

  set(row: number | undefined, name: WhatIfColumn, cell: BuiltCell | undefined): void {
    if (row !== undefined) (this.rows[row] ??= [])[this.layout.columns[name]] = cell;
  }

  /** A carrier that has left the list gives up its row, unless the user has typed in it. */
  releaseRows(listed: string[]): void {
    for (const [carrier, row] of this.rowOf) {
      if (listed.includes(carrier) || !this.wasListed(row) || this.rows[row].filter(isFilled).length > 1) continue;
      this.set(row, "carrier", undefined);
      this.rowOf.delete(carrier);
    }
  }

  rowIfAny(carrier: string): number | undefined {
    return this.rowOf.get(carrier);
  }

  /** A carrier's row. One that has none gets the first spare row, or a new one. */
  rowFor(carrier: string): number {
    if (!this.rowOf.has(carrier)) {
      const row = this.spareRows()[0] ?? this.addRow();
      this.set(row, "carrier", { value: carrier });
      this.rowOf.set(carrier, row);
    }
    return this.rowOf.get(carrier)!;
  }

  addSpareRows(): void {
    for (let spare = this.spareRows().length; spare < SPARE_ROWS; spare++) this.addRow();
  }

  /** The place of each shaded cell. */
  entries(): [row: number, name: WhatIfColumn][] {
    const { lines, rows } = this.layout;
    return [
      ...SETTING_ENTRIES.map((name): [number, WhatIfColumn] => [lines[name], SETTING_COLUMNS.entry]),
      ...rows.flatMap((row) => CARRIER_ENTRIES.map((name): [number, WhatIfColumn] => [row, name])),
    ];
  }

  private wasListed(row: number): boolean {
    return isFilled(this.existing?.rows[row]?.[this.layout.columns.heldNow]);
  }

  private isFree(row: number): boolean {
    return !WHAT_IF_COLUMN_NAMES.some((name) => this.get(row, name)?.formula || isFilled(this.get(row, name)));
  }

  private spareRows(): number[] {
    return this.layout.rows.filter((row) => this.isFree(row));
  }

  private addRow(): number {
    const { rows, lines } = this.layout;
    let row = (rows.at(-1) ?? lines.header) + 1;
    while (!this.isFree(row)) row++;
    rows.push(row);
    return row;
  }
}

export function contentOf({ value, formula, format, uncalculated }: Cell): BuiltCell {
  return withoutUndefined({ value, formula, format, uncalculated });
}
