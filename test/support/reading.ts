import { orProblems } from "../../src/common";
import { readUnasked } from "../../src/import/read-workbook";
import { withDefaults } from "../../src/settings/settings";
import { mergeAnswers, Questions, readSlotTable } from "../../src/use-cases/read-slots";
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

/** What is read from a workbook, with every doubt accepted. */
export function readSlots(workbook, { answers = {}, groups = {} } = {}) {
  return readUnasked(workbook, { mapping: { answers }, settings: withDefaults({ groups }) }, {});
}

/**
 * Answers every question, one at a time, until the list is read. `pick` chooses among a question's answers. It gives the
 * reading, the choices that lead to it, and each question with the answer that was taken.
 */
export function answering(opened, { answers = {}, settings = {} } = {}, pick = (choices) => choices[0]) {
  const asked = [];
  let choices = { answers, settings };
  while (asked.length < 25) {
    const { value: reading, error } = orProblems(() => readSlotTable(opened, choices));
    if (reading) return { reading, choices, asked, codes: asked.map(({ question }) => question.code) };
    if (!(error instanceof Questions)) throw error;
    const [question] = error.questions;
    const choice = pick(question.choices, question);
    asked.push({ question, choice });
    choices = withChoice(choices, choice);
  }
  throw new Error(`The questions do not end: ${asked.map(({ choice }) => choice.label).join(", ")}`);
}

export function withChoice({ answers, settings }, choice) {
  return { answers: mergeAnswers(answers, choice.answers ?? {}), settings: { ...settings, ...choice.settings } };
}
