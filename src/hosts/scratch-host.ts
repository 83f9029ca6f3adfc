import { definedName } from "../spreadsheet/cells";
import { OUR_NAMES_START, type Step } from "../spreadsheet/plan";
import type { Host } from "./host";

const SHEET_PREFIX = "(check) ";
const NAME_PREFIX = `${OUR_NAMES_START}Check_`;

export const scratchSheetName = (name: string): string => SHEET_PREFIX + name;
export const scratchTableName = (name: string): string => NAME_PREFIX + name;

/**
 * A workbook within the user's. Its sheets and defined names are stored there under a prefix, and it shows no others.
 * So any use case can run in it as it would for the user, and yet leave the user's own run alone.
 */
export function scratchHost(host: Host): Host {
  const isScratch = (sheet: string): boolean => sheet.startsWith(SHEET_PREFIX);
  const onScratch = <Place extends { sheet: string }>(it: Place): Place => ({
    ...it,
    sheet: scratchSheetName(it.sheet),
  });

  function prefixed(step: Step): Step {
    if (step.kind === "deleteName") return { ...step, name: NAME_PREFIX + step.name };
    if (step.kind === "writeCell") return onScratch(step);
    if ("sheet" in step) {
      return {
        ...onScratch(step),
        marker: NAME_PREFIX + step.marker,
        table: step.table && scratchTableName(step.table),
      };
    }
    const named = { name: scratchSheetName(step.name), marker: step.marker && NAME_PREFIX + step.marker };
    if (step.kind === "deleteSheet") return { ...step, ...named };
    return {
      ...step,
      ...named,
      before: step.before && scratchSheetName(step.before),
      rows: step.rows.map((cells) => cells?.map((it) => (it?.link ? { ...it, link: scratchSheetName(it.link) } : it))),
      table: step.table && { ...step.table, name: scratchTableName(step.table.name) },
    };
  }

  return {
    async read(job, options) {
      const inspected = options?.inspected?.map((marker) => NAME_PREFIX + marker);
      const workbook = await host.read(job, { wanted: isScratch, inspected });
      const sheets = workbook.sheets.filter(({ name }) => isScratch(name));
      const names = workbook.names.filter(({ name }) => name.startsWith(NAME_PREFIX));
      return {
        ...workbook,
        // What rests on the user's own sheets would seem to rest on the scratch sheets of the same names.
        pivotsAndSlicers: [],
        sheets: sheets.map((sheet) => ({
          ...sheet,
          name: sheet.name.slice(SHEET_PREFIX.length),
          tables: sheet.tables.map((it) => ({ ...it, name: it.name.replace(NAME_PREFIX, "") })),
        })),
        names: names.map(({ name, formula, sheet, area }) =>
          definedName(name.slice(NAME_PREFIX.length), formula.replace(SHEET_PREFIX, ""), {
            sheet: sheet?.replace(SHEET_PREFIX, ""),
            area,
          }),
        ),
      };
    },
    apply: ({ guards, steps, seal }, job) =>
      host.apply({ guards: guards?.map(onScratch), steps: steps.map(prefixed), seal: seal && onScratch(seal) }, job),
  };
}
