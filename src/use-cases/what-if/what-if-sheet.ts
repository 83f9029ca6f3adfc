import type { CellRef } from "../../common";
import { basisPoints } from "../../settings/option";
import type { Scalar } from "../../spreadsheet/cells";
import type { ScenarioChange } from "../../record/scenario";
import { ownSheet } from "../../markers/markers";
import { readEntries, type EntryChange, type SheetEntries } from "../../sheets/what-if/entries";
import { liveCells } from "../../sheets/what-if/formulas";
import { findLayout } from "../../sheets/what-if/layout";
import { whatIfSheet } from "../../sheets/what-if/what-if-sheet";
import type { Opened } from "../open-workbook";
import { readSlotTable } from "../read-slots";
import type { WriteTask } from "../task";
import { writeStandaloneSheets } from "../write-apart";
import { applyScenario, type AppliedScenario } from "./apply-scenario";

/** What is typed in the shaded cells of the What-if sheet. */
export function entriesOnSheet({ workbook }: Opened): SheetEntries {
  return readEntries(workbook);
}

/** The present results of our own formulas on the What-if sheet, for a host that cannot calculate them. */
export function refreshOurFormulas({ workbook }: Pick<Opened, "workbook">): (CellRef & { value: Scalar })[] {
  const sheet = ownSheet(workbook, "whatIf");
  const layout = sheet && findLayout(sheet);
  return (layout ? liveCells(sheet, layout) : [])
    .filter(({ row, column }) => sheet!.rows[row]?.[column]?.formula)
    .map(({ row, column, value }) => ({ sheet: sheet!.name, row, column, value }));
}

/** Makes the shaded cells give the counts of these changes, and writes the sheet if there is none. It gives those cells. */
export async function putCountsOnSheet(task: WriteTask, changes: ScenarioChange[]): Promise<EntryChange[]> {
  let fromPane: EntryChange[] = [];
  await writeStandaloneSheets(task, (opened) => {
    const reading = readSlotTable(opened, task.choices);
    const [real, wanted] = [[], changes].map((list) => applyScenario(reading, task.choices.settings, list));
    fromPane = entriesFor(real, wanted);
    const counts = { settings: real.settings, carriers: real.counts };
    return { whatIf: whatIfSheet(counts, ownSheet(opened.workbook, "whatIf"), { fromPane }) };
  });
  return fromPane;
}

/** The fewest entries that lead from the real counts to the wanted ones. A carrier that has merged holds 0. */
function entriesFor(real: AppliedScenario, wanted: AppliedScenario): EntryChange[] {
  const { option, base } = wanted.settings;
  const ifUntyped = option === real.settings.option ? real.settings : { option };
  const settings = [
    ["option", option, real.settings.option],
    ["percent", basisPoints(wanted.settings) / 100, basisPoints(ifUntyped) / 100],
    ["base", base, real.settings.base],
  ] as const;
  const ofCarriers = [...new Set([...real.held.keys(), ...wanted.held.keys()])].flatMap((carrier) => {
    const figures = [
      ["held", wanted.held.get(carrier) ?? 0, real.held.get(carrier) ?? 0],
      ["extraBase", wanted.settings.extraBase[carrier], real.settings.extraBase[carrier]],
      ["limited", wanted.settings.limited[carrier], real.settings.limited[carrier]],
    ] as const;
    return figures.flatMap(([kind, value, now]) =>
      value === undefined || value === now ? [] : { kind, carrier, value: `${value}` },
    );
  });
  return [
    ...settings.flatMap(([name, value, now]) =>
      value === now ? [] : { kind: "setting" as const, name, value: `${value}` },
    ),
    ...ofCarriers,
  ];
}
