import type { ReactNode } from "react";
import type { Estimate, Mean } from "../../analysis/runs/tally";
import { NO_VALUE } from "../../common";
import { comparisons, type Compared } from "../../use-cases/what-if/compare-scenarios";
import { differenceOf, limitedOf, lossesOf } from "../../use-cases/what-if/summarize-outcome";
import { proceedsNotes } from "../../use-cases/work-out-odds";
import type { ScenarioOutcome } from "../../sheets/scenarios";
import {
  Action,
  Figures,
  Fold,
  meanText,
  Note,
  OddsBasis,
  Ranged,
  signed,
  usePane,
  usePaneStore,
  Paragraphs,
} from "../parts";
import { selectShownCarrier, writeComparison } from "../store/what-if-runs";

/** Scenarios, one to a row, so that any number of them fits the pane. */
export function ComparisonPanel({ label, compared }: { label: string; compared: Compared }): ReactNode {
  const [store, carrier] = [usePaneStore(), usePane(selectShownCarrier)];
  const { outcomes, notes } = compared;
  const odds = outcomes.flatMap((it) => it.odds ?? []);
  return (
    <section className="stack outcomes" aria-label={label}>
      <OutcomeTable caption={`${label}, for ${carrier ?? "all carriers"}`} label="Scenario" outcomes={outcomes} />
      {notes.map((text) => (
        <Note key={text} intent="warning">
          {text}
        </Note>
      ))}
      <Paragraphs quiet texts={proceedsNotes(odds)} />
      <Fold title="Details">
        {outcomes.length === 2 && <PairTables outcomes={outcomes} />}
        {odds.length > 0 && <OddsBasis odds={odds} />}
      </Fold>
      <Action onClick={() => writeComparison(store, compared)}>Write the Scenarios sheet</Action>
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
  outcomes: ScenarioOutcome[];
}): ReactNode {
  const carrier = usePane(selectShownCarrier);
  const losses = outcomes.map((outcome) => lossesOf(outcome, carrier));
  const hasMoney = losses.some((it) => it?.money !== undefined);
  return (
    <Figures
      caption={caption}
      first={50}
      head={[label, "Limited", ...(losses[0] ? ["In the peak"] : []), ...(hasMoney ? ["Value lost"] : [])]}
      rows={outcomes.map(({ scenario, carriers, currency }, at) => {
        const { peak, money } = losses[at] ?? {};
        const cost = money ? meanText(money, currency) : NO_VALUE;
        return [
          scenario.name,
          limitedOf(carriers, carrier),
          ...(peak ? [meanText(peak)] : []),
          ...(hasMoney ? [cost] : []),
        ];
      })}
    />
  );
}

const NONE: Mean = { mean: 0, error: 0 };

/** One or two outcomes, carrier by carrier. A carrier that loses nothing in either is left out. */
export function PairTables({ outcomes, meansOnly }: { outcomes: ScenarioOutcome[]; meansOnly?: boolean }): ReactNode {
  const isPair = outcomes.length === 2;
  const losers = new Set(
    outcomes.flatMap(({ carriers }) => carriers.filter((it) => it.limited > 0).map((it) => it.carrier)),
  );
  return comparisons(outcomes)
    .filter(({ sampled, rows }) => sampled || (!meansOnly && rows.some(({ values: [a, b] }) => a?.mean !== b?.mean)))
    .map(({ heading, rows, sampled, currency }) => {
      const text = (it: Mean): string => (sampled ? meanText(it, currency) : `${it.mean}`);
      const change = ([a = NONE, b = NONE]: (Mean | null | undefined)[]): string =>
        a && b ? signed(text(differenceOf(a, b))) : "";
      const figure = (it: Estimate | null | undefined): ReactNode =>
        it !== undefined && (sampled ? <Ranged estimate={it} currency={currency} /> : it!.mean);
      return (
        <Figures
          key={heading}
          caption={heading}
          head={["Carrier", ...outcomes.map(({ scenario }) => scenario.name), ...(isPair ? ["Change"] : [])]}
          rows={rows
            .filter(({ name }) => losers.has(name))
            .map(({ name, values }) => [name, ...values.map(figure), ...(isPair ? [change(values)] : [])])}
        />
      );
    });
}
