import type { ReactNode } from "react";
import type { Estimate, Mean } from "../../analysis/runs/tally";
import { comparisons } from "../../use-cases/what-if/compare-scenarios";
import { describeProceeds } from "../../use-cases/work-out-odds";
import type { ScenarioOutcome } from "../../workbook/sheets/scenarios";
import { Figures, meanText, OddsBasis, signed } from "../parts";
import { Ranged } from "../parts/estimates";

type Props = { outcomes: ScenarioOutcome[]; meansOnly?: boolean };

const NONE: Mean = { mean: 0, error: 0 };

/** Scenarios side by side. Two get a column for the change. */
export function ComparisonTables({ outcomes, meansOnly }: Props): ReactNode {
  const odds = outcomes.flatMap((it) => it.odds ?? []);
  const isPair = outcomes.length === 2;
  return (
    <>
      {describeProceeds(odds).map((text) => (
        <p key={text}>{text}</p>
      ))}
      {comparisons(outcomes)
        .filter(({ sampled, label }) => label === "Carrier" && (sampled || !meansOnly))
        .map(({ heading, label, rows, sampled, currency }) => {
          const text = (it: Mean): string => (sampled ? meanText(it, currency) : `${it.mean}`);
          const change = ([a = NONE, b = NONE]: (Mean | null | undefined)[]): string =>
            a && b ? signed(text({ mean: b.mean - a.mean, error: Math.hypot(a.error, b.error) })) : "";
          const figure = (it: Estimate | null | undefined): ReactNode =>
            it !== undefined && (sampled ? <Ranged estimate={it} currency={currency} /> : it!.mean);
          return (
            <Figures
              key={heading}
              caption={heading}
              head={[label, ...outcomes.map(({ scenario }) => scenario.name), ...(isPair ? ["Change"] : [])]}
              rows={rows
                .filter(({ values }) => values.some((it) => it === null || it?.mean))
                .map(({ name, values }) => [name, ...values.map(figure), ...(isPair ? [change(values)] : [])])}
            />
          );
        })}
      {odds.length > 0 && <OddsBasis odds={odds} />}
    </>
  );
}
