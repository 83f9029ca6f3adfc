// Exports whose columns we know. Headers are compared without their case, spaces and punctuation.
import type { Role } from "../roles";

export interface KnownLayout {
  name: string;
  /** A table has this layout if it has several of these headers. */
  headers: string;
  /** Headers whose role the usual wordings would not give. */
  roles?: Record<string, Role>;
  /** Its columns that look as if they said which rows count, and do not. */
  harmless: RegExp;
}

/** How many of a layout's headers a table must have. */
export const LEAST_KNOWN_HEADERS = 4;

export const KNOWN_LAYOUTS: KnownLayout[] = [
  {
    name: "BTS's on-time data",
    headers: `DayofMonth DayOfWeek FlightDate FL_DATE UniqueCarrier OP_UNIQUE_CARRIER OP_CARRIER OP_CARRIER_FL_NUM FlightNum
      Reporting_Airline CRSDepTime CRSArrTime CRSElapsedTime DepDelay ArrDelay TaxiOut TaxiIn WheelsOff WheelsOn
      CancellationCode CANCELLATION_REASON DEPARTURE_DELAY ARRIVAL_DELAY Diverted`,
    // A flight that was cancelled or diverted had its slot all the same.
    harmless: /^(cancel|div|origin.|dest.|taxi|wheels|flights$|quarter$|duplicate$|dayofweek$)|del(ay|15)|group/,
  },
  {
    name: "Cirium's weekly extract",
    headers: "MktAl OpAl Orig ArrFlag EffDate DiscDate OpDays Ops/Week Seats/Week",
    harmless: /week$/,
  },
  {
    name: "OAG's schedules",
    headers: "DepAirportCode ArrAirportCode LocalDepTime LocalArrTime LocalArrDay LocalDaysOfOp",
    harmless: /^frequency$/,
  },
  {
    name: "Schiphol's flights",
    headers: "flightName mainFlight codeshares prefixIATA prefixICAO scheduleDate scheduleTime flightDirection",
    roles: { prefixiata: "carrier", flightname: "flight", scheduletime: "time", scheduledate: "date" },
    harmless: /^(airlinecode|codeshares|schemaversion|isoperationalflight)/,
  },
];
