import type { CellRef, Problem, ProblemCode } from "../../common";
import { caseless } from "../../spreadsheet/cells";
import { ACTION_BYTES, type Batch, type Task } from "./batch";
import type { SheetState, Survey, TableState } from "./survey";

/** A plan's steps, turned into tasks before any of them runs, so that all that is in their way is known first. */
export class Draft {
  /** What must come before the tasks, and yet may fail. */
  readonly preparations: Task[] = [];
  /** What a result cannot do without: sheets, names, values, and the formats that keep text as text. */
  readonly tasks: Task[] = [];
  /** What only makes a result easier to read. These run once it is complete, and may fail. */
  readonly looks: Task[] = [];
  /** What separates the addresses in a list. On the desktop it depends on the user's regional settings. */
  listSeparator = ",";
  readonly problems: Problem[] = [];
  /** The names and the tables that the tasks change. They are read back and compared with the updated survey. */
  readonly changedNames = new Set<string>();
  readonly changedTables = new Set<TableState>();
  /** The new sheets that are to stand before others. */
  readonly moves: { sheet: string; before: string }[] = [];
  /** The sheets on which a conditional format is deleted. */
  readonly unshadedSheets = new Set<string>();
  /** What the tasks now being added are for. It completes "Excel could not…". */
  doing = "";

  constructor(
    readonly survey: Survey,
    /** The size of a batch, in bytes. */
    readonly limit: number,
    /** A name is pointed elsewhere by deleting it and adding it again, which takes no formula but is not one action. */
    readonly remakesNames = false,
  ) {}

  /** Adds a task of about so many actions, and so many bytes of cells or addresses. */
  add(actions: number, queue: (batch: Batch) => void, bytes = 0): void {
    this.tasks.push({ bytes: actions * ACTION_BYTES + bytes, doing: this.doing, queue });
  }

  /** Adds a look. If Excel refuses one, all with the same `doing` are given up, with one warning. */
  addLook(doing: string, actions: number, queue: (batch: Batch) => void, bytes = 0): void {
    this.looks.push({ bytes: actions * ACTION_BYTES + bytes, doing, optional: true, once: true, queue });
  }

  refuse(code: ProblemCode, message: string, cell?: CellRef): void {
    this.problems.push({ code, message, cell });
  }

  /** The sheet, if it exists and takes writes. Otherwise the plan is refused. */
  writableSheet(name: string): SheetState | undefined {
    const sheet = this.survey.sheets.get(caseless(name));
    if (!sheet) {
      this.refuse("workbook-changed", `The sheet "${name}" was deleted or renamed since it was read. Try again.`);
    } else if (sheet.protected) {
      const remedy = "Unprotect it (Review > Unprotect Sheet) and try again.";
      this.refuse("protected", `The sheet "${name}" is protected. ${remedy}`);
    } else {
      return sheet;
    }
  }
}
