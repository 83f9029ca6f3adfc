import { detectUnasked } from "../../src/record/read-table";
import { withDefaults } from "../../src/settings/settings";
import { cli, cliJson, dataFile } from "./cli";

const FLAGS = ["--seed", "s", "--base", "0"];

export const caseFile = (name) => dataFile(`cases/${name}`);

/** Rows from text in which `|` ends a row and a comma ends a cell. Whole numbers become numbers, as Excel has them. */
export function table(text): any[][] {
  const cellOf = (cell) => (/^(0|[1-9]\d*)$/.test(cell) ? Number(cell) : cell || null);
  return text
    .replace(/\n */g, "")
    .split("|")
    .map((line) => line.split(",").map(cellOf));
}

/** The carrier and the window of each slot that a file gives. */
export async function slotsIn(path, ...flags) {
  const { slots } = await cliJson("allocate", path, ...FLAGS, ...flags);
  return slots.map(({ carrier, window }) => `${carrier} ${window}`).join(", ");
}

export async function warningsOf(path, ...flags) {
  const { warnings } = await cliJson("allocate", path, ...FLAGS, ...flags);
  return warnings.map(({ code, message }) => `${code}: ${message}`).join("\n");
}

/** What a refusal says, or nothing if the file is read. */
export async function refusalOf(path, ...flags) {
  const { status, err } = await cli("allocate", path, ...FLAGS, ...flags);
  return status === 2 ? err : "";
}

/** What `detect` reads from a workbook, with every doubt accepted. */
export function readSlots(workbook, { answers = {}, groups = {} } = {}) {
  return detectUnasked(workbook, { answers }, {}, withDefaults({ groups }));
}
