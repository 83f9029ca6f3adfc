// A column that we do not read may still say which rows count, or how many. Each kind is known by its cells, and its
// header only lowers or raises the bar.
import { groupBy, keyOf, plural } from "../../../common";
import { airportKey, sharedAirports } from "../../cells/airports";
import { endsOfPeriod, looksLikeDate } from "../../cells/dates";
import { isFilled, quoted, readStatus, textOf } from "../../cells/values";
import { nameOfColumn } from "../../column-names";
import { placesOf } from "../../extract/airport";
import { commonestIn, conditionsOf, meetsValue } from "../../extract/only";
import { countColumnsOf } from "../../extract/totals";
import type { Choice } from "../../questions";
import { headerAt, type BodyRow, type Reading } from "../../reading";
import { DAY_ROLES, NO_COLUMN, ROLE_NOUNS, type Role } from "../../roles";
import { DESCRIPTIVE, isTime } from "../columns/contents";
import { isOnTimeData, meaningsOf, roleOf, wordsOf } from "../columns/headers";
import { onlyChoices } from "../conditions";
import type { Draft } from "../draft";
import { columnFinding, rowFindings, type Doubt } from "./doubt";

const MOST_DOUBTS = 12;

/** Words that say of a row that it no longer counts, even in the middle of a note. */
export const GONE =
  /\b(withdrawn|cancell?ed|cxl|ca?nx|dno|code ?shared?(?! with)|deleted|removed|in ?active|expired|suspended|void|dropped|returned|surrendered|relinquished|forfeited|(handed|given|gave) (back|up)|rescinded|lapsed|revoked|discontinued|terminated|ceased|obsolete|superseded|excluded?|ignore|duplicate|no longer|(not|non|\w+n't)[ -](be )?(operat\w+|fl(y|own|ying)|active|approved|count\w*|include\w*|used?|in (use|service)))\b/i;
const STATUS =
  /\b(in ?active|active|status|state|cancell?ed|cancel|deleted?|removed?|include[ds]?|exclude[ds]?|ignore|keep|valid|current|confirmed|approved|withdrawn|void|in (use|service)|used|enabled|live|code ?share|dup|duplicate|ghost|scenario|version|season)\b/;
const STATUS_VALUE =
  /^(active|pending|confirmed|approved|granted|requested|proposed|planned|tentative|provisional|draft|denied|refused|rejected|waitlist(ed)?|on hold|closed|retired|historic(al)?|live|current)$/i;
const FLAG = /^(y|n|yes|no|true|false|0|1|t|f|x|[✓✔✗]|on|off|ja|nein|oui|non)$/i;
const AIRPORT = /\b(airport|arpt|apt|station|aerodrome|port|base|location|site)\b/;
const FAR_END = /\b(orig\w*|dest\w*|from|to|far|next|prev\w*)\b/;
/** A list of LaGuardia's slots has other airports at the far ends of its flights, and never these. */
const NEW_YORK = /^(LGA|JFK|EWR)$|LA ?GUARDIA/;
/** A day of the week, a month, a season or a year. */
const WHEN =
  /\b((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(days?)?|week(day|end)s?|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?|summer|winter|[SW]\d\d|20\d\d)\b/i;
const PERIOD =
  /\b(eff|effective|disc|discontinued?|valid|validity|period|expir\w+|until|since|start|starts|end|ends|begins?)\b/;
const DAYS = /\b(days?|dates?|dow|weekdays?|freq|frequency|week|weekly|month|year)\b/;
const QUANTITY =
  /\b(qty|quantity|count|units|slots|movements|operations|flights|pairs|arrivals|departures|how many|multiplier|number of)\b/;
const RANK = /\b(rank|priority|tier|group|category|level|zone|runway|rwy|leg|seq\w*|order|step|year|quarter|version)\b/;
const NOTES = /\b(notes?|comments?|remarks?|memo|info\w*|details?)\b/;

/** A doubt for each column that was not used, but looks as if it should have been. `rows` are those that count. */
export function unusedColumnDoubts(draft: Draft, reading: Reading, rows: BodyRow[]): Doubt[] {
  const { layout, answers, known } = draft;
  const used = new Set(reading.uses.flatMap(({ column, use }) => (use ? column : [])));
  const unused = known.filter((column) => {
    const role = roleOf(layout.sheet.rows[layout.headerRow][column])?.role;
    // The user has said that the table has no such column.
    const declined = role && DAY_ROLES.includes(role) ? [role, "day" as const] : [role];
    return !used.has(column) && !declined.some((it) => it && answers.columns?.[it] === NO_COLUMN);
  });
  const doubts = unused.flatMap((column) => doubtOn(draft, rows, column) ?? []);
  return [...doubts.slice(0, MOST_DOUBTS), ...unknownStatus(draft, rows), ...unusedRoute(draft, rows)];
}

function doubtOn(draft: Draft, rows: BodyRow[], column: number): Doubt | undefined {
  const { layout, columns, recipe } = draft;
  const values = commonestIn(rows, column);
  const filled = values.filter(Boolean);
  if (filled.length === 0) return undefined;
  const [name, words] = [nameOfColumn(layout, column), wordsOf(headerAt(layout, column))];
  const role = roleOf(layout.sheet.rows[layout.headerRow][column])?.role;
  const all = (test: (value: string) => unknown): boolean => filled.every(test);
  const has = (...roles: Role[]): boolean => roles.some((it) => columns[it] !== undefined);
  const takeAs = (it: Role): Choice => ({
    label: `Take it as the ${ROLE_NOUNS[it]}`,
    answers: { columns: { [it]: name } },
  });
  const looksLike = (what: string, others: Choice[], accept = "Count every row"): Doubt => ({
    code: "column-unused",
    column,
    text: `"${name}" is not used, but looks like ${what}.`,
    findings: [columnFinding(draft, rows, column)],
    accept,
    others,
  });
  const byValue = (): Choice[] => onlyChoices(draft, rows, column);

  // The figures of on-time data, cancellations among them, tell what became of a flight. It had its slot all the same.
  if (isOnTimeData(layout) && (all((value) => /^-?[\d.]+$|^NA$/.test(value)) || /cancel|div/.test(words)))
    return undefined;
  const isGone = (text: string): boolean => GONE.test(text) || (/\b(only|except)\b/i.test(text) && WHEN.test(text));
  const gone = rows.filter(({ at }) => isGone(textOf(at(column))));
  if (gone.length > 0) {
    const findings = rowFindings(draft, gone).map((it, at) => ({
      ...it,
      shown: `row ${gone[at].row + 1} says ${quoted(gone[at].at(column))}`,
    }));
    return { ...looksLike("a reason not to count some rows", []), findings, reject: "Leave those rows out" };
  }

  const isDescriptive = DESCRIPTIVE.test(words) && !NOTES.test(words);
  const ones = rows.filter(({ at }) => Number(textOf(at(column))) === 1).length;
  const isHeadedAsCount = role === "count" || (QUANTITY.test(words) && !isDescriptive && !DAYS.test(words));
  const isMostlyOne =
    ones * 2 >= rows.length && all((value) => Number(value) < 20) && filled.some((value) => Number(value) > 1);
  const isQuantity = isHeadedAsCount || (isMostlyOne && !isDescriptive && !RANK.test(words) && !DAYS.test(words));
  if (
    isQuantity &&
    all((value) => /^\d+(\.0+)?$/.test(value)) &&
    !all((value) => Number(value) === 1) &&
    countColumnsOf(columns).length === 0
  ) {
    const choice = { label: "Take it as the number of slots", answers: { columns: { count: name, id: NO_COLUMN } } };
    return looksLike("a quantity", [choice], "Each row is one slot");
  }
  if (values.length < 2) return undefined;

  if (
    !has("firstDate") &&
    filled.some((value) => endsOfPeriod({ value }).length === 2) &&
    all((value) => /\d/.test(value))
  ) {
    return looksLike("a period", [{ ...takeAs("firstDate"), label: "Take it as the period in which each row runs" }]);
  }
  const hasDates = filled.some((value) => looksLikeDate({ value }));
  const namesStates = /\bstate\b/.test(words) && (FAR_END.test(words) || all((it) => it.length === 2));
  const isHeadedAsStatus = STATUS.test(words) && !namesStates && !/code(?! share)|reason/.test(words);
  const isStatus =
    isHeadedAsStatus ||
    (!isDescriptive &&
      (all((it) => FLAG.test(it)) || (!NOTES.test(words) && filled.some((it) => STATUS_VALUE.test(it)))));
  if (isStatus && values.length <= 12 && !hasDates) return looksLike("a status", byValue());

  const isFarEnd = isDescriptive || role === "origin" || role === "destination" || FAR_END.test(words);
  const namesAirports =
    AIRPORT.test(words) || (!NOTES.test(words) && filled.some((value) => NEW_YORK.test(airportKey(value))));
  if (namesAirports && !isFarEnd && filled.length > 1 && recipe.airport === undefined)
    return looksLike("an airport", [takeAs("airport"), ...byValue()]);

  const holdsTimes = rows.every(({ at }) => !isFilled(at(column)) || isTime(at(column)!));
  if (DESCRIPTIVE.test(words) || holdsTimes) return undefined;
  if (!has("date", "dayOfMonth")) {
    if (PERIOD.test(words) && !has("firstDate", "lastDate")) return looksLike("a period", byValue());
    const holdsDays =
      DAYS.test(words) || all((value) => looksLikeDate({ value }) || (values.length <= 12 && WHEN.test(value)));
    if (holdsDays && !has("day") && role !== "arrivalDay") return looksLike("days", [takeAs("day"), ...byValue()]);
  }
  // Whatever its words, or their language, a column that is the same in all rows but a few may be there to mark those.
  const usual = rows.filter(({ at }) => meetsValue(at(column), values[0])).length;
  const marksFew = values.length <= 3 && rows.length >= 8 && usual >= 0.8 * rows.length;
  const isKnown =
    isFarEnd ||
    [DAYS, RANK, NOTES].some((it) => it.test(words)) ||
    meaningsOf({ value: name }).length > 0 ||
    isOnTimeData(layout);
  return marksFew && !isKnown ? { ...looksLike("a mark on a few rows", byValue()), isLikelyRight: true } : undefined;
}

/** A status that every row has, such as `Approved`, sets no row apart. */
function unknownStatus(draft: Draft, rows: BodyRow[]): Doubt[] {
  const column = draft.columns.status;
  if (column === undefined || conditionsOf(draft).some((it) => it.column === column)) return [];
  const byStatus = groupBy(rows, ({ at }) => keyOf(textOf(at(column))));
  const unknown = [...byStatus].filter(
    ([status]) => !readStatus({ value: status }) && (byStatus.size > 1 || GONE.test(status)),
  );
  const gone = unknown.filter(([status]) => GONE.test(status));
  const others = unknown.filter(([status]) => !GONE.test(status));
  const doubtOf = (statuses: typeof unknown): Doubt => ({
    code: "status-unknown",
    column,
    text: "A slot with such a status would count as held. Write Unused for a slot that nobody holds.",
    findings: statuses.map(([key, own]) => ({
      key,
      rows: own.map(({ row }) => row),
      shown: `${quoted(own[0].at(column))} is in ${plural(own.length, "row")}`,
    })),
    accept: "Count them as held",
  });
  return [
    { ...doubtOf(gone), reject: "Leave those rows out" },
    { ...doubtOf(others), others: onlyChoices(draft, rows, column) },
  ];
}

/** A list with one time column needs no airport, but its routes may show that it covers several. */
function unusedRoute(draft: Draft, rows: BodyRow[]): Doubt[] {
  const { layout, recipe, columns } = draft;
  const [origin, destination, route] = (["origin", "destination", "route"] as const).map(
    (role) => layout.roles[role]?.[0].column,
  );
  if (recipe.airport !== undefined || columns.time === undefined) return [];
  const ends = origin !== undefined && destination !== undefined ? { origin, destination } : { route };
  const routes = rows.map((row) => placesOf(row, ends)).filter((places) => places.length > 1 && !places.includes(""));
  if (routes.length === 0 || sharedAirports(routes).length > 0) return [];

  const column = ends.origin ?? route!;
  const commonest = [...groupBy(routes.flat(), (it) => it)].sort(([, a], [, b]) => b.length - a.length).slice(0, 3);
  const text = `"${headerAt(layout, column)}" is not used, but no one airport is on every row's route.`;
  const others = commonest.map(([airport]) => ({ label: `Count only ${airport}`, answers: { airport } }));
  return [
    {
      code: "column-unused",
      column,
      text,
      findings: [columnFinding(draft, rows, column)],
      accept: "Count every row",
      others,
    },
  ];
}
