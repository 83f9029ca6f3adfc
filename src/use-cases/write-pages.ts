import { InputError, throwIfAny, type Problem } from "../common";
import { SHEET_TITLES } from "../markers/our-sheets";
import type { Opened } from "../record/opened";
import type { ForecastOrder, PageRole } from "../record/page";
import { briefSheets, workOutBrief } from "./make-brief";
import { digestOfPage, orderOfPage, statusOfPages } from "./old-pages";
import { openWorkbook } from "./open-workbook";
import type { ReadTask, WriteTask } from "./task";
import { realCase, type RealCase } from "./what-if/case";
import { compareCases, comparisonSheets } from "./what-if/compare-cases";
import { oddsSheets, workOutOdds } from "./work-out-odds";
import { writeMadeIds } from "./write-made-ids";
import { writeStandaloneSheets, type StandaloneSheets } from "./write-standalone";

type LayOut = (opened: Opened) => StandaloneSheets;

/** Each finishes its forecasts, and gives the function that lays its sheets out. */
const PAGES: Record<PageRole, (task: ReadTask, real: RealCase, order: ForecastOrder) => Promise<LayOut>> = {
  async brief(task, real, order) {
    const made = await workOutBrief(task, real, order);
    return ({ workbook }) => briefSheets(made, workbook);
  },
  async odds(task, real, order) {
    const made = await workOutOdds(task, real, order);
    return () => oddsSheets(made);
  },
  async comparison(task, real, order) {
    const made = await compareCases(task, real, order);
    return () => comparisonSheets(made, order.carrier);
  },
};

async function write(
  task: WriteTask,
  real: RealCase,
  opened: Opened,
  pages: [PageRole, ForecastOrder, LayOut][],
  mustKeep?: ForecastOrder["mustKeep"],
): Promise<void> {
  const stored = pages.map(([role, order]) => {
    const digest = digestOfPage(role, order, real.reading, task.choices, opened.state);
    return [role, { order, digest }];
  });
  const layOut: LayOut = (now) => Object.assign({}, ...pages.map(([, , layOutPage]) => layOutPage(now)));
  // The comparison is the only page that names no slot.
  if (real.reading.hasUnwrittenIds && pages.some(([role]) => role !== "comparison")) await writeMadeIds(task);
  await writeStandaloneSheets(task, layOut, { pages: Object.fromEntries(stored), mustKeep });
}

/** Writes a page, and notes what it rests on. Forecasts that are finished are not run again. */
export async function writePage(task: WriteTask, role: PageRole, order: ForecastOrder): Promise<void> {
  const opened = await openWorkbook(task.host, task.job);
  const real = realCase(opened, task.choices);
  await write(task, real, opened, [[role, order, await PAGES[role]({ ...task, opened }, real, order)]], order.mustKeep);
}

/** Writes each page that is out of date again, as it was asked for. One that can no longer be made holds up no other. */
export async function refreshPages(task: WriteTask): Promise<void> {
  const opened = await openWorkbook(task.host, task.job);
  const real = realCase(opened, task.choices);
  const pages: [PageRole, ForecastOrder, LayOut][] = [];
  const problems: Problem[] = [];
  for (const { role, status } of statusOfPages(opened, real.reading, task.choices)) {
    if (status !== "out of date") continue;
    const order = orderOfPage(opened, role, real.reading, task.choices)!;
    try {
      pages.push([role, order, await PAGES[role]({ ...task, opened }, real, order)]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [first] = error.problems;
      problems.push({ ...first, message: `${SHEET_TITLES[role]} cannot be refreshed. ${first.message}` });
    }
  }
  if (pages.length > 0) await write(task, real, opened, pages);
  throwIfAny(problems);
}
