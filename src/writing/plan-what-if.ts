import { fittedTo, heldByCarrier, type Result } from "../analysis/input";
import { orProblems, type CellRef } from "../common";
import { countsByKey } from "../engine/section1-counts";
import { ownSheet } from "../markers/markers";
import { isKept, type Drawn } from "../record/drawn";
import { slotsAsRecorded } from "../record/read-record";
import { DEFAULT_SETTINGS } from "../settings/settings";
import { parseSettings } from "../settings/settings-text";
import { readEntries } from "../sheets/what-if/entries";
import { findOldBlock, oldEntries } from "../sheets/what-if/old-block";
import { entryText } from "../sheets/what-if/shown";
import { whatIfSheet, type FromOldBlock } from "../sheets/what-if/what-if-sheet";
import type { WriteSheet } from "../spreadsheet/plan";
import type { Owned } from "./our-cells";
import { writeOurSheet } from "./sheets";

/** Writes the What-if sheet along with the results. What was typed in an old block on Carriers moves onto it. */
export function planWhatIf(owned: Owned, drawn: Drawn): WriteSheet {
  const { workbook } = owned;
  const sheet = whatIfSheet(countsAsRecorded(drawn), ownSheet(workbook, "whatIf"), oldBlockOf(owned));
  return writeOurSheet(workbook, "whatIf", sheet);
}

/** A what-if is about a draw still to come, so it starts from the list as it was last recorded. */
export function countsAsRecorded({ record, settings, carriers }: Drawn): Result {
  if (!isKept(record)) return { settings, carriers };
  const held = heldByCarrier({ slots: slotsAsRecorded(record), totals: [] }, settings);
  return { settings, carriers: countsByKey(held, fittedTo(held, settings)) };
}

function oldBlockOf({ workbook, record }: Owned): FromOldBlock | undefined {
  const block = findOldBlock(ownSheet(workbook, "carriers"));
  const ran = orProblems(() => parseSettings(record?.settings ?? {})).value;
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
