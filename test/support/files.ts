import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { ACCEPT_ALL } from "../../src/slot-list/answers";
import { calculateHere } from "../../src/use-cases/calculations";
import { openHost } from "../../src/use-cases/open-file";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { cli, scratch } from "./cli";
import { read, values } from "./file-host";
import { csvOf } from "./lists";
import { buildXlsx, position } from "./xlsx";

/** These rows as a file. A cell with `shown` is that text in a CSV file. */
export function fileOf(kind, rows, sheet = {}, workbook = {}) {
  return scratch(
    `Slots.${kind}`,
    kind === "csv" ? csvOf(rows) : buildXlsx({ sheets: [{ name: "Slots", rows, ...sheet }], ...workbook }),
  );
}

/** Runs a command that writes a workbook, and gives that workbook's path. */
export async function written(command, path, ...flags) {
  const out = scratch(path.endsWith("xlsm") ? "out.xlsm" : "out.xlsx");
  const { status, err } = await cli(command, path, "--out", out, ...flags);
  if (status !== 0) throw new Error(err);
  return out;
}

export const allocated = (path, ...flags) => written("allocate", path, "--seed", "demo", ...flags);

export const hostOf = (path) => openHost(readFileSync(path), "book.xlsx");

/** The row that starts with this label. */
export const rowOf = (rows, label) => rows.find((row) => row[0] === label);

/** Each sheet's values, by its name. */
export async function sheetsOf(source): Promise<Record<string, any[][]>> {
  const { sheets } = await (typeof source === "string" ? read(readFileSync(source), basename(source)) : read(source));
  return Object.fromEntries(sheets.map((sheet) => [sheet.name, values(sheet)]));
}

/** A copy in which `change` has edited one sheet's values, as a person might. Its formulas become their values. */
export async function edited(source, name, change) {
  const host = await openHost(typeof source === "string" ? readFileSync(source) : source, "edited.xlsx");
  const sheet = (await host.read()).sheets.find((it) => it.name === name);
  const before = values(sheet);
  const rows = (change(before) ?? before).map((row) => Array.from(row, (value: any) => ({ value: value ?? "" })));
  await host.apply({
    steps: [{ kind: "writeSheet", name, hidden: sheet.hidden, rows, widths: [], table: sheet.tables[0] }],
  });
  return scratch("edited.xlsx", await host.save());
}

export function withCell(source, name, address, value) {
  const { row, column } = position(address);
  return edited(source, name, (rows) => void ((rows[row] ??= [])[column] = value));
}

/** A task for any use case, on this host as it is now. Every doubt is accepted, unless other answers are given. */
export async function taskOn(host, choices = {}) {
  return {
    host,
    opened: await openWorkbook(host),
    choices: { answers: ACCEPT_ALL, settings: {}, ...choices },
    calculate: calculateHere,
  };
}
