import * as v from "valibot";
import { sameName } from "../spreadsheet/cells";

/** What a column of the user's table can hold, each with the words that messages use for it. */
export const ROLE_NOUNS = {
  id: "slot id",
  carrier: "carrier",
  time: "time",
  pick: "pick",
  value: "value",
  direction: "arrival or departure",
  unused: "unused flag",
  status: "status",
  day: "day",
  count: "number of slots",
  departureTime: "departure time",
  arrivalTime: "arrival time",
  origin: "origin",
  destination: "destination",
  route: "route",
  airport: "airport",
  date: "date",
  year: "year",
  month: "month",
  dayOfMonth: "day of the month",
  firstDate: "first date",
  lastDate: "last date",
  arrivalDay: "day of arrival",
  arrivalCount: "number of arrivals",
  departureCount: "number of departures",
};

export type Role = keyof typeof ROLE_NOUNS;
export const ROLES = Object.keys(ROLE_NOUNS) as Role[];

export const TIME_ROLES: Role[] = ["time", "departureTime", "arrivalTime"];
export const DAY_ROLES: Role[] = ["day", "date", "year", "month", "dayOfMonth", "firstDate", "lastDate", "arrivalDay"];

/** The command line's flag for a role's column, such as `--departure-time-column`. */
export function flagOf(role: Role): string {
  return `--${role.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}-column`;
}

/** Whether a date such as 04/10/2008 has its month or its day first. */
export const DATE_ORDERS = ["mdy", "dmy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** In a mapping: the table has no such column. */
export const NO_COLUMN = "none";

/** The user's answers on how to read the workbook. The workbook stores them, so they have a schema. */
export const MappingSchema = v.object({
  /** The sheet that holds the slots. */
  sheet: v.optional(v.string()),
  /** A cell of the table's header, such as `B4`. */
  header: v.optional(v.string()),
  /** For each role that the user has settled: a header's text, a column's letters, or `NO_COLUMN`. */
  columns: v.optional(v.record(v.picklist(ROLES), v.optional(v.string()))),
  /** The day whose rows count, where the table holds several. */
  day: v.optional(v.string()),
  dateOrder: v.optional(v.picklist(DATE_ORDERS)),
  /** The airport whose rows count, where the table holds several. */
  airport: v.optional(v.string()),
  /** Only rows that have these values count. A column is named as in `columns`. */
  only: v.optional(v.array(v.object({ column: v.string(), value: v.string() }))),
  /** The last rows count, however unlike the others they are. */
  keepFoot: v.optional(v.boolean()),
  /** Carrier codes, for a grid whose ids do not show where the code ends. */
  codes: v.optional(v.array(v.string())),
});

export type Mapping = v.InferOutput<typeof MappingSchema>;

/** The second mapping's answers on top of the first's. Answers about one sheet do not carry over to another. */
export function mergeMappings(first: Mapping, second: Mapping): Mapping {
  const moved = second.sheet !== undefined && !sameName(second.sheet, first.sheet);
  const kept = moved && first.sheet !== undefined ? {} : first;
  return { ...kept, ...second, columns: { ...kept.columns, ...second.columns } };
}
