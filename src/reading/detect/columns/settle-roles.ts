import type { Answers } from "../../answers";
import { isFilled, readDirection } from "../../cells/values";
import { TIME_ROLES } from "../../roles";
import type { Candidate } from "../candidate";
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
