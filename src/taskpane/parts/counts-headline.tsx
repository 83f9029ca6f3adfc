import type { ReactNode } from "react";
import { largestFirst, plural, sum } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { CarrierBars } from "./bars";

/** How many slots each carrier loses. */
export function CountsHeadline({ carriers }: { carriers: CarrierCount[] }): ReactNode {
  const losers = largestFirst(carriers).filter(({ limited }) => limited > 0);
  return (
    <>
      <p className="answer">
        {plural(sum(losers.map(({ limited }) => limited)), "slot reverts", "slots revert")} to the FAA.
      </p>
      {losers.length > 0 && <CarrierBars title="Whose they are" carriers={losers} />}
    </>
  );
}
