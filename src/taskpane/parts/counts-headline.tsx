import type { ReactNode } from "react";
import { largestFirst, plural, sum } from "../../common";
import { selectCounts } from "../store/subject";
import { CarrierBars } from "./bars";
import { usePane } from "./use-pane";

/** What is known before any run: how many slots each carrier loses. */
export function CountsHeadline(): ReactNode {
  const losers = largestFirst(usePane(selectCounts)?.value ?? []).filter(({ limited }) => limited > 0);
  return (
    <>
      <p className="answer">
        In every draw, {plural(sum(losers.map(({ limited }) => limited)), "slot reverts", "slots revert")} to the FAA.
      </p>
      {losers.length > 0 && <CarrierBars title="Whose they are" carriers={losers} />}
    </>
  );
}
