import { createStore } from "zustand/vanilla";
import type { CellRef, Job, Problem } from "../../common";
import type { Edit } from "../../hosts/file/edit/edit";
import type { FileHost } from "../../hosts/file/file-host";
import type { SheetLooks } from "../../hosts/file/read/looks";
import type { LiveHost, ReadOptions, SelectListener } from "../../hosts/host";
import { ownSheet } from "../../markers/markers";
import { findSheet, type Workbook } from "../../spreadsheet/cells";
import type { Plan } from "../../spreadsheet/plan";
import type { NamedFile } from "../../use-cases/open-file";

export interface Screen {
  workbook?: Workbook;
  selection?: CellRef;
  /** It holds changes that have not been downloaded. */
  unsaved: boolean;
  /** How many edits Undo can take back. */
  undoable: number;
}

/** Each step of Undo keeps the sheets that it changed, which for a large list takes megabytes. */
const MOST_UNDO_STEPS = 50;

/** A file that is open in the browser: the pane's host, and the source of what the sheet view shows. */
export class OpenDocument implements LiveHost {
  readonly screen = createStore<Screen>(() => ({ unsaved: false, undoable: 0 }));
  private readonly selectListeners = new Set<SelectListener>();
  private readonly changeListeners = new Set<() => void>();
  private undoSteps: { takeBack(): void; selection: CellRef }[] = [];
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly file: FileHost,
    readonly name: string,
  ) {}

  /** A read waits its turn too, so that the screen never goes back to an older state of the file. */
  read(job?: Job, options?: ReadOptions): Promise<Workbook> {
    return this.inTurn(() => this.show(job, options));
  }

  /** As in Excel, a write by the pane cannot be undone, and neither can the edits before it. */
  apply(plan: Plan, job?: Job): Promise<Problem[]> {
    return this.inTurn(async () => {
      const warnings = await this.file.apply(plan, job);
      // A sheet comes with the results of its formulas, but a single cell does not.
      if (plan.steps.every((step) => step.kind === "writeCell"))
        await (await import("./edit-and-refresh")).refresh(this.file);
      this.undoSteps = [];
      this.screen.setState({ unsaved: true, ...(plan.show && { selection: { sheet: plan.show, row: 0, column: 0 } }) });
      await this.show({ progress: job?.progress });
      return warnings;
    });
  }

  edit(edit: Edit): Promise<void> {
    return this.inTurn(async () => {
      const takeBack = await (await import("./edit-and-refresh")).editAndRefresh(this.file, edit);
      const { row, column } = edit.kind === "deleteRows" ? { row: Math.min(...edit.rows), column: 0 } : edit;
      const step = {
        takeBack,
        selection: { sheet: edit.sheet, row, column },
      };
      this.undoSteps = [...this.undoSteps, step].slice(-MOST_UNDO_STEPS);
      await this.changed({});
    });
  }

  undo(): Promise<void> {
    return this.inTurn(async () => {
      const step = this.undoSteps.pop();
      step?.takeBack();
      if (step) await this.changed({ selection: step.selection });
    });
  }

  looks(sheet: string): Promise<SheetLooks> {
    return this.file.looks(sheet);
  }

  /** The name says "allocated" only if the file holds a run, and the file then opens on its summary. */
  save(hasRun: boolean, job?: Job): Promise<NamedFile> {
    return this.inTurn(async () => {
      const summary = ownSheet(await this.file.read(job), "summary");
      if (summary) await this.file.apply({ steps: [], show: summary.name });
      const bytes = await this.file.save(job);
      this.screen.setState({ unsaved: false });
      const stem = this.name.replace(/( \(allocated\))?\.\w+$/, "");
      return { name: `${stem}${hasRun ? " (allocated)" : ""}.${this.file.extension}`, bytes };
    });
  }

  async select(selection: CellRef): Promise<void> {
    this.screen.setState({ selection });
    const cells = findSheet(this.screen.getState().workbook!, selection.sheet)?.rows[selection.row] ?? [];
    const values = Array.from(cells, (cell) => cell?.value ?? "");
    for (const listener of this.selectListeners) listener(selection, values);
  }

  onSelect(listener: SelectListener): () => void {
    this.selectListeners.add(listener);
    return () => this.selectListeners.delete(listener);
  }

  onChange(listener: () => void): () => void {
    this.changeListeners.add(listener);
    return () => this.changeListeners.delete(listener);
  }

  private async changed(screen: Partial<Screen>): Promise<void> {
    for (const listener of this.changeListeners) listener();
    await this.show();
    this.screen.setState({ ...screen, unsaved: true });
  }

  private async show(job?: Job, options?: ReadOptions): Promise<Workbook> {
    const workbook = await this.file.read(job, options);
    this.screen.setState({ workbook, undoable: this.undoSteps.length });
    return workbook;
  }

  /** Runs work after all that was asked for before it. Whoever asked for work that failed has been told so. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastChange.then(work, work);
    this.lastChange = result;
    return result;
  }
}
