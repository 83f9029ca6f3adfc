// An older format stored no recipe. Its run gets one that gives the slots on `Allocator input`. That recipe serves only
// to hold the list against the record: a new draw detects afresh.
import type { Input } from "../../analysis/input";
import { keyOf, orProblems, sortedUnique } from "../../common";
import { mergeAnswers } from "../../reading/answers";
import { openTable, rowText } from "../../reading/extract/table";
import type { Reading } from "../../reading/reading";
import type { KnownRecipe } from "../../reading/recipe";
import type { Settings } from "../../settings/settings";
import type { Workbook } from "../../spreadsheet/cells";
import { countDifferences } from "../input";
import type { Opened } from "../opened";
import { detectUnasked, readTable, recipeToRead } from "../read-table";
import type { StoredRecord } from "../state";
import { formatOf } from "./migrations";

type Stored = Omit<Opened, "record">;

/** The list, read by a record's recipe as far as that is known. */
export function readAsRecorded(
  opened: Stored,
  { recipe, format }: Pick<StoredRecord, "recipe" | "format">,
  settings: Settings,
): Reading {
  const workbook = formatOf(format)?.cellsAsSeen?.(opened.workbook) ?? opened.workbook;
  return readTable(
    { ...opened, workbook },
    recipe,
    {},
    (known, earlier) => detectUnasked(workbook, known, earlier, settings),
    settings,
  );
}

/** Of the ways in which the run's release could have read the table, the first that differs least from the record. */
export function recipeOfOlderRun(
  opened: Stored,
  record: StoredRecord,
  input: Input | undefined,
  settings: Settings,
): KnownRecipe {
  const known = recipeToRead(opened, record.recipe, {});
  let best = { recipe: known, differences: Infinity };
  for (const candidate of formatOf(record.format)?.recipes?.(opened.workbook, known) ?? []) {
    const read = (recipe: KnownRecipe): Reading | undefined =>
      orProblems(() => readAsRecorded(opened, { ...record, recipe }, settings)).value;
    const first = read(candidate);
    if (!first) continue;
    if (!input) return candidate;
    const recipe = withFooter(
      opened.workbook,
      candidate,
      first,
      input,
      formatOf(record.format)!.footerRows?.(opened.workbook) ?? 0,
    );
    const differences = countDifferences((recipe === candidate ? first : read(recipe)) ?? first, input, settings);
    if (differences < best.differences) best = { recipe, differences };
    if (differences === 0) break;
  }

  return best.recipe;
}

/** The same recipe, with a verdict that leaves out those of the last `most` rows that the run did not have. */
function withFooter(workbook: Workbook, known: KnownRecipe, reading: Reading, input: Input, most: number): KnownRecipe {
  const { layout, recipe, slots, totals } = reading.source ?? reading;
  const names = new Set([...input.slots, ...input.totals].map(({ carrier }) => keyOf(carrier)));
  const ids = new Set(input.slots.map(({ id }) => keyOf(id)));
  const last = sortedUnique([...slots, ...totals].map(({ row }) => row)).slice(-most || Infinity);
  const lacked = [
    ...slots.filter(({ id }) => !ids.has(keyOf(id))),
    ...totals.filter(({ carrier }) => !names.has(keyOf(carrier))),
  ];
  const { known: columns } = openTable(workbook, layout, recipe);
  const verdicts = lacked
    .filter(({ row }) => last.includes(row))
    .map(({ row }) => [`footer ${rowText(layout.sheet, columns, row)}`, "accept"]);
  return verdicts.length === 0
    ? known
    : { ...known, answers: mergeAnswers(known.answers, { verdicts: Object.fromEntries(verdicts) }) };
}
