import type { ReactNode } from "react";
import type { CaseOutcome } from "../../analysis/case-outcome";
import type { ComparedTable } from "../../analysis/comparison";
import {
  airportRows,
  capNotes,
  carrierTables,
  differenceOf,
  SCENARIO_RUNS,
} from "../../use-cases/what-if/compare-cases";
import type { Mean } from "../../analysis/runs/tally";
import { NO_VALUE, percentText, plural } from "../../common";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import { Failure, Figures, Fold, meanText, OddsBasis, Paragraphs, signed, usePane } from "../parts";
import { selectCurrency } from "../store/subject";
import { selectMeans } from "../store/what-if-runs";

/** The detail behind the headline. While new means are worked out, the last stay in view, in italics. */
export function LossDetails(): ReactNode {
  const { before, after, error, runs, isFinished } = usePane(selectMeans);
  const outcomes = before ? [before, ...(after ? [after] : [])] : [];
  const last = outcomes.at(-1);
  const progress = `Working them out… ${runs} of ${plural(SCENARIO_RUNS, "run")}`;
  return (
    <section className="stack tight outcomes" aria-label="Expected losses" aria-busy={!isFinished}>
      <h2>Expected losses</h2>
      <p role="status">{isFinished ? last && capNotes(last, before!).join(" ") : progress}</p>
      {error && <Failure error={error} />}
      {last && (
        <div className={isFinished ? "stack tight" : "stack tight stale"}>
          <Compared
            label="Figure"
            outcomes={outcomes}
            table={{ heading: "The airport after year 4", unit: "mean", rows: airportRows(outcomes) }}
          />
          <Fold title="By carrier">
            {carrierTables(outcomes).map((table) => (
              <Compared key={table.heading} label="Carrier" outcomes={outcomes} table={table} />
            ))}
          </Fold>
          <Paragraphs quiet texts={proceedsNotes([last.odds!])} />
          <OddsBasis odds={outcomes.map(({ odds }) => odds!)} />
        </div>
      )}
    </section>
  );
}

/** The real list and, if another case is chosen, that case and the difference. */
function Compared({
  label,
  outcomes,
  table: { heading, unit, rows },
}: {
  label: string;
  outcomes: CaseOutcome[];
  table: ComparedTable;
}): ReactNode {
  const currency = usePane(selectCurrency);
  const text = (it?: Mean): string => {
    if (!it) return unit === "money" ? NO_VALUE : "";
    if (unit === "share") return percentText(it.mean, it.error);
    return unit === "money" ? meanText(it, currency) : it.error === 0 ? `${Math.round(it.mean)}` : meanText(it);
  };
  return (
    <Figures
      caption={heading}
      head={[label, "Now", ...(outcomes[1] ? ["This case", "Change"] : [])]}
      rows={rows.map(({ label, values: [now, then] }) => [
        label,
        text(now),
        ...(outcomes[1] ? [text(then), now && then ? signed(text(differenceOf(now, then))) : ""] : []),
      ])}
    />
  );
}
