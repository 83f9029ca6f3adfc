import { describeCell, throwIfAny, type Job, type Problem } from "../common";
import { notingWarnings, type Host, type LiveHost } from "../hosts/host";
import { scratchHost, scratchSheetName, scratchTableName } from "../hosts/scratch-host";
import { holdsValue } from "../sheets/compare/match-rows";
import { findSheet } from "../spreadsheet/cells";
import type { Loss } from "../writing/losses";
import type { Calculator } from "./calculations";
import { checkLayout, checkMerge, checkNote, checkRewrite } from "./check-excel-sheet";
import { openWorkbook } from "./open-workbook";
import { previewAllocation } from "./preview-allocation";
import { refreshOurFormulas } from "./refresh-formulas";
import { keepDraw } from "./register/keep-draw";
import { removeResults } from "./remove-results";
import { verifiedRun } from "./share/verify";
import type { ReadTask, WriteTask } from "./task";
import { writeResults } from "./write-results";

/** Ids that Excel would take for formulas, numbers or dates if they were not written as text. */
const AWKWARD_IDS = ["=1+1", "@x", "0012", "9E1", "TRUE", "'quoted", "1-2", "+A1", "-A1", "7:30", "<b>", "é✓"];

/** Two carriers with 30 slots each. The airline code 9E is real, and looks like the start of a number. */
const SLOTS = [
  ["Slot ID", "Carrier", "Time"],
  ...Array.from({ length: 60 }, (_, at) => [
    AWKWARD_IDS[at] ?? `S${at}`,
    at % 4 < 2 ? "9E" : "DL",
    `${10 + (at % 5)}30`,
  ]),
];
const LIST = { name: "Slots", marker: "List" };

/** Writes, verifies, keeps and removes a run on scratch sheets, by the same use cases as the user's own. */
export async function checkExcel(
  live: LiveHost,
  calculate: Calculator,
  job?: Job,
): Promise<{ passed: boolean; report: string }> {
  const choices = { answers: {}, settings: { seed: "check", effectiveDate: "2008-12-09" } };
  const warnings: Problem[] = [];
  const task: WriteTask = {
    host: notingWarnings(scratchHost(live), warnings),
    calculate,
    choices,
    job: { signal: job?.signal },
  };
  const area = { top: 0, left: 0, bottom: SLOTS.length - 1, right: 2 };
  const excel = live.diagnostics!;
  const { merge, addComment, addNote } = excel;
  const list = scratchSheetName(LIST.name);
  async function makeFilteredTable(): Promise<void> {
    await excel.addTable(list, area, scratchTableName(LIST.name));
    await excel.filterTable(scratchTableName(LIST.name), 1, "DL");
  }
  const checks: [title: string, check?: () => Promise<unknown>][] = [
    ["writing text that looks like numbers, dates and formulas", () => writeList(task)],
    ["giving the list filter buttons", () => excel.addFilterButtons(list, area)],
    ["writing and verifying a run beside a plain list", () => writeAndVerify(task)],
    ["removing that run", () => removeAndCompare(task)],
    ["making the list a filtered table", makeFilteredTable],
    ["writing and verifying a run in that table", () => writeAndVerify(task)],
    ["keeping the draw, which writes it again in place and adds Holdings", () => keepAndVerify(task)],
    ["calculating the formulas on Holdings and What-if", () => compareFormulas(task)],
    ["removing that run", () => removeAndCompare(task)],
    ["applying every style and layout of a run", async () => throwIfAny(warnings)],
    ["writing a validation rule, a line chart and a hidden column", () => checkLayout(task)],
    ["seeing a fill, and keeping a conditional format through a write", () => checkRewrite(task, excel)],
    ["telling which cells are merged, which needs ExcelApi 1.13", merge && (() => checkMerge(task, merge))],
    [
      "telling which cells have comments, which needs ExcelApi 1.10",
      addComment && (() => checkNote(task, addComment, 1)),
    ],
    ["telling which cells have notes, which needs ExcelApi 1.18", addNote && (() => checkNote(task, addNote, 2))],
  ];

  const lines: string[] = [];
  let passed = true;
  async function record(title: string, check: () => Promise<unknown>): Promise<void> {
    try {
      await check();
      lines.push(`ok       ${title}`);
    } catch (error) {
      passed = false;
      lines.push(`FAILED   ${title}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  for (const [index, [title, check]] of checks.entries()) {
    job?.progress?.(`Checking this Excel: ${title}`, index / checks.length);
    if (!check) lines.push(`skipped  ${title}`);
    else if (passed) await record(title, check);
    else lines.push(`not run  ${title}`);
  }
  await record("removing the scratch sheets", () => cleanUp(task.host));
  job?.signal?.throwIfAborted();

  const verdict = `Slot Allocator, check of this Excel: ${passed ? "passed" : "FAILED"}`;
  return { passed, report: [verdict, ...excel.describe(), "", ...lines].join("\n") };
}

async function writeList({ host, job }: WriteTask): Promise<void> {
  // A check that was cut short may have left its sheets behind.
  await cleanUp(host);
  const rows = SLOTS.map((row) => row.map((value) => ({ value })));
  await host.apply({ steps: [{ kind: "writeSheet", ...LIST, rows, widths: [] }] }, job);
}

async function reread(task: WriteTask): Promise<ReadTask> {
  return { ...task, opened: await openWorkbook(task.host, task.job) };
}

async function writeAndVerify(task: WriteTask): Promise<void> {
  await writeResults(task, await previewAllocation(await reread(task)), { audit: true });
  await verifiedRun(await reread(task));
}

async function keepAndVerify(task: WriteTask): Promise<void> {
  await keepDraw(task, "2009-01-15");
  await verifiedRun(await reread(task));
}

/** Compares what Excel has made of our formulas with what our own code gives for them. */
async function compareFormulas({ host, job }: WriteTask): Promise<void> {
  const workbook = await host.read(job);
  for (const { value, ...cell } of refreshOurFormulas({ workbook })) {
    const found = findSheet(workbook, cell.sheet)!.rows[cell.row][cell.column];
    if (holdsValue(found, value)) continue;
    const advice = "If calculation is set to manual, set it to automatic and check again.";
    throw new Error(`${describeCell(cell)} gives "${found?.value}" instead of "${value}". ${advice}`);
  }
}

async function removeAndCompare(task: WriteTask): Promise<void> {
  // An older Excel cannot tell of notes. Anything else that is named was wrongly taken for the user's.
  const consents = (losses: Loss[]): boolean =>
    losses.every(({ code }) => code === "removal" || code === "not-inspected");
  await removeResults({ ...task, consents });
  const { sheets } = await task.host.read(task.job);
  const left = JSON.stringify(sheets.flatMap(({ rows }) => rows.map((row) => row.map((cell) => cell?.value))));
  if (left !== JSON.stringify(SLOTS)) throw new Error(`The list is not as it was, but begins ${left.slice(0, 300)}`);
}

/** Deletes the scratch sheets and names, whatever state a failure has left them in. A sheet that is not ours is refused. */
async function cleanUp(host: Host): Promise<void> {
  const { sheets, names } = await host.read();
  const markerOn = (sheet: string): string => names.find((it) => it.sheet === sheet)?.name ?? LIST.marker;
  await host.apply({ steps: sheets.map(({ name }) => ({ kind: "deleteSheet", name, marker: markerOn(name) })) });
  await host.apply({ steps: names.map(({ name }) => ({ kind: "deleteName", name })) });
}
