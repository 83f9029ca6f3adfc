import { areaName, throwIfAny, type Area, type Job, type Problem } from "../common";
import { notingWarnings, type Host, type LiveHost } from "../hosts/host";
import { scratchHost, scratchSheetName } from "../hosts/scratch-host";
import type { Calculator } from "./calculations";
import { openWorkbook } from "./open-workbook";
import { previewAllocation } from "./preview-allocation";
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
const MERGED = { name: "Merged", marker: "Merged", area: { top: 1, left: 1, bottom: 2, right: 2 } };

/** Writes, verifies and removes a run on scratch sheets, by the same use cases as the user's own. */
export async function checkExcel(
  live: LiveHost,
  calculate: Calculator,
  job?: Job,
): Promise<{ passed: boolean; report: string }> {
  const choices = { answers: {}, settings: { seed: "check" } };
  const warnings: Problem[] = [];
  const task: WriteTask = {
    host: notingWarnings(scratchHost(live), warnings),
    calculate,
    choices,
    job: { signal: job?.signal },
  };
  const area = { top: 0, left: 0, bottom: SLOTS.length - 1, right: 2 };
  const { merge } = live.diagnostics!;
  const checks: [title: string, check?: () => Promise<unknown>][] = [
    ["writing text that looks like numbers, dates and formulas", () => writeList(task)],
    ["writing and verifying a run beside a plain list", () => writeAndVerify(task)],
    ["removing that run", () => removeAndCompare(task)],
    [
      "making the list a filtered table",
      () => live.diagnostics!.addFilteredTable(scratchSheetName(LIST.name), area, 1, "DL"),
    ],
    ["writing and verifying a run in that table", () => writeAndVerify(task)],
    ["writing and verifying it again, in place", () => writeAndVerify(task)],
    ["removing that run", () => removeAndCompare(task)],
    ["telling which cells are merged, which needs ExcelApi 1.13", merge && (() => mergeAndCompare(task, merge))],
    [
      "asking for hidden cells, PivotTables and slicers, and applying every style and layout",
      async () => throwIfAny([...warnings, ...((await task.host.read(task.job)).unseen ?? [])]),
    ],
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
  return { passed, report: [verdict, ...live.diagnostics!.describe(), "", ...lines].join("\n") };
}

async function writeList({ host, job }: WriteTask): Promise<void> {
  // A check that was cut short may have left its sheets behind.
  await cleanUp(host);
  const rows = SLOTS.map((row) => row.map((value) => ({ value })));
  await host.apply({ steps: [{ kind: "writeSheet", ...LIST, rows, widths: [] }] }, job);
}

async function writeAndVerify(task: WriteTask): Promise<void> {
  const reread = async (): Promise<ReadTask> => ({ ...task, opened: await openWorkbook(task.host, task.job) });
  await writeResults(task, await previewAllocation(await reread()), { audit: true });
  await verifiedRun(await reread());
}

async function removeAndCompare(task: WriteTask): Promise<void> {
  await removeResults({ ...task, consents: (losses) => losses.every(({ code }) => code === "removal") });
  const { sheets } = await task.host.read(task.job);
  const left = JSON.stringify(sheets.flatMap(({ rows }) => rows.map((row) => row.map((cell) => cell?.value))));
  if (left !== JSON.stringify(SLOTS)) throw new Error(`The list is not as it was, but begins ${left.slice(0, 300)}`);
}

async function mergeAndCompare(
  { host, job }: WriteTask,
  merge: (sheet: string, area: Area) => Promise<void>,
): Promise<void> {
  const { area, ...sheet } = MERGED;
  const rows = ["Above", "Beside", "Beside", "Below"].map((value) => [{ value }]);
  await host.apply({ steps: [{ kind: "writeSheet", ...sheet, rows, widths: [] }] }, job);
  await merge(scratchSheetName(sheet.name), area);
  const { sheets, unseen = [] } = await host.read(job);
  throwIfAny(unseen);
  const found = sheets
    .find(({ name }) => name === sheet.name)!
    .merges.map(areaName)
    .join(", ");
  if (found !== areaName(area))
    throw new Error(`${areaName(area)} was merged, but Excel gave ${found || "no merges"}.`);
}

/** Deletes the scratch sheets and names, whatever state a failure has left them in. A sheet that is not ours is refused. */
async function cleanUp(host: Host): Promise<void> {
  const { sheets, names } = await host.read();
  const markerOn = (sheet: string): string => names.find((it) => it.sheet === sheet)?.name ?? LIST.marker;
  await host.apply({ steps: sheets.map(({ name }) => ({ kind: "deleteSheet", name, marker: markerOn(name) })) });
  await host.apply({ steps: names.map(({ name }) => ({ kind: "deleteName", name })) });
}
