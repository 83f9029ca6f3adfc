// Use cases for the harness page. They are loaded only when a test asks for one.
import { notingWarnings } from "../../../src/hosts/host";
import { openWorkbook } from "../../../src/use-cases/open-workbook";
import { previewAllocation } from "../../../src/use-cases/preview-allocation";
import { verify } from "../../../src/use-cases/share/verify";
import { writeResults } from "../../../src/use-cases/write-results";
import { calculateHere } from "../../../src/use-cases/calculations";
import { keepDraw } from "../../../src/use-cases/register/keep-draw";
import { undoRecording } from "../../../src/use-cases/register/undo-recording";
import { removeResults } from "../../../src/use-cases/remove-results";
import { checkExcel } from "../../../src/use-cases/check-excel";

export const check = (host, job) => checkExcel(host, calculateHere, job);

const taskOn = async (host) => {
  const choices = { answers: {}, settings: { seed: "demo" } };
  return { host, choices, calculate: calculateHere, opened: await openWorkbook(host) };
};

/** The user's yes where Excel could not tell what is on a sheet, and to nothing else. */
const agreesToTheUnseen = (losses) => losses.every(({ code }) => code === "not-inspected");

// Nobody agrees to anything in these, so they fail with what they would have asked.
export const keep = async (host) => keepDraw(await taskOn(host), "2009-03-01");
export const undo = async (host) => undoRecording(await taskOn(host));
export const remove = async (host) => removeResults(await taskOn(host));

/** Allocates and writes, as the pane does, and gives the warnings. */
export async function write(host) {
  const warnings = [];
  const task = { ...(await taskOn(notingWarnings(host, warnings))), consents: agreesToTheUnseen };
  await writeResults(task, await previewAllocation(task), { audit: false });
  return warnings;
}

export const verdict = async (host) => (await verify(await taskOn(host)))?.status ?? "no run";
