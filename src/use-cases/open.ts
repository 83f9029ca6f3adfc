import { cellName } from "../common/address";
import type { Job } from "../common/job";
import type { Host } from "../hosts/host";
import type { Settings } from "../settings/settings";
import type { SettingsText } from "../settings/settings-text";
import { findSheet, type Workbook } from "../workbook/cells";
import { readState, type State } from "../workbook/formats/state";
import { COLUMN_ROLES, columnMarker, markedCell, markedSheet } from "../workbook/ours";
import { readRunSheet, type StoredRun } from "../workbook/sheets/run";
import { mergeMappings, type Mapping } from "../workbook/slot-table/mapping";
import { readSlots } from "../workbook/slot-table/read-slots";
import type { Reading } from "../workbook/slot-table/reading";
import { followSource } from "./list-sheet";

/** A workbook as it was read, with what it remembers. */
export interface Opened {
  workbook: Workbook;
  state: State;
  run?: StoredRun;
}

/** How the user wants the slots read, beyond what the workbook remembers. */
export interface ReadChoices {
  mapping: Mapping;
  groups: Settings["groups"];
  assumeIds?: boolean;
}

export async function open(host: Host, job?: Job): Promise<Opened> {
  const workbook = await host.read(job);
  return { workbook, run: readRunSheet(workbook), state: readState(workbook) };
}

/** Those of the last run, with any that were saved since. */
export function storedSettings({ state, run }: Opened): SettingsText {
  return { ...state.run, ...run?.settings, ...state.since };
}

/** The remembered mapping with the user's choices on top. Our columns show where the table is now, if it has moved. */
export function mappingFor({ workbook, state }: Opened, chosen: Mapping): Mapping {
  const { sheet, header, ...rest } = state.mapping;
  const marked = COLUMN_ROLES.map((role) => markedCell(workbook, columnMarker(role))).findLast(Boolean);
  const list = markedSheet(workbook, "list");
  const place = marked
    ? { sheet: marked.sheet, header: cellName(marked.row, marked.column) }
    : sheet !== undefined && findSheet(workbook, sheet)
      ? { sheet, header }
      : list && { sheet: list.name };
  return mergeMappings({ ...rest, ...place }, chosen);
}

export function readingOf(opened: Opened, choices: ReadChoices): Reading {
  const reading = readSlots(opened.workbook, { ...choices, mapping: mappingFor(opened, choices.mapping) });
  return followSource(opened, reading, choices);
}
