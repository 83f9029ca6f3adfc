import { findSheet } from "../../src/spreadsheet/cells";
import { NeedsConsent } from "../../src/use-cases/before-writing";
import { previewAllocation } from "../../src/use-cases/preview-allocation";
import { removeResults } from "../../src/use-cases/remove-results";
import { writeResults } from "../../src/use-cases/write-results";
import { values } from "./file-host";
import { taskOn } from "./files";
import { position } from "./xlsx";

/** Types into cells of a file, by address, and leaves the others as they are. An entry is a value, or a whole cell. */
export async function typeInto(host, name, entries) {
  const sheet = findSheet(await host.read(), name);
  const rows: any[][] = Array.from(sheet?.rows ?? [], (cells) =>
    Array.from(cells ?? [], (it) => it && { ...it, kept: true }),
  );
  for (const [address, entry] of Object.entries(entries)) {
    const { row, column } = position(address);
    (rows[row] ??= [])[column] = typeof entry === "object" ? entry : { value: entry };
  }
  await host.apply({ steps: [{ kind: "writeSheet", name, rows: Array.from(rows, (it) => it ?? []), widths: [] }] });
}

/** Allocates and writes. Nobody is there to consent, so it fails if the write would ask anything. */
export async function writeRun(host, settings = {}, more = {}) {
  const task = { ...(await taskOn(host, { settings: { seed: "demo", ...settings }, ...more })), ...more };
  await writeResults(task, await previewAllocation(task), { audit: false });
}

export const valuesOn = async (host, name) => values(findSheet(await host.read(), name));

/** The rows of one of our Excel tables, each as an object by its headers. */
export async function tableRows(host, name) {
  const sheet = (await host.read()).sheets.find(({ tables }) => tables.some((it) => it.name === name));
  const { top, bottom, left, right } = sheet.tables[0].area;
  const [header, ...rows] = values(sheet)
    .slice(top, bottom + 1)
    .map((row) => row.slice(left, right + 1));
  return rows.map((row) => Object.fromEntries(header.map((label, at) => [label, row[at] ?? null])));
}

/** What Remove results names of the user's before it goes on. Nothing is removed. */
export async function removalWarnings(task): Promise<any[]> {
  const refusal = await removeResults(task).catch((error) => error);
  if (!(refusal instanceof NeedsConsent)) throw refusal;
  return refusal.losses.filter(({ code }) => code !== "removal");
}

/** Remove results, with a yes to all that it names. */
export const removeAll = (task) => removeResults({ ...task, consents: () => true });
