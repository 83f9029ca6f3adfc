// Format 3 stored recipes. They knew a row by the text of all its cells, where a mapping knows it by its id or its mapped cells.
import * as v from "valibot";
import { groupBy, keyOf, orProblems } from "../../common";
import { findTable } from "../../import/map-table";
import { AnswersSchema, type Decision } from "../../slot-list/answers";
import { textOf } from "../../slot-list/cells/values";
import { FEW_VALUES } from "../../slot-list/column-kinds";
import { columnNamed } from "../../slot-list/column-names";
import { KnownMappingSchema, type KnownMapping } from "../../slot-list/mapping";
import { commonestIn } from "../../slot-list/read/only";
import { bodyRows } from "../../slot-list/read/rows";
import { openTable, rowKey, type OpenTable } from "../../slot-list/read/table";
import { headerAt, type BodyRow } from "../../slot-list/reading";
import { sameName, type Workbook } from "../../spreadsheet/cells";

/** A recipe that came from format 1 or 2 has only its answers. */
const RecipeSchema = v.object({
  ...v.pick(KnownMappingSchema, ["headers", "columns", "weekColumns"]).entries,
  answers: v.object({ ...AnswersSchema.entries, verdicts: AnswersSchema.entries.decisions }),
  /** Of several rows with this text, `keeps` counted all the same. */
  leftOut: v.optional(v.array(v.object({ text: v.string(), reason: v.string(), keeps: v.number() })), []),
});

type Recipe = v.InferOutput<typeof RecipeSchema>;

const WithRecipe = v.looseObject({ recipe: RecipeSchema });

/** Only the draw's mapping keeps its columns. The next draw starts again from the user's answers. */
export function withMappings(stored: Record<string, unknown>, workbook: Workbook): Record<string, unknown> {
  const upgraded = (holder: unknown, keepsColumns: boolean): Record<string, unknown> => {
    const parsed = v.safeParse(WithRecipe, holder);
    if (!parsed.success) return holder as Record<string, unknown>;
    const mapping = mappingOf(parsed.output.recipe, workbook);
    return { ...parsed.output, mapping: keepsColumns ? mapping : { answers: mapping.answers } };
  };
  return { ...upgraded(stored, false), source: upgraded(stored.source, false), record: upgraded(stored.record, true) };
}

function mappingOf(recipe: Recipe, workbook: Workbook): KnownMapping {
  const { headers = [], columns, weekColumns, leftOut } = recipe;
  const { verdicts = {}, ...others } = recipe.answers;
  // To reject a footer was to count it.
  const countsFooter = Object.entries(verdicts).some(
    ([key, verdict]) => key.startsWith("footer ") && verdict === "reject",
  );
  const answers = { ...others, ...(countsFooter && { keepFoot: true }), decisions: verdicts };
  const found = columns && orProblems(() => findTable(workbook, { answers, headers, columns }, {})).value;
  if (!found) return { answers, columns, weekColumns };

  const mapping = {
    answers: { ...answers, sheet: found.answers.sheet, header: found.answers.header },
    columns,
    weekColumns,
  };
  if (Object.keys(verdicts).length === 0) return mapping;
  const table = openTable(workbook, found.layout, { ...mapping, headers, weekColumns: [] });
  const rows = bodyRows(table);
  const rowsByText = groupBy(rows, textAsInRecipe(table, headers));
  const decisions = Object.entries(verdicts).flatMap(([key, verdict]) =>
    keysToday(key, table, rows, rowsByText).map((today): [string, Decision] => [today, verdict]),
  );
  const excludedRows = leftOut
    .filter(({ reason }) => reason.startsWith("by your answer") || (countsFooter && reason.startsWith("at the foot")))
    .flatMap(({ text, keeps }) => rowsByText.get(text)?.slice(keeps) ?? [])
    .map((row) => rowKey(table, row));
  return { ...mapping, answers: { ...mapping.answers, decisions: Object.fromEntries(decisions) }, excludedRows };
}

function textAsInRecipe({ layout, userColumns }: OpenTable, headers: string[]): (row: BodyRow) => string {
  const columns: number[] = [];
  for (const column of userColumns)
    if (sameName(headerAt(layout, column), headers[columns.length])) columns.push(column);
  return ({ at }) => columns.map((column) => textOf(at(column))).join("|");
}

/** A verdict's key was a doubt's code and its evidence: a row's text, a column's name, a flight, or what it is today. */
function keysToday(key: string, table: OpenTable, rows: BodyRow[], rowsByText: Map<string, BodyRow[]>): string[] {
  const [code] = key.split(" ");
  const evidence = key.slice(code.length + 1);
  const ofRows = (rowsByText.get(evidence) ?? []).map(
    (row, place) => `${code} ${rowKey(table, row)}${place ? ` #${place + 1}` : ""}`,
  );
  const column = code === "column-unused" ? columnNamed(table.layout, evidence) : undefined;
  const values = column === undefined ? [] : commonestIn(rows, column).slice(0, FEW_VALUES);
  return ofRows.length > 0
    ? ofRows
    : [key.replace(" undefined ×", "  ×"), ...values.map((value) => `${key}=${keyOf(value)}`)];
}
