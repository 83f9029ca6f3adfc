import { ownSheet, sheetNameFor } from "../markers/markers";
import type { SheetRole } from "../markers/our-sheets";
import { labelOfDraw } from "../sheets/subject";
import { ROLES_ON_SUMMARY, summarySheet } from "../sheets/summary";
import type { Change } from "./columns";
import { lossesIn, roleOfStep } from "./losses";
import type { Owned } from "./our-cells";
import { writeOurSheet } from "./sheets";

/**
 * The summary has a line on each other sheet of ours, so it is planned last. A change that writes no draw brings it up
 * to date too, unless the user has typed on it.
 */
export function withSummary(owned: Owned, change: Change): Change {
  const { workbook } = owned;
  const drawn = change.drawn ?? owned.drawn;
  const old = ownSheet(workbook, "summary");
  if (!drawn || (!change.drawn && !old)) return change;

  const contents = ROLES_ON_SUMMARY.flatMap((role): [SheetRole, string][] => {
    const step = change.steps.findLast((it) => roleOfStep(it) === role);
    return (step ? step.kind === "writeSheet" : ownSheet(workbook, role)) ? [[role, sheetNameFor(workbook, role)]] : [];
  });
  const first = workbook.sheets.find(({ name }) => contents.some(([, it]) => it === name));
  const sheet = summarySheet({ ...drawn, record: { ...drawn.record, contents } });
  const step = writeOurSheet(workbook, "summary", {
    ...sheet,
    ...labelOfDraw(drawn),
    before: first?.name ?? sheetNameFor(workbook, "run"),
  });
  if (!change.drawn && (`${contents}` === `${drawn.record.contents}` || lossesIn(owned, [step]).length > 0))
    return change;

  const steps = [...change.steps.filter((it) => roleOfStep(it) !== "summary"), step];
  return { ...change, steps, state: { ...change.state, record: { ...change.state.record!, contents } } };
}
