import type { Result } from "../../analysis/input";
import { clean } from "../../common";
import type { SlotResult } from "../../engine/allocate";
import { parseAssumptions, sharedAssumptions } from "../../settings/assumptions";
import { formatSettings } from "../../settings/settings-text";
import type { Scalar, Workbook } from "../cells";
import type { State } from "../formats/state";
import { FORMAT_VERSION } from "../formats/versions";
import { ownSheet, sheetNameFor } from "../marks";
import { ownColumns, RESULT_COLUMNS, type ResultColumn } from "../our-columns";
import { sheetsOfRun } from "../sheets/registry";
import { COMPLETE, STATUS_CELL } from "../sheets/run";
import type { Reading } from "../slot-table/reading";
import { planColumns, removeColumns } from "./columns";
import type { Plan } from "./plan";
import { planSheets, planState } from "./sheets";
import { describeReading, noticesOf } from "../slot-table/describe";

/** What the three result columns hold for each slot. */
export function resultColumns(slots: SlotResult[]): Record<ResultColumn, (id: string) => Scalar> {
  const byId = new Map(slots.map((slot) => [slot.id, slot]));
  const column =
    (role: ResultColumn) =>
    (id: string): Scalar =>
      byId.get(clean(id))?.[role] ?? "";
  return { category: column("category"), step: column("step"), year: column("year") };
}

/**
 * Writes a run's columns and sheets, and stores the state. `Run` goes first and says "incomplete" until the seal, so a
 * write that fails never passes for a finished run. `withAudit` asks for the sheets that are written on request.
 */
export function planResults(
  workbook: Workbook,
  reading: Reading,
  result: Result,
  state: State,
  withAudit: boolean,
): Plan {
  const { settings, allocation } = result;
  const assumptions = sharedAssumptions(state.assumptions);
  const contents = { ...result, input: reading, notices: noticesOf(reading, settings.cap), howRead: describeReading(reading, settings.cap), assumptions: parseAssumptions(assumptions) };
  const [run, ...sheets] = planSheets(
    workbook,
    sheetsOfRun(contents, (role) => withAudit || !!ownSheet(workbook, role)),
  );
  const oldColumns = ownColumns(workbook).filter(({ role }) => RESULT_COLUMNS.some((it) => it === role));
  const columns = allocation
    ? planColumns(workbook, reading, resultColumns(allocation.slots))
    : { steps: removeColumns(oldColumns), guards: [] };
  const lastRun = {
    format: FORMAT_VERSION,
    settings: formatSettings(settings, allocation?.seed),
    mapping: state.mapping,
    assumptions,
  };
  return {
    guards: columns.guards,
    steps: [run, ...columns.steps, ...sheets, ...planState(workbook, { ...state, lastRun, savedSettings: undefined })],
    seal: { kind: "writeCell", sheet: run.name, ...STATUS_CELL, value: COMPLETE },
    show: allocation ? reading.layout.sheet.name : sheetNameFor(workbook, "carriers"),
  };
}
