import type { ReactNode } from "react";
import type { Mean } from "../../analysis/runs/tally";
import { plural, sortedUnique, timeName } from "../../common";
import { describeOverCap } from "../../use-cases/describe-reading";
import { SCENARIO_RUNS } from "../../use-cases/what-if/compare-scenarios";
import { differenceOf, lossesOf } from "../../use-cases/what-if/summarize-outcome";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import type { ScenarioOutcome } from "../../sheets/scenarios";
import { Failure, Figures, Fold, meanText, OddsBasis, signed, usePane, Paragraphs } from "../parts";
import { selectMeans, selectShownCarrier } from "../store/what-if-runs";
import { PairTables } from "./comparison";

/** The detail behind the headline. While new means are worked out, the last stay in view, in italics. */
export function LossDetails(): ReactNode {
  const { before, after, error, runs, isFinished } = usePane(selectMeans);
  const outcomes = before ? [before, ...(after ? [after] : [])] : [];
  const last = outcomes.at(-1);
  const progress = `Working them out… ${runs} of ${plural(SCENARIO_RUNS, "run")}`;
  return (
    <section className="stack tight outcomes" aria-label="Expected losses" aria-busy={!isFinished}>
      <h2>Expected losses</h2>
      <p role="status">{isFinished ? last && describeOverCap(last.overCap!, last.odds!.settings.cap) : progress}</p>
      {error && <Failure error={error} />}
      {last && (
        <div className={isFinished ? "stack tight" : "stack tight stale"}>
          <div className="folds">
            <Fold title="By carrier">
              <PairTables meansOnly outcomes={outcomes} />
            </Fold>
            <Fold title="By year and hour">
              <ByTime outcomes={outcomes} />
            </Fold>
          </div>
          <Paragraphs quiet texts={proceedsNotes([last.odds!])} />
          <OddsBasis odds={outcomes.map(({ odds }) => odds!)} />
        </div>
      )}
    </section>
  );
}

const NONE: Mean = { mean: 0, error: 0 };

function ByTime({ outcomes }: { outcomes: ScenarioOutcome[] }): ReactNode {
  const carrier = usePane(selectShownCarrier);
  const sides = outcomes.map((outcome) => lossesOf(outcome, carrier)!);
  const line = (label: string, [before, after]: Mean[]): string[] => [
    label,
    meanText(before),
    ...(after ? [meanText(after), signed(meanText(differenceOf(before, after)))] : []),
  ];
  const hours = sortedUnique(sides.flatMap(({ byHour }) => [...byHour.keys()]));
  return (
    <Figures
      caption={`Slots lost by ${carrier ?? "all carriers"}`}
      first={30}
      head={["When", ...outcomes.map(({ scenario }) => scenario.name), ...(sides.length > 1 ? ["Change"] : [])]}
      rows={[
        ...sides[0].byYear.map((_, year) =>
          line(
            `Year ${year}`,
            sides.map(({ byYear }) => byYear[year]),
          ),
        ),
        ...hours.map((hour) =>
          line(
            timeName(hour * 60),
            sides.map(({ byHour }) => byHour.get(hour) ?? NONE),
          ),
        ),
      ]}
    />
  );
}
