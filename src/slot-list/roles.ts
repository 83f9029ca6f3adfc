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
  flight: "flight number",
  arrivalFlight: "arriving flight",
  departureFlight: "departing flight",
  amPm: "AM or PM",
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

/** In place of a column's name: the table has no such column. */
export const NO_COLUMN = "none";
