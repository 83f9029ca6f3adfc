import type { ReactNode } from "react";
import type { Odds } from "../../analysis/forecast/odds";
import { listOf, plural } from "../../common";
import { describeMoney, describeSamplingError, oddsWarnings } from "../../use-cases/work-out-odds";
import { selectCurrency } from "../store/subject";
import { Note } from "./note";
import { usePane } from "./use-pane";

/** What one or more sets of odds rest on. It is the one place that states their sampling error. */
export function OddsBasis({ odds }: { odds: Odds[] }): ReactNode {
  const currency = usePane(selectCurrency);
  const [{ seed, settings }] = odds;
  const runs = Math.min(...odds.map((it) => it.runs));
  const carriers = odds.flatMap((it) => it.carriers);
  const moneyBasis = describeMoney(odds, currency);
  const unvalued = [...new Set(carriers.filter(({ loss }) => !loss).map(({ carrier }) => carrier))];
  return (
    <>
      {[...new Set(odds.flatMap(oddsWarnings))].map((text) => (
        <Note key={text} intent="warning">
          {text}
        </Note>
      ))}
      {moneyBasis && unvalued.length > 0 && (
        <Note intent="warning">
          No sum is given for {listOf(unvalued, 6)}, since some slots have no value. Set a peak and an off-peak value
          for such slots, under Values and assumptions.
        </Note>
      )}
      <p className="quiet">
        From {plural(runs, "run")} with the seeds {seed}#1 and on. A range is where 90% of the draws fall.{" "}
        {describeSamplingError(odds, currency, true)}
        {settings.step1Seed !== undefined &&
          " On the real list, Step 1 has its own seed and is the same in every run. In a what-if it is not."}
        {moneyBasis && ` ${moneyBasis}`}
      </p>
    </>
  );
}
