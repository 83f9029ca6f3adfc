import type { ReactNode } from "react";
import type { PickComparison } from "../../analysis/picks";
import type { CarrierCount } from "../../engine/section1-counts";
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

export function PickAdvice({ count: { carrier, carrierShare } }: { count: CarrierCount }): ReactNode {
  const store = usePaneStore();
  const [proposal, sets, compared] = [usePane(selectProposal), usePane(selectPickSets), usePane(selectPickComparison)];
  if (useReading().slots.every(({ value }) => value === undefined)) {
    return <Note>Add a Value column to see the value at risk, and to get advice on which slots to pick.</Note>;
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
          <span>They go into a column of ours, and replace {carrier}&apos;s other picks.</span>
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
        One slot id to a line, in order of rank. Missing picks, and those of other carriers, are assumed as the settings
        say.
      </p>
      <Action onClick={() => compareAAndB(store)}>Compare A and B</Action>
      {compared && (
        <div className="stack tight" role="status">
          <Figures
            caption="Expected value lost"
            head={["Picks", "Value"]}
            rows={[
              ["A", meanText(compared.first)],
              ["B", meanText(compared.second)],
            ]}
            foot={["B less A", meanText(compared.difference, true)]}
          />
          <p>{verdict(compared)}</p>
        </div>
      )}
    </section>
  );
}

function verdict({ difference: { mean, error } }: PickComparison): string {
  if (Math.abs(mean) <= 2 * error) return "The difference is within twice its sampling error, so it may be chance.";
  return `${mean < 0 ? "B" : "A"} loses less, by more than twice the sampling error.`;
}
