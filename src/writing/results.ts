import type { Result } from "../analysis/input";
import { DOLLARS, throwIfAny } from "../common";
import { parseAssumptions, sharedAssumptions } from "../settings/assumptions";
import { formatSettings } from "../settings/settings-text";
import type { PickOrigin, State } from "../record/state";
import { FORMAT_VERSION } from "../record/formats/versions";
import { ownSheet, sheetNameFor } from "../markers/markers";
import { ownColumns, RESULT_COLUMNS } from "../markers/our-columns";
import type { Owned } from "./written-cells";
import { sheetsOfRun, type SheetRole } from "../sheets/registry";
import { COMPLETE, STATUS_CELL } from "../sheets/run";
import { describeReading, noticesOf } from "../reading/describe";
import type { Reading } from "../reading/reading";
import { planWhatIf } from "./plan-what-if";
import { planColumns, removeColumns } from "./columns";
import type { Plan } from "../spreadsheet/plan";
import { readinessToWrite } from "./readiness";
import { resultColumns } from "./result-columns";
import { planSheets } from "./sheets";

/** A plan, and the state that the workbook is to remember with it. */
export type Change = Plan & { state: State };

/**
 * Writes a run's columns and sheets. `Run` goes first and says "incomplete" until the seal, so a write that fails never
 * passes for a finished run. `withAudit` asks for the sheets that are written on request. Slots whose list sheet is
 * still to be made get no columns.
 */
export function planResults(
  owned: Owned,
  reading: Reading,
  result: Result,
  pickOrigins: PickOrigin[] | undefined,
  withAudit: boolean,
  currency = DOLLARS,
): Change {
  const { workbook, state } = owned;
  const { settings, allocation } = result;
  const assumptions = sharedAssumptions(state.assumptions);
  const { obstacles, warnings } = readinessToWrite(owned, reading);
  throwIfAny(obstacles);
  const contents = {
    ...result,
    input: reading,
    notices: [...noticesOf(reading, settings.cap), ...warnings],
    howRead: describeReading(reading, settings.cap),
    pickOrigins,
    assumptions: parseAssumptions(assumptions),
    valuation: { slots: reading.slots, money: parseAssumptions(state.assumptions), currency },
  };
  const isRequested = (role: SheetRole): boolean => withAudit || !!ownSheet(workbook, role);
  const [run, ...sheets] = planSheets(workbook, sheetsOfRun(contents, isRequested));
  const oldColumns = ownColumns(workbook).filter(({ role }) => RESULT_COLUMNS.some((it) => it === role));
  const { steps, guards, writtenRows } =
    allocation && !reading.needsListSheet
      ? planColumns(owned, reading, resultColumns(allocation.slots))
      : { steps: removeColumns(owned, oldColumns), guards: [], writtenRows: state.writtenRows };
  const lastRun = {
    format: FORMAT_VERSION,
    settings: formatSettings(settings, allocation?.seed),
    mapping: state.mapping,
    assumptions,
    pickOrigins,
  };
  return {
    guards,
    // What-if comes before Carriers is rewritten, so that a write that breaks off loses no entry of an old block.
    steps: [run, ...steps, planWhatIf(owned, result), ...sheets],
    state: { ...state, lastRun, writtenRows },
    seal: { kind: "writeCell", sheet: run.name, ...STATUS_CELL, value: COMPLETE },
    show: allocation ? reading.layout.sheet.name : sheetNameFor(workbook, "carriers"),
  };
}
