// The headers under which people keep each kind of column.
import type { Role } from "../roles";

const DEP = "(dep|dpt|dept|dptr|depart|departs|departing|departure)";
const ARR = "(arr|arrv|arvl|arrive|arrives|arriving|arrival)";
const CARRIER = "((unique |air )?(carrier|airline)|al|cxr)( code| name| id| iata| network)?";
const AIRPORT = "(airport|arpt|apt|ap|station|stn|sta|port)";
const CODE = "( iata)?( code| cd)?";
const SLOTS = "(slots|count|flights|movements|ops)";
const FLIGHT = "(flight|flt)( (no|nr|num|number))?";
const DATE = "(date|dt)";

/**
 * The usual wordings of each role's header. Where a table has several, an earlier line wins. A line that starts with
 * `?` is vague. Spaces and punctuation count for nothing, so `Slot No.`, `slot_no` and `SlotNo` are one.
 */
export const WORDINGS: Record<Role, string[]> = {
  id: ["slot (id|no|nr|num|number|identifier|ref|reference|code)|withdrawal (no|number)", "slot|id|identifier"],
  carrier: [
    "(current |faa )?(slot )?(holder|owner)( of record| carrier| airline)?( code| id)?|held by|holding (air )?(carrier|airline)( code)?",
    "(current )?(slot )?(holder|owner) name",
    "(air )?(carrier|airline)s?( code| id| iata| icao)?|(iata|icao) (carrier|airline)( code)?|cxr",
    "(air )?(carrier|airline) name",
    "(current |slot )?operator( code| name)?|operating (air )?(carrier|airline)( code)?|operated by|op unique carrier",
    `(op|oper|opr|operating) ${CARRIER}`,
    `(mkt|mktg|marketing|published|pub) ${CARRIER}|marketed by`,
    `(unique|reporting|flight|flt) ${CARRIER}|(carrier|airline) (designator|cd|iata code|icao code)`,
    "?al",
  ],
  firstDate: [
    `(eff|effective|valid|validity|period|season|op|ops|operating) (from|start|begin)( ${DATE})?|(eff|effective|start|begin|first|from) ${DATE}|date (from|effective)`,
    "?period( of operation)?|validity|dates|date range|eff|effective|from|start|starts|begin|begins|first (day|flight|op|operation)",
  ],
  lastDate: [
    `(eff|effective|valid|validity|period|season|op|ops|operating) (to|until|till|thru|through|end)( ${DATE})?|(disc|dis|discontinued?|end|last|to|until|expiry|expiration) ${DATE}|date (to|until)`,
    "?dis|disc|discontinued?|to|until|till|thru|through|end|ends|expires|expiry|last (day|flight|op|operation)",
  ],
  time: [
    "(slot )?time( et| est| edt| hhmm)?|(slot |time )?(window|period)|time slot|half hour( window)?",
    "(window |slot )?start( time)?|date ?(and )?time|hhmm|time of day",
  ],
  departureTime: [
    `[sea]td( time)?|${DEP} (date )?(time|tim|tm)( hhmm)?|time (of )?${DEP}`,
    `?${DEP}|leaves?|off blocks?|(time )?out|out time`,
  ],
  arrivalTime: [
    `[sea]ta( time)?|${ARR} (date )?(time|tim|tm)( hhmm)?|time (of )?${ARR}`,
    `?${ARR}|on blocks?|(time )?in|in time`,
  ],
  origin: [
    `(org|orig|origin)( ${AIRPORT})?${CODE}|(${DEP}|from) (${AIRPORT}${CODE}|iata|code)|adep`,
    `?from|${DEP}( from)?`,
    `(origin|${DEP})( ${AIRPORT})? (icao|name|city)`,
  ],
  destination: [
    `(dst|des|dest|destination)( ${AIRPORT})?${CODE}|(${ARR}|to) (${AIRPORT}${CODE}|iata|code)|ades`,
    `?to|${ARR}( at)?`,
    `(dest|destination|${ARR})( ${AIRPORT})? (icao|name|city)`,
  ],
  route: [
    "?(flight )?(route|routing|sector|segment|leg)|(city|airport) pair|market|o (and )?d|from to|orig(in)? dest(ination)?",
  ],
  airport: [`(slot |coordinated |home )?(airport|arpt|apt|station)( icao| name)?${CODE}`],
  pick: ["(step 2 |carrier |carrier s )?pick(s|ed)?( rank)?"],
  value: ["(slot )?value( usd)?", "worth|price"],
  direction: [
    "a d|arr dep|arr or dep|arrival (or )?departure|dep arr|direction",
    "type|operation|movement",
    "?d a|dir|in out|a d (flag|ind|indicator)|(movement|flight|slot|operation) (type|direction)",
  ],
  unused: ["(is )?(unused|vacant|unallocated)( flag| slot)?"],
  status: ["(slot )?status"],
  date: [
    `(flight |flt |slot |operating |operation |op |ops |fl |${DEP} |service |travel )?${DATE}|date of (flight|operation|departure|travel)`,
  ],
  day: [
    "day|dow|week ?days?|day of (the )?(week|operation)|doop|(effective |operating |operation |op |ops |week |slot |service |flight )?days( operated| of (the )?(week|operations?|ops?|service))?",
    "(weekly |op )?freq(uency)?( code)?",
  ],
  year: ["(flight )?(year|yr|yyyy)"],
  month: ["(flight )?(month|mth|mm)", "?mon|mo"],
  dayOfMonth: ["day of (the )?month|dom|dd"],
  arrivalDay: [
    `${ARR} (days?|flag|${DATE})( offset| change| indicator| diff)?|(day|date) (change|offset|diff|variation|shift)|next day( ${ARR})?|overnight( flag| indicator)?|plus days?`,
  ],
  count: [
    "(total |number of |no of |num |daily |weekday |summer |winter )?slots( held)?|slot (count|total)|held|holdings?",
    "count|total|qty|quantity|flights",
  ],
  arrivalCount: [`?(number of |no of |num |daily )?(${ARR}s?|inbound)( ${SLOTS})?|${SLOTS} ${ARR}s?`],
  departureCount: [`?(number of |no of |num |daily )?(${DEP}s?|outbound)( ${SLOTS})?|${SLOTS} ${DEP}s?`],
  flight: [
    "?((op|oper|operating|mkt|marketing) )?(carrier )?(flight|flt|fl)( (no|nr|num|number|name|id|code))?( reporting airline)?|call sign",
  ],
  arrivalFlight: [`?(${ARR}|in|inbound) ${FLIGHT}|${FLIGHT} (${ARR}|in)`],
  departureFlight: [`?(${DEP}|out|outbound) ${FLIGHT}|${FLIGHT} (${DEP}|out)`],
  amPm: ["?a m (or )?p m|meridiem"],
};
