import { headroom } from "../../analysis/headroom";
import { cellName, columnName, countIn, mapValues, sum } from "../../common";
import { AIR_CANADA, AIR_CANADA_EXTRA_BASE, unusedKeys } from "../../engine/carriers";
import { roundedShare } from "../../engine/section1-counts";
import { isFilled } from "../../slot-list/cells/values";
import { MAX_SLOTS } from "../../slot-list/limits";
import { basisPointsIn, OPTION_NUMBERS, OPTIONS } from "../../settings/option";
import type { Cell, Scalar, Sheet } from "../../spreadsheet/cells";
import { CHECK, SETTING_COLUMNS, type SettingEntry, type WhatIfColumn, type WhatIfLayout } from "./layout";
import { carrierIn, entryText, percentShown } from "./shown";

// Section 1 as spreadsheet formulas, each with the result that the engine gives for it. They work in whole hundredths
// of a percent, like the engine, so that .5 always rounds up. In the results, NaN stands for an entry that is refused.

/** A formula of ours on the What-if sheet, with its present result. */
export interface LiveCell {
  row: number;
  column: number;
  formula: string;
  value: Scalar;
}

const NO_LIMIT = "any";

const checked = (formula: string): string => `IFERROR(${formula},"${CHECK}")`;
const isEmpty = (cell: string): string => `TRIM(${cell})=""`;
const isOneOf = (cell: string, names: string[]): string =>
  `OR(${names.map((it) => `TRIM(${cell})="${it}"`).join(",")})`;
/** Adding 0 reads digits that are stored as text, and makes an error of any other text. */
const whole = (cell: string, most: string | number = MAX_SLOTS): string =>
  `IF(AND(${cell}+0>=0,${cell}+0<=${most},${cell}+0=INT(${cell}+0)),${cell}+0,NA())`;

const shown = (value: number): Scalar => (Number.isNaN(value) ? CHECK : value);
const numberIn = (cell: Cell | undefined): number => (typeof cell?.value === "number" ? cell.value : 0);

function wholeIn(cell: Cell | undefined, ifEmpty: number, most = MAX_SLOTS): number {
  if (!isFilled(cell)) return ifEmpty;
  return countIn(entryText(cell)) <= most ? countIn(entryText(cell)) : NaN;
}

/** Every formula of ours, worked out from the other cells of the sheet. */
export function liveCells(sheet: Pick<Sheet, "rows">, layout: WhatIfLayout): LiveCell[] {
  const settings = liveSettings(sheet, layout);
  const ofCarriers = layout.rows.flatMap((row) => liveRow(sheet, layout, row, settings));
  return [...settings.cells, ...ofCarriers, ...liveTotals(layout, ofCarriers)];
}

/** The base, and the share in hundredths of a percent: each as a formula refers to it, and as a number. */
type InUse = Record<"base" | "share", { formula: string; value: number }> & { cells: LiveCell[] };

function liveSettings({ rows }: Pick<Sheet, "rows">, { lines, columns }: WhatIfLayout): InUse {
  const [option, percent, base] = (["option", "percent", "base"] satisfies SettingEntry[]).map((name) => {
    const row = lines[name];
    const { now, entry, inUse } = mapValues(SETTING_COLUMNS, (it) => `$${columnName(columns[it])}$${row + 1}`);
    const live = (ifEmpty: string, ifTyped: string, value: number): LiveCell => ({
      row,
      column: columns[SETTING_COLUMNS.inUse],
      formula: `=${checked(`IF(${isEmpty(entry)},${ifEmpty},${ifTyped})`)}`,
      value: shown(value),
    });
    const [real, typed] = [
      numberIn(rows[row]?.[columns[SETTING_COLUMNS.now]]),
      rows[row]?.[columns[SETTING_COLUMNS.entry]],
    ];
    return { now, entry, inUse, real, typed, live };
  });

  const percentNow = percentShown(rows[lines.percent]?.[columns[SETTING_COLUMNS.now]]);
  const chosen = OPTION_NUMBERS.find((it) => it === wholeIn(option.typed, option.real));
  // Another option brings its own percent, unless one is typed.
  const ofOption = chosen === option.real ? percentNow : chosen ? OPTIONS[chosen].percent : NaN;
  const hundredths = basisPointsIn(isFilled(percent.typed) ? percentShown(percent.typed) : `${ofOption}`);
  const share = hundredths <= 10000 ? hundredths : NaN;
  const baseInUse = wholeIn(base.typed, base.real);

  const isOption = `OR(${OPTION_NUMBERS.map((it) => `${option.entry}+0=${it}`).join(",")})`;
  const ownPercent = `CHOOSE(${option.inUse},${OPTION_NUMBERS.map((it) => OPTIONS[it].percent / 100).join(",")})`;
  const typedPercent = `${percent.entry}+0`;
  const isPercent = `AND(${typedPercent}>=0,${typedPercent}<=1,ROUND(${typedPercent},4)=ROUND(${typedPercent},12))`;
  return {
    base: { formula: base.inUse, value: baseInUse },
    share: { formula: `ROUND(${percent.inUse}*10000,0)`, value: share },
    cells: [
      option.live(option.now, `IF(${isOption},${option.entry}+0,NA())`, chosen ?? NaN),
      percent.live(
        `IF(${option.inUse}=${option.now},${percent.now},${ownPercent})`,
        `IF(${isPercent},${typedPercent},NA())`,
        share / 10000,
      ),
      base.live(base.now, whole(base.entry), baseInUse),
    ],
  };
}

type Result = "heldInUse" | "extraBaseInUse" | "result" | "change" | "holdsFrom" | "holdsTo";

