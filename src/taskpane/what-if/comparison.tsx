import { useState, type ReactNode } from "react";
import type { CaseOutcome } from "../../analysis/case-outcome";
import { capNotes, limitedOf, lossesOf, MOST_COMPARED } from "../../use-cases/what-if/compare-cases";
import { NO_VALUE } from "../../common";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import { Action, Figures, meanText, Note, Paragraphs, usePane, usePaneStore } from "../parts";
import { selectCurrency } from "../store/subject";
import {
  comparableCases,
  compareOnOnePage,
  OTHER_OPTION,
  selectComparison,
  selectShownCarrier,
} from "../store/what-if-runs";

/** Chooses the cases that stand beside the real list, and writes them on one page. */
export function ComparisonPanel(): ReactNode {
  const [store, state] = [usePaneStore(), usePane((it) => it)];
  const [ticked, setTicked] = useState(new Map<string, boolean>());
  const cases = comparableCases(state);
  const isTicked = (key: string): boolean => ticked.get(key) ?? (key !== OTHER_OPTION || cases.size === 1);
  const keys = [...cases.keys()].filter(isTicked);
  const compared = selectComparison(state, keys);
  return (
    <section className="stack tight outcomes" aria-label="Compare cases">
      <h2>Compare with the real list</h2>
      {[...cases].map(([key, { name }]) => (
        <label key={key}>
          <input
            type="checkbox"
            checked={isTicked(key)}
            onChange={({ target }) => setTicked(new Map(ticked).set(key, target.checked))}
          />{" "}
          {name}
        </label>
      ))}
      {keys.length > MOST_COMPARED && <Note>One page has room for {MOST_COMPARED} cases. Tick fewer.</Note>}
      <Action disabled={keys.length === 0 || keys.length > MOST_COMPARED} onClick={() => compareOnOnePage(store, keys)}>
        Compare on one page
      </Action>
      {compared && (
        <>
          <OutcomeTable
            caption={`The cases, for ${selectShownCarrier(state) ?? "all carriers"}`}
            label="Case"
            outcomes={compared.outcomes}
          />
          <Paragraphs
            texts={compared.outcomes.flatMap((it) =>
              capNotes(it, compared.outcomes[0]).map((text) => `${it.name}: ${text}`),
            )}
          />
          <Paragraphs quiet texts={proceedsNotes(compared.outcomes)} />
        </>
      )}
    </section>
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
  const losses = outcomes.map((outcome) => lossesOf(outcome, carrier));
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
