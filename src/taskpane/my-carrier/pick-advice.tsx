import type { ReactNode } from "react";
import type { PickComparison } from "../../analysis/picks";
import { moneyRangeText, moneyText, plural } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { costOfProposal } from "../../use-cases/picks/advise-on-picks";
import { Action, Confirm, Figures, meanText, Note, TextField, usePane, usePaneStore, useReading } from "../parts";
import {
  compareAAndB,
  proposeCheapest,
  selectPickComparison,
  selectPickSets,
  selectProposal,
  typePickSet,
  writeProposal,
} from "../store/pick-advice";
import { selectAssumptions, selectCurrency } from "../store/subject";

export function PickAdvice({ count: { carrier, carrierShare } }: { count: CarrierCount }): ReactNode {
  const store = usePaneStore();
  const [proposal, sets, compared] = [usePane(selectProposal), usePane(selectPickSets), usePane(selectPickComparison)];
  const [currency, { value: assumptions }] = [usePane(selectCurrency), usePane(selectAssumptions)];
  const hasAssumedValue = (assumptions?.peakValue ?? assumptions?.offPeakValue) !== undefined;
  if (useReading().slots.every(({ value }) => value === undefined) && !hasAssumedValue) {
    return (
      <Note>
        For advice on which slots to pick, add a Value column, or give a peak and an off-peak value under Values and
        assumptions.
      </Note>
    );
  }
  return (
    <section className="stack" aria-label="Which slots to pick">
      <h2>Which slots to pick</h2>
      <Action onClick={() => proposeCheapest(store)}>Pick my cheapest</Action>
      {proposal && (
        <Confirm
          yes="Write these picks"
          onYes={() => writeProposal(store, proposal)}
          onClose={() => store.setState({ proposal: undefined })}
        >
          <span>
            Cheapest first: {proposal.slice(0, carrierShare).join(", ")}.
            {proposal.length > carrierShare && ` In reserve, in case Step 1 takes one: ${proposal.at(-1)}.`}
          </span>
          <span>{costOfProposal(store.getState().seen.opened!, carrier)}</span>
        </Confirm>
      )}
      <div className="pair">
        {["Picks A", "Picks B"].map((label, at) => (
          <TextField
            key={label}
            label={label}
            multiline
            placeholder="As they are now"
            value={sets[at]}
            onChange={(text) => typePickSet(store, at, text)}
          />
        ))}
      </div>
      <p className="quiet">
        Slot ids in order of rank, with commas or one to a line. Missing picks, and those of other carriers, are assumed
        as the settings say.
      </p>
      <Action onClick={() => compareAAndB(store)}>Compare A and B</Action>
      {compared && (
        <div className="stack tight" role="status">
          <Figures
            caption="Expected value lost"
            head={["Picks", "Loss", "90% of draws"]}
            rows={[compared.first, compared.second].map((loss, at) => [
              at === 0 ? "A" : "B",
              meanText(loss, currency),
              moneyRangeText(loss, currency),
            ])}
          />
          <p>{verdict(compared, currency)}</p>
        </div>
      )}
    </section>
  );
}

function verdict({ runs, difference: { mean, error } }: PickComparison, currency: string): string {
  if (Math.abs(mean) <= 2 * error) return `In ${plural(runs, "run")}, neither loses clearly less than the other.`;
  const saving = moneyText(Math.abs(mean), currency, error);
  return `${mean < 0 ? "B" : "A"} loses less, by about ${saving}. Over ${plural(runs, "run")}, that is more than twice the sampling error.`;
}
