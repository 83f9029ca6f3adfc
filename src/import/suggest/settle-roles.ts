import { keyOf } from "../../common";
import type { Answers } from "../../slot-list/answers";
import { carrierOfFlight, isFilled, readDirection, textOf } from "../../slot-list/cells/values";
import { mostAre } from "../../slot-list/column-kinds";
import { wordsOf } from "../../slot-list/header-meanings";
import { headerAt } from "../../slot-list/reading";
import { TIME_ROLES } from "../../slot-list/roles";
import { HEADER_WORDS } from "../../slot-list/vocabulary/words";
import type { Cell } from "../../spreadsheet/cells";
import type { Candidate } from "../find/candidate";
import { Claims } from "./claims";
import { settleDays } from "./settle-days";
import { claimRouteByContents, settlePlaces, settleTimes } from "./settle-flights";

/**
 * Each header claims a role by itself. This weighs the claims against each other and against the cells, and keeps
 * those that make sense together. What the user has mapped is kept.
 */
export function settleRoles(layout: Candidate, answers: Answers): Candidate["roles"] {
  const claims = new Claims(layout, answers);
  claims.keep("direction", (cells) => cells.some(readDirection));
  settleCarriers(claims);
  claimRouteByContents(claims);
  settleTimes(claims);
  settlePlaces(claims);
  settleDays(claims);
  settleCounts(claims);
  settleFlightNumbers(claims);
  return claims.roles;
}

/** Some exports name the operating carrier only where it is not the marketing one. */
function settleCarriers(claims: Claims): void {
  const [first, ...others] = claims.roles.carrier ?? [];
  if (others.length === 0 || !/^op/i.test(claims.header("carrier"))) return;
  if (claims.sample("carrier").some(([cell]) => !isFilled(cell)))
    claims.set("carrier", [...others, { ...first, rank: Infinity }]);
}

/** A row with an id is one slot. A flight with two ends is one too, whatever its `Flights` column adds up. */
function settleCounts(claims: Claims): void {
  const { roles } = claims;
  const hasTime = TIME_ROLES.some((role) => roles[role]);
  if (roles.id && hasTime) claims.drop("count", "arrivalCount", "departureCount");
  if (roles.departureTime && roles.arrivalTime) {
    claims.keep("count", (_, header) => /slot|qty|quantity/i.test(header));
    claims.drop("arrivalCount", "departureCount");
  }
  if (claims.isAnswered("arrivalCount") && roles.arrivalCount) claims.dropUnanswered("count");
  if (claims.isAnswered("departureCount") && roles.departureCount) claims.dropUnanswered("count");
  if (roles.count) claims.drop("arrivalCount", "departureCount");
}

/** A column for each of a row's flights needs a time for each. A schedule's flight numbers are known by their form too. */
function settleFlightNumbers(claims: Claims): void {
  const { roles } = claims;
  if (!roles.departureTime || !roles.arrivalTime) claims.dropUnanswered("arrivalFlight", "departureFlight");
  if (roles.time || roles.flight || roles.arrivalFlight || claims.isAnswered("flight") || !roles.carrier) return;
  const carriers = new Set(claims.cells(roles.carrier[0]).map((cell) => keyOf(textOf(cell))));
  const isFlight = (cell: Cell): boolean => carriers.has(keyOf(carrierOfFlight(textOf(cell)) ?? ""));
  const found = claims
    .unclaimed()
    .filter(
      ({ column, cells }) =>
        mostAre(cells, isFlight) && !HEADER_WORDS.id.test(wordsOf(headerAt(claims.layout, column))),
    );
  if (found.length === 1) claims.set("flight", found);
}
