import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { serve } from "../../src/cli/serve";
import { StandInExcel, type ExcelOptions } from "../stand-in";
import { useBrowser, type PageOptions } from "./browser";
import { sharedBetweenFiles } from "./shared-between-files";
import { position } from "./xlsx";

/** Drives the built pane as a user does: by the names of its buttons and fields. */
export class PaneDriver {
  constructor(readonly page: Page) {}

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  field(label) {
    return this.page.getByLabel(label, { exact: typeof label === "string" }).filter({ visible: true });
  }

  /** Types over a field key by key. It fails if the field then lacks the text or the focus. */
  async type(label, text: string) {
    const field = this.field(label);
    await field.press("ControlOrMeta+a");
    await (text ? field.pressSequentially(text) : field.press("Delete"));
    const found = await field.evaluate((it: HTMLInputElement) => [it.value, it === document.activeElement]);
    expect([label, ...found]).toEqual([label, text, true]);
  }

  /** Waits until the pane is no longer busy. */
  async idle() {
    await this.page.locator(".pane").waitFor();
    // This runs after every press, and finding a button by its role means working out the name of each one.
    await this.page.locator("button:text-is('Cancel')").waitFor({ state: "detached" });
  }

  async press(name) {
    await this.button(name)
      .click()
      .catch(async (error) => {
        throw new Error(`${error.message}\nThe pane says:\n${await this.text()}`);
      });
    await this.idle();
  }

  /** Presses an answer to a question. Its button may go on to say how many slots it leaves. */
  answer(label: string) {
    return this.press(new RegExp(`^${label.replace(/[()$.]/g, "\\$&")}(: [\\d,]+ slots?)?$`));
  }

  /** Confirms a table that is read for the first time. */
  confirmList() {
    return this.press(/^Use (these [\d,]+ slots|this slot)$/);
  }

  async tab(name) {
    await this.page.locator(".pane").getByRole("tab", { name }).click();
    await this.page.getByText("Loading…").waitFor({ state: "detached" });
  }

  /** Opens a fold, and waits for what it holds, which is rendered only then. */
  async unfold(title) {
    const summary = this.page.locator("summary", { hasText: title }).filter({ visible: true });
    await summary.click();
    await summary.locator("+ *").waitFor({ state: "attached" });
  }

  /** Waits for each text, and fails with what the pane says instead. */
  async sees(...texts) {
    for (const text of texts) {
      const found = this.page.getByText(text).filter({ visible: true }).first();
      await found.waitFor({ timeout: 30_000 }).catch(async () => {
        throw new Error(`The pane does not say ${text}. It says:\n${await this.text()}`);
      });
    }
  }

  text() {
    return this.page.locator("body").innerText();
  }

  /** The rows of a table, as text. */
  async table(caption) {
    const table = this.page.getByRole("table", { name: caption }).last();
    await table.waitFor();
    return table
      .locator("tr")
      .evaluateAll((rows: any[]) => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));
  }

  /** Turns to My carrier, and sets how many runs a forecast rests on. */
  async setRuns(runs: string) {
    await this.tab("My carrier");
    await this.unfold("Values and assumptions");
    await this.type("Runs", runs);
  }

  /** Waits until the forecasts in view have all their runs. */
  async finished() {
    await this.page.locator("[aria-busy=true]").filter({ visible: true }).first().waitFor({ state: "detached" });
  }

  async allocateAndWrite(seed = "demo") {
    await this.type("Seed", seed);
    await this.press("Allocate");
    await this.press("Write");
  }

  /** A cell of the browser mode's grid, which has only those that are in view. */
  cell(address) {
    const { row, column } = position(address);
    return this.page.locator(`.grid [row-id="${row}"] [col-id="${column}"]`);
  }

  /** Waits until a cell of the grid shows this text. */
  shows(address, text) {
    return this.cell(address).getByText(text, { exact: true }).waitFor();
  }

  /** Scrolls the grid to a cell, and types over it. */
  async typeInCell(address, text) {
    await this.page.locator(".ag-cell").first().waitFor();
    for (let tries = 0; tries < 50 && (await this.cell(address).count()) === 0; tries++) {
      await this.page.locator(".grid .ag-grid-viewport").evaluate(async (view, wanted) => {
        const numberOf = (row) => Number(row.getAttribute("row-id"));
        const rows = [...view.querySelectorAll(".ag-row")].sort((one, other) => numberOf(one) - numberOf(other));
        const middle = rows[rows.length >> 1];
        view.scrollTop += (wanted - numberOf(middle)) * middle.clientHeight;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      }, position(address).row);
    }
    await this.cell(address).click();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  /** Turns the browser mode's grid to a sheet. */
  async sheet(name) {
    await this.page.locator(".sheets").getByRole("tab", { name, exact: true }).click();
  }

  /** Opens a file that was downloaded, and waits until it has taken the place of the one before. */
  async reopen({ name, bytes }) {
    const before = await this.page.locator(".pane").elementHandle();
    await this.choose("Open a file", { name, mimeType: "", buffer: Buffer.from(bytes) });
    await before.waitForElementState("hidden");
    await this.idle();
  }

  async choose(button, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button(button).click()]);
    await chooser.setFiles(files);
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
  }
}

/** A stand-in workbook with these rows on the sheet Slots, as when Excel opens a CSV file. */
export function excelWith(rows, options?: ExcelOptions) {
  const excel = new StandInExcel(options);
  return { excel, slots: excel.addSheet("Slots", rows, { typed: true }) };
}

const useServer = sharedBetweenFiles(() => serve({ port: 0, root: join(__dirname, "../../dist/web") }));

/** Call at the top of a test file. Serves the build, and gives a function that opens it: in `excel`, or else alone. */
export function usePane() {
  const open = useBrowser();
  const server = useServer();

  return async ({ path, ready = true, ...options }: PageOptions & { path?: string; ready?: boolean } = {}) => {
    const wide = options.excel ? {} : { viewport: { width: 1100, height: 720 } };
    const { url } = await server();
    // Each core would start a worker of its own, so a test that is about workers asks for more.
    const opened = await open(url + (path ?? (options.excel ? "taskpane.html" : "")), {
      cores: 1,
      ...wide,
      ...options,
    });
    const pane = Object.assign(new PaneDriver(opened.page), opened);
    if (ready) {
      await pane.page.locator("summary", { hasText: "Upkeep" }).waitFor();
      await pane.idle();
      await options.excel?.listening();
    }
    return pane;
  };
}