function liveRow(sheet: Pick<Sheet, "rows">, layout: WhatIfLayout, row: number, inUse: InUse): LiveCell[] {
  const values = resultsOfRow(sheet, layout, row, inUse);
  return Object.entries(formulasOfRow(layout, row, inUse)).map(([name, formula]) => ({
    row,
    column: layout.columns[name as Result],
    formula: `=${formula}`,
    value: values[name as Result] ?? "",
  }));
}

function formulasOfRow({ columns, lines }: WhatIfLayout, row: number, { base, share }: InUse): Record<Result, string> {
  const at = mapValues(columns, (column) => cellName(row, column));
  const namesSoFar = `${columnName(columns.carrier)}$${lines.header + 1}:${at.carrier}`;
  const isRepeated = `IF(ISNUMBER(${at.heldNow}),FALSE,SUMPRODUCT(--(TRIM(${namesSoFar})=TRIM(${at.carrier})))>1)`;
  const isBadName = `OR(${isOneOf(at.carrier, ["", ...unusedKeys([])])},${isRepeated})`;
  const held = `IF(${isEmpty(at.held)},N(${at.heldNow}),${whole(at.held)})`;
  const byName = `IF(${isOneOf(at.carrier, AIR_CANADA)},${AIR_CANADA_EXTRA_BASE},0)`;
  const extraBase = `IF(${isEmpty(at.extraBase)},IF(ISNUMBER(${at.extraBaseNow}),${at.extraBaseNow},${byName}),${whole(at.extraBase)})`;
  const section1 = `INT((MAX(0,${at.heldInUse}-${base.formula}-${at.extraBaseInUse})*${share.formula}+5000)/10000)`;
  const untyped = `IF(ISNUMBER(${at.overrideNow}),MIN(${at.overrideNow},${at.heldInUse}+0),${section1})`;
  const fewestFor = (limited: string): string =>
    `${base.formula}+${at.extraBaseInUse}-INT((5000-${limited}*10000)/${share.formula})`;
  const ifNamed = (formula: string): string => `IF(${at.heldInUse}="","",${checked(formula)})`;
  const ifByRule = (formula: string): string =>
    `IF(AND(ISNUMBER(${at.result}),COUNT(${at.overrideNow})=0,IFERROR(${isEmpty(at.limited)},FALSE)),${formula},"")`;
  return {
    heldInUse: checked(`IF(${isEmpty(`${at.carrier}&${at.held}`)},"",IF(${isBadName},NA(),${held}))`),
    extraBaseInUse: ifNamed(extraBase),
    result: ifNamed(`IF(${isEmpty(at.limited)},${untyped},${whole(at.limited, `${at.heldInUse}+0`)})`),
    change: ifNamed(`${at.result}-N(${at.limitedNow})`),
    holdsFrom: ifByRule(`IF(${at.result}=0,0,${fewestFor(at.result)})`),
    holdsTo: ifByRule(`IF(${share.formula}=0,"${NO_LIMIT}",${fewestFor(`(${at.result}+1)`)}-1)`),
  };
}

function resultsOfRow(
  sheet: Pick<Sheet, "rows">,
  layout: WhatIfLayout,
  row: number,
  inUse: InUse,
): Partial<Record<Result, Scalar>> {
  const at = (name: WhatIfColumn): Cell | undefined => sheet.rows[row]?.[layout.columns[name]];
  const carrier = carrierIn(sheet, layout, row);
  if (!carrier && !isFilled(at("held"))) return {};
  const isRepeated =
    !isFilled(at("heldNow")) && layout.rows.some((it) => it < row && carrierIn(sheet, layout, it) === carrier);
  const held =
    !carrier || unusedKeys([]).has(carrier) || isRepeated ? NaN : wholeIn(at("held"), numberIn(at("heldNow")));
  const byName = AIR_CANADA.includes(carrier) ? AIR_CANADA_EXTRA_BASE : 0;
  const extraBase = wholeIn(at("extraBase"), isFilled(at("extraBaseNow")) ? numberIn(at("extraBaseNow")) : byName);
  const [base, share] = [inUse.base.value, inUse.share.value];
  const section1 = roundedShare(Math.max(0, held - base - extraBase), share);
  const limited = wholeIn(
    at("limited"),
    isFilled(at("overrideNow")) ? Math.min(numberIn(at("overrideNow")), held) : section1,
    held,
  );
  const figures = mapValues(
    { heldInUse: held, extraBaseInUse: extraBase, result: limited, change: limited - numberIn(at("limitedNow")) },
    shown,
  );
  if (Number.isNaN(limited) || isFilled(at("limited")) || isFilled(at("overrideNow"))) return figures;
  const { buy, sell } = headroom({ held, base, extraBase, limited, overridden: false }, { percent: `${share / 100}` });
  return { ...figures, holdsFrom: held - sell!, holdsTo: buy === null ? NO_LIMIT : held + buy };
}

function liveTotals({ lines, columns, rows }: WhatIfLayout, cells: LiveCell[]): LiveCell[] {
  const row = lines.total;
  if (row === undefined) return [];
  return [columns.result, columns.change, columns.heldInUse].map((column) => {
    const range = `${cellName(lines.header, column)}:${cellName(rows.at(-1) ?? lines.header, column)}`;
    const values = cells.filter((cell) => cell.column === column).map(({ value }) => Number(value));
    return {
      row,
      column,
      formula: `=IF(COUNTIF(${range},"${CHECK}")>0,"${CHECK}",SUM(${range}))`,
      value: shown(sum(values)),
    };
  });
}
