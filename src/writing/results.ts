import { markedSheet, ownSheet, sheetNameFor } from "../markers/markers";
import { ownColumns, RESULT_COLUMNS } from "../markers/our-columns";
import type { Reading } from "../slot-list/reading";
import { withFormerDates, type Drawn } from "../record/drawn";
import { COMPLETE, STATUS_CELL } from "../record/run-sheet";
import type { State } from "../record/state";
import { sheetsOfRecord } from "../sheets/registry";
import { planColumns, removeColumns, resultValues, type Change } from "./columns";
import type { Owned } from "./our-cells";
import { planChecks } from "./plan-checks";
import { planWhatIf } from "./plan-what-if";
import { planSheets } from "./sheets";

/**
 * Writes all that a record gives: its sheets and, by `values`, its columns beside the `list`. `Run` goes first and says
 * "incomplete" until the seal, so a write that fails never passes for a finished run. `withAudit` asks for the sheets
 * that are written on request, and `withChecks` for the sheet Checks, which is kept up to date from then on.
 */
export function planRecord(
  owned: Owned,
  state: State,
  drawn: Drawn,
  list: Reading | undefined,
  { withAudit = false, withChecks = false, values = resultValues(drawn) } = {},
): Change {
  const { workbook } = owned;
  const [run, ...sheets] = planSheets(
    workbook,
    sheetsOfRecord(drawn, workbook, (role) => withAudit || ownSheet(workbook, role)),
  );
  const checks = withChecks || markedSheet(workbook, "checks") ? planChecks(workbook, drawn, [run, ...sheets]) : [];
  const oldColumns = ownColumns(workbook).filter(({ role }) => RESULT_COLUMNS.some((it) => it === role));
  const columns: Change = !drawn.allocation
    ? { steps: removeColumns(owned, oldColumns), state }
    : list
      ? planColumns(owned, state, list, values, drawn.record.subject)
      : { steps: [], state };
  return {
    guards: columns.guards,
    // What-if comes before the other sheets, so that a write that breaks off loses no entry that moves onto it.
    steps: [run, ...columns.steps, planWhatIf(owned, drawn), ...sheets, ...checks],
    state: { ...columns.state, record: withFormerDates(drawn, owned.drawn) },
    drawn,
    seal: { kind: "writeCell", sheet: run.name, ...STATUS_CELL, value: COMPLETE },
    show: sheetNameFor(workbook, "summary"),
  };
}
