import type { ReactNode } from "react";
import type { CaseOutcome } from "../../analysis/case-outcome";
import type { ComparedTable } from "../../analysis/comparison";
import { airportRows, capNotes, carrierTables, differenceOf } from "../../use-cases/what-if/compare-cases";
import type { Mean } from "../../analysis/forecast/tally";
import { NO_VALUE, percentText, plural } from "../../common";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import { Failure, Figures, Fold, meanText, OddsBasis, Paragraphs, signed, usePane } from "../parts";
import type { Answered } from "../parts/use-answer";
import { selectCurrency } from "../store/subject";

/** The detail behind the headline. While new means are worked out, the last stay in view, in italics. */
export function LossDetails({ expected }: { expected: Answered<CaseOutcome[]> }): ReactNode {
  const { answer: outcomes = [], error, isCurrent, isFinished } = expected;
  const last = outcomes.at(-1);
  const odds = outcomes.flatMap(({ forecast }) => forecast?.odds ?? []);
  const runs = isCurrent && odds.length > 0 ? Math.min(...odds.map((own) => own.runs)) : 0;
  const progress = `Working them out… ${plural(runs, "run")} so far`;
  return (
    <section className="stack tight outcomes" aria-label="Expected losses" aria-busy={!isFinished}>
      <h2>Expected losses</h2>
      <p role="status">{isFinished ? last && capNotes(last, outcomes[0]).join(" ") : progress}</p>
      {error && <Failure error={error} />}
      {odds.length > 0 && (
        <div className={isCurrent ? "stack tight" : "stack tight stale"}>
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
          <Paragraphs quiet texts={proceedsNotes(odds.slice(-1))} />
          <OddsBasis odds={odds} />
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
