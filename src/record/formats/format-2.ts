import * as v from "valibot";
import { sum } from "../../common";
import { markedSheet } from "../../markers/markers";
import { textOf } from "../../slot-list/cells/values";
import { lastNumbers } from "../../slot-list/ids/made-ids";
import type { Mapping } from "../../slot-list/mapping";
import { ROLE_NOUNS, ROLES } from "../../slot-list/roles";
import type { Workbook } from "../../spreadsheet/cells";
import type { OlderFormat } from "./older-format";

const WithAnswers = v.looseObject({ mapping: v.looseObject({}) });
const WrittenRows = v.array(v.tupleWithRest([v.number(), v.string()], v.unknown()));

// Its `Allocator input` had only the first five columns, and each slot's window in place of its time. That reads as it is.
export const FORMAT_2: OlderFormat = {
  version: 2,

  upgradeState: ({ mapping, source, lastRun, writtenRows, ...rest }) => {
    const withRecipe = (old: unknown): unknown =>
      v.is(WithAnswers, old) ? { ...old, recipe: { answers: old.mapping } } : old;
    const { day, airport } =
      (v.is(WithAnswers, source) ? source : v.is(WithAnswers, lastRun) ? lastRun : undefined)?.mapping ?? {};
    const ids = v.is(WrittenRows, writtenRows) ? writtenRows.map(([, id]) => id) : [];
    const numbering = { day, airport, last: lastNumbers(ids) };
    const record = v.is(WithAnswers, lastRun) ? withRecipe({ ...lastRun, subject: { day, airport } }) : lastRun;
    return { ...rest, recipe: { answers: mapping }, source: withRecipe(source), record, numbering };
  },

  sheets: {
    summary: () => undefined,
    // It had no share lost, which is the last column, and gave every carrier its whole base.
    carriers: (next, { carriers }) => {
      const [top, header] = [next.headerRow! + 1, next.rows[next.headerRow!]];
      const bases = carriers.map(({ base, extraBase }) => base + extraBase);
      const rows = next.rows.map((row) => row.slice(0, header.length - 1));
      [...bases, sum(bases)].forEach((value, at) => (rows[top + at][2] = { ...rows[top + at][2], value }));
      return { ...next, rows };
    },
    // It had no row of dates, and no figures beside it for a chart.
    years: (next) => ({
      ...next,
      sideTables: [],
      rows: next.rows
        .filter((row) => row[0]?.value !== "Reverts on")
        .map((row) => row.slice(0, next.printArea!.right + 1)),
    }),
  },

  mappings: (workbook, { answers }) => [
    ...[1, 2].map((part) => ({ answers, columns: describedColumns(workbook, part) })),
    { answers },
  ],

  footerRows: (workbook) => Number(/(\d+) rows? of [^:]* left out \(at the foot/.exec(notesOnRun(workbook))?.[1] ?? 0),
};

function notesOnRun(workbook: Workbook): string {
  return (markedSheet(workbook, "run")?.rows ?? []).map((cells) => textOf(cells?.[0])).join(" ");
}

/** `Run` describes the columns, as in `Holder (C) = carrier; Time (D) = time.` Part 1 is the header, and part 2 the letters. */
function describedColumns(workbook: Workbook, part: number): Mapping["columns"] {
  const [, described = ""] = /What was read Read .*?![A-Z]+\d+.*?: (.*?) First rows:/.exec(notesOnRun(workbook)) ?? [];
  const uses = [...described.matchAll(/(?:^|; )(.*?) \(([A-Z]+)\) = ([^;,.]+)[^;]*/g)];
  return Object.fromEntries(
    uses.flatMap((use) => ROLES.filter((role) => ROLE_NOUNS[role] === use[3]).map((role) => [role, use[part]])),
  );
}
