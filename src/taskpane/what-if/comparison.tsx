import { useMemo, type ReactNode } from "react";
import type { CaseOutcome } from "../../analysis/case-outcome";
import { NO_VALUE } from "../../common";
import { findingsOf, limitedOf, lossesOf, MOST_COMPARED } from "../../use-cases/what-if/compare-cases";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import { Action, Failure, Figures, Fold, meanText, Note, Paragraphs, usePane, usePaneStore } from "../parts";
import { useAnswer } from "../parts/use-answer";
import { selectCurrency } from "../store/subject";
import {
  compareOnOnePage,
  OTHER_OPTION_KEY,
  selectComparisonOrder,
  selectComparisonQuestion,
  selectShownCarrier,
} from "../store/what-if-runs";
import { CaseTick, CaseTicks } from "./case-ticks";

/** Chooses the cases that stand beside the real list, and writes them on one page. */
export function ComparisonPanel(): ReactNode {
  const store = usePaneStore();
  const ticked = usePane((state) => selectComparisonOrder(state).whatIfs!.length);
  const hasOtherOption = usePane((state) => !!state.ticked[OTHER_OPTION_KEY]);
  return (
    <section className="stack tight outcomes" aria-label="Compare cases">
      <h2>Compare with the real list</h2>
      <CaseTicks />
      <CaseTick caseKey={OTHER_OPTION_KEY} name="The other option" isTicked={hasOtherOption} />
      {ticked === 0 && <p className="quiet">With nothing ticked, the two options are compared.</p>}
      {ticked > MOST_COMPARED && <Note>One page has room for {MOST_COMPARED} cases. Tick fewer.</Note>}
      <Action disabled={ticked > MOST_COMPARED} onClick={() => compareOnOnePage(store)}>
        Compare on one page
      </Action>
      <Fold title="The findings">
        <Findings />
      </Fold>
    </section>
  );
}

function Findings(): ReactNode {
  const { answer, error, isFinished } = useAnswer("What-if", selectComparisonQuestion);
  const carrier = usePane(selectShownCarrier);
  if (!answer) return error ? <Failure error={error} /> : <p className="quiet">Working them out…</p>;
  return (
    <div className={isFinished ? "stack tight" : "stack tight stale"} aria-busy={!isFinished}>
      {findingsOf(answer.outcomes, answer.draw).map((finding) => (
        <p key={finding.answer}>
          <b>{finding.answer}</b> {finding.details.join(" ")}
        </p>
      ))}
      <OutcomeTable caption={`The cases, for ${carrier ?? "all carriers"}`} label="Case" outcomes={answer.outcomes} />
      <Paragraphs quiet texts={proceedsNotes(answer.outcomes)} />
    </div>
  );
}

/** The headline figures of each outcome, for the carrier that is shown. */
export function OutcomeTable({
  caption,
  label,
  outcomes,
}: {
  caption: string;
  label: string;
  outcomes: CaseOutcome[];
}): ReactNode {
  const [carrier, currency] = [usePane(selectShownCarrier), usePane(selectCurrency)];
  const losses = useMemo(() => outcomes.map((outcome) => lossesOf(outcome, carrier)), [outcomes, carrier]);
  const hasMoney = losses.some((it) => it?.money !== undefined);
  return (
    <Figures
      caption={caption}
      first={50}
      head={[label, "Limited", ...(losses[0] ? ["In the peak"] : []), ...(hasMoney ? ["Value lost"] : [])]}
      rows={outcomes.map(({ name, carriers }, at) => {
        const { peak, money } = losses[at] ?? {};
        const cost = money ? meanText(money, currency) : NO_VALUE;
        return [name, limitedOf(carriers, carrier), ...(peak ? [meanText(peak)] : []), ...(hasMoney ? [cost] : [])];
      })}
    />
  );
}
