import { problemAt, type Problem } from "../../common";
import { markedSheet } from "../../markers/markers";
import { ROLES_OF_RECORD } from "../../markers/our-sheets";
import { shown } from "../../sheets/compare/compare-cell";
import { typedCells } from "../../sheets/compare/digest";
import { valueAt, type Workbook } from "../../spreadsheet/cells";
import type { LastWrite } from "../last-write";
import type { StoredRun } from "../run-sheet";
import type { State } from "../state";
import { movesOfPercents, withTruePercents } from "./format-2-percents";
import { asWrittenIn, hasTodaysWording } from "./migrations";
import { checksAsWrittenOn, mayHaveStaleChecks } from "./older-checks";
import { FORMAT_VERSION } from "../format-version";

/** The workbook, with the cells that users type in as today's format has them. */
export const upgradeCells = withTruePercents;

/** Puts what sets a workbook's format apart into terms that name no format. */
export async function describeLastWrite(
  workbook: Workbook,
  state: State,
  run: StoredRun | undefined,
): Promise<LastWrite> {
  const known = (state.record ?? run)?.format;
  const format = known ?? FORMAT_VERSION;
  // This migration needs the formula parser and the What-if sheet, which a workbook with no results need not load.
  const whatIfMigration = markedSheet(workbook, "carriers") && (await import("./format-1-what-if"));
  const block = whatIfMigration?.whatIfBlockOf(upgradeCells(workbook), state.record?.settings ?? run?.settings ?? {});
  return {
    asWritten: (role, content, result) =>
      role === "checks"
        ? checksAsWrittenOn(markedSheet(workbook, role)!, content!)
        : asWrittenIn(format, role, content, result),
    // Checklist is not concerned: every format has written it in the same words.
    isWordingKnown: hasTodaysWording(format),
    uncompared: state.record && mayHaveStaleChecks(state.record) ? ["checks"] : [],
    alterations: changedTitles(workbook, state),
    // Formats 1 and 2 had no conditional format. Our columns may also have outlived all that tells who wrote them.
    hasShadeAsFill: known === undefined || known < 3,
    moves: [...(block ? [block.move] : []), ...movesOfPercents(workbook)],
    whatIfWithEntries: block?.layOutWhatIf,
  };
}

/** Format 2 kept a digest of the record's sheets too, which still tells whether a title is the one that it wrote. */
function changedTitles(workbook: Workbook, { writtenSheets }: State): Problem[] {
  return ROLES_OF_RECORD.flatMap((role) => {
    const [sheet, digest] = [markedSheet(workbook, role), writtenSheets?.[role]];
    if (!sheet || !digest) return [];
    return typedCells({ ...sheet, rows: [sheet.rows[0]?.slice(0, 1)] }, digest).map((cell) =>
      problemAt(cell, "result-changed", `The title ${shown(valueAt(sheet, 0, 0))} is not the one that was written.`),
    );
  });
}
