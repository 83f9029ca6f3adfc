import type { ReactNode } from "react";
import type { Mean } from "../../analysis/tally";
import { comparisons } from "../../use-cases/what-if/compare-scenarios";
import type { ScenarioOutcome } from "../../workbook/sheets/scenarios";
import { Figures, meanText, OddsBasis, signed } from "../parts";

type Props = { outcomes: ScenarioOutcome[]; meansOnly?: boolean };

const NONE: Mean = { mean: 0, error: 0 };

/** Scenarios side by side. Two get a column for the change. */
export function ComparisonTables({ outcomes, meansOnly }: Props): ReactNode {
  const odds = (outcomes.find((it) => it.odds?.assumed) ?? outcomes[0]).odds;
  const isPair = outcomes.length === 2;
  return (
    <>
      {odds && <OddsBasis odds={odds} />}
      {comparisons(outcomes)
        .filter(({ sampled }) => sampled || !meansOnly)
        .map(({ heading, label, rows, sampled }) => {
          const change = ([a = NONE, b = NONE]: (Mean | undefined)[]): ReactNode =>
            sampled
              ? meanText({ mean: b.mean - a.mean, error: Math.hypot(a.error, b.error) }, true)
              : signed(`${b.mean - a.mean}`);
          const figure = (it?: Mean): ReactNode => (!it ? "" : sampled ? meanText(it) : it.mean);
          return (
            <Figures
              key={heading}
              caption={heading}
              head={[label, ...outcomes.map(({ scenario }) => scenario.name), ...(isPair ? ["Change"] : [])]}
              rows={rows
                .filter(({ values }) => values.some((it) => it?.mean))
                .map(({ name, values }) => [
                  name.replace(label === "Hour" ? /-.*/ : /^$/, ""),
                  ...values.map(figure),
                  ...(isPair ? [change(values)] : []),
                ])}
            />
          );
        })}
    </>
  );
}
