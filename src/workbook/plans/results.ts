import { hasTimes, type Result } from "../../analysis/input";
import { clean } from "../../common/text";
import type { SlotResult } from "../../engine/allocate";
import { formatSettings } from "../../settings/settings-text";
import type { Scalar, Workbook } from "../cells";
import { stateSheet, type State } from "../formats/state";
import { ownColumns, ownSheet, RESULT_COLUMNS, type ResultColumn } from "../ours";
import { checklistSheet } from "../sheets/checklist";
import { inputSheet } from "../sheets/input";
import { DRAWN_SHEETS, resultSheets } from "../sheets/results";
import { COMPLETE, STATUS_CELL } from "../sheets/run";
import type { Reading } from "../slot-table/reading";
import { planColumns, removeColumns } from "./columns";
import type { Plan, Step } from "./plan";
import { deleteSheets, writeSheet } from "./sheets";

/** What the three result columns hold for each slot. */
export function resultColumns(slots: SlotResult[]): Record<ResultColumn, (id: string) => Scalar> {
  const byId = new Map(slots.map((slot) => [slot.id, slot]));
  const column =
    (role: ResultColumn) =>
    (id: string): Scalar =>
      byId.get(clean(id))?.[role] ?? "";
  return { category: column("category"), step: column("step"), year: column("year") };
}

/** The state, and the visible checklist that goes with it. */
export function stateSteps(workbook: Workbook, state: State): Step[] {
  const sheets = [...(state.checklist ? [checklistSheet(state.checklist)] : []), stateSheet(state)];
  return sheets.map((sheet) => writeSheet(workbook, sheet));
}

/**
 * The Run sheet goes first and says "incomplete" until the seal, so a write that fails never passes for a finished run.
 * Sheets on request that an earlier run wrote are kept up to date.
 */
export function planResults(workbook: Workbook, reading: Reading, result: Result, state: State, audit: boolean): Plan {
  const { allocation } = result;
  const sheets = resultSheets(result, reading.notices, (role) => audit || !!ownSheet(workbook, role));
  const [run, ...others] = [...sheets, inputSheet(reading)].map((sheet) => writeSheet(workbook, sheet));
  const isResult = ({ role }: { role: string }): boolean => RESULT_COLUMNS.some((it) => it === role);
  const { steps, guards } =
    hasTimes(reading) && allocation
      ? planColumns(workbook, reading, resultColumns(allocation.slots))
      : {
          steps: [...removeColumns(ownColumns(workbook).filter(isResult)), ...deleteSheets(workbook, DRAWN_SHEETS)],
          guards: [],
        };
  const stored = stateSteps(workbook, { ...state, run: formatSettings(result.settings, allocation?.seed) });
  return {
    guards,
    steps: [run, ...steps, ...others, ...stored],
    seal: { kind: "writeCell", sheet: run.name, ...STATUS_CELL, value: COMPLETE },
    show: allocation ? reading.layout.sheet.name : others[0].name,
  };
}
