import { createStore } from "zustand/vanilla";
import type { CellRef, Job, Problem } from "../../common";
import type { FileHost } from "../../hosts/file/file-host";
import type { LiveHost, SelectListener } from "../../hosts/host";
import type { NamedFile } from "../../use-cases/open-file";
import { findSheet, type Workbook } from "../../workbook/cells";
import type { Plan } from "../../workbook/plans/plan";

export interface Screen {
  workbook?: Workbook;
  selection?: CellRef;
  /** It holds changes that have not been downloaded. */
  unsaved: boolean;
}

/** A file that is open in the browser: the pane's host, and the source of what the sheet view shows. */
export class OpenDocument implements LiveHost {
  readonly screen = createStore<Screen>(() => ({ unsaved: false }));
  private readonly selectors = new Set<SelectListener>();

  constructor(
    private readonly file: FileHost,
    readonly name: string,
  ) {}

  async read(job?: Job): Promise<Workbook> {
    const workbook = await this.file.read(job);
    this.screen.setState({ workbook });
    return workbook;
  }

  async apply(plan: Plan, job?: Job): Promise<Problem[]> {
    const warnings = await this.file.apply(plan, job);
    this.screen.setState({ unsaved: true, ...(plan.show && { selection: { sheet: plan.show, row: 0, column: 0 } }) });
    await this.read({ progress: job?.progress });
    return warnings;
  }

  /** The name says "allocated" only if the file holds a run. */
  async save(hasRun: boolean, job?: Job): Promise<NamedFile> {
    const bytes = await this.file.save(job);
    this.screen.setState({ unsaved: false });
    const stem = this.name.replace(/( \(allocated\))?\.\w+$/, "");
    return { name: `${stem}${hasRun ? " (allocated)" : ""}.${this.file.extension}`, bytes };
  }

  async select(selection: CellRef): Promise<void> {
    this.screen.setState({ selection });
    const cells = findSheet(this.screen.getState().workbook!, selection.sheet)?.rows[selection.row] ?? [];
    const values = Array.from(cells, (cell) => cell?.value ?? "");
    for (const listener of this.selectors) listener(selection, values);
  }

  onSelect(listener: SelectListener): () => void {
    this.selectors.add(listener);
    return () => this.selectors.delete(listener);
  }

  /** The view is read-only, so nobody but the pane changes the file. */
  onChange(): () => void {
    return () => undefined;
  }
}
