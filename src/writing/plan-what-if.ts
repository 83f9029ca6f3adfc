import type { Result } from "../analysis/input";
import { orProblems, type CellRef } from "../common";
import { DEFAULT_SETTINGS } from "../settings/settings";
import { parseSettings } from "../settings/settings-text";
import { ownSheet } from "../markers/markers";
import type { Owned } from "./written-cells";
import type { WriteSheet } from "../spreadsheet/plan";
import { writeOurSheet } from "./sheets";
import { entryText, readEntries } from "../sheets/what-if/entries";
import { findOldBlock, oldEntries } from "../sheets/what-if/old-block";
import { whatIfSheet, type Arrivals } from "../sheets/what-if/what-if-sheet";

/** Writes the What-if sheet along with the results. What was typed in an old block on Carriers moves onto it. */
export function planWhatIf(owned: Owned, result: Result): WriteSheet {
  const { workbook } = owned;
  const sheet = whatIfSheet(result, ownSheet(workbook, "whatIf"), { fromOldBlock: oldBlockOf(owned) });
  return writeOurSheet(workbook, "whatIf", sheet);
}

function oldBlockOf({ workbook, state, run }: Owned): Arrivals["fromOldBlock"] {
  const block = findOldBlock(ownSheet(workbook, "carriers"));
  const ran = orProblems(() => parseSettings(state.lastRun?.settings ?? run?.settings ?? {})).value;
  return block && { block, entries: oldEntries(block, ran ?? DEFAULT_SETTINGS) };
}

/**
 * What the user would lose if Carriers were written again, given the cells that are not as we would write them now.
 * An entry of the old block is lost only if the What-if sheet has another for the same figure.
 */
export function lostOnCarriers(owned: Owned, changed: CellRef[], isDeleted: boolean): CellRef[] {
  const old = oldBlockOf(owned);
  if (!old) return changed;
  const { area } = old.block;
  const onSheet = readEntries(owned.workbook).entries.map(({ change }) => change);
  const displaced = old.entries.filter(({ carrier, name, cell }) =>
    onSheet.some(
      (it) =>
        (it.kind === "setting" ? it.name === name : it.kind === name && it.carrier === carrier) &&
        it.value !== entryText(cell),
    ),
  );
  return [
    ...changed.filter(({ row, column }) => row > area.bottom || column < area.left || column > area.right),
    ...(isDeleted ? old.entries : displaced).map(({ place }) => place),
  ];
}
