import type { FileHost } from "../../src/hosts/file/file-host";
import { previewIt, selectPreview, writePreview } from "../../src/taskpane/store/allocate";
import { createPaneStore } from "../../src/taskpane/store/state";
import { followWorkbook } from "../../src/taskpane/store/workbook";
import { calculateHere } from "../../src/use-cases/calculations";
import { fileOf, hostOf } from "./files";
import { position } from "./xlsx";

/** A workbook on screen, for tests of the pane's store. It is a file in memory that can be edited, slowed and broken. */
export class FakeLiveHost {
  /** While this is set, reads and writes wait for it. */
  gate?: Promise<void>;
  private changed = () => {};

  constructor(
    readonly file: FileHost,
    private readonly canWatch = true,
  ) {}

  async read() {
    const workbook = await this.file.read();
    await this.gate;
    return workbook;
  }

  async apply(plan) {
    await this.gate;
    return this.file.apply(plan);
  }

  select = () => Promise.reject(new Error("Another workbook has the focus."));
  onSelect = () => () => {};

  onChange(listener, onFailure) {
    if (this.canWatch) this.changed = listener;
    else onFailure(new Error("No events."));
    return () => {};
  }

  /** Types into a cell, as the user would. */
  async type(sheet, address, value) {
    await this.file.apply({ steps: [{ kind: "writeCell", sheet, ...position(address), value }] });
    this.changed();
  }

  /** Holds up reads and writes until the function that it gives is called. */
  hold() {
    let release;
    this.gate = new Promise((resolve) => (release = resolve));
    return () => {
      this.gate = undefined;
      release();
    };
  }
}

const PATIENCE_MS = 60_000;

/** Waits until the store's state passes a test, and fails if it never does. */
export function until(store, holds) {
  return new Promise<void>((resolve, reject) => {
    if (holds(store.getState())) return resolve();
    const never = new Error(`The state never passed ${holds}`);
    const timer = setTimeout(() => reject(never), PATIENCE_MS);
    const stop = store.subscribe((state) => {
      if (!holds(state)) return;
      clearTimeout(timer);
      stop();
      resolve();
    });
  });
}

/** The pane's store on these rows, or on a file that is open already, once it has read the workbook. */
export async function paneOn(source, { canWatch = true } = {}) {
  const host = new FakeLiveHost(Array.isArray(source) ? await hostOf(fileOf("xlsx", source)) : source, canWatch);
  const store = createPaneStore(host as any, calculateHere);
  store.setState({ runs: "50" });
  followWorkbook(store);
  await until(store, ({ busy }) => !busy);
  const now = (select = (state) => state): any => select(store.getState());
  /** The finished answer to a view's question. */
  const ask = (selectQuestion): Promise<any> => now(selectQuestion)();
  return { host, store, now, ask };
}

/** Presses Allocate and Write, and fails if either does. */
export async function allocateAndWrite(store) {
  await previewIt(store);
  expect(store.getState().outcome).toBeUndefined();
  await writePreview(store, selectPreview(store.getState()), false);
  expect(store.getState().outcome.failure).toBeUndefined();
}
