// Use cases for the harness page. They are loaded only when a test asks for one.
import { notingWarnings } from "../../../src/hosts/host";
import { openWorkbook } from "../../../src/use-cases/open-workbook";
import { previewAllocation } from "../../../src/use-cases/preview-allocation";
import { verify } from "../../../src/use-cases/share/verify";
import { writeResults } from "../../../src/use-cases/write-results";
import { calculateHere } from "../../../src/use-cases/calculations";
import { checkExcel } from "../../../src/use-cases/check-excel";

export const check = (host, job) => checkExcel(host, calculateHere, job);

const taskOn = async (host) => {
  const choices = { answers: {}, settings: { seed: "demo" } };
  return { host, choices, calculate: calculateHere, opened: await openWorkbook(host) };
};

/** Allocates and writes, as the pane does, and gives the warnings. */
export async function write(host) {
  const warnings = [];
  const task = await taskOn(notingWarnings(host, warnings));
  await writeResults(task, await previewAllocation(task), { audit: false });
  return warnings;
}

export const verdict = async (host) => (await verify(await taskOn(host)))?.status ?? "no run";
