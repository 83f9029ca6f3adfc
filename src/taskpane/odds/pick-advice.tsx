import { useState, type ReactNode } from "react";
import { cheapestPicks, ranked, withPicks, type PickComparison } from "../../analysis/picks";
import type { CarrierCount } from "../../engine/section1-counts";
import type { Settings } from "../../settings/settings";
import { entriesOf } from "../../settings/settings-text";
import { target } from "../../use-cases/allocate";
import { recordPicks } from "../../use-cases/picks";
import type { Reading } from "../../workbook/slot-table/reading";
import { Action } from "../parts/action";
import { Confirm } from "../parts/confirm";
import { TextField } from "../parts/fields";
import { Figures, meanText } from "../parts/figures";
import { Note } from "../parts/note";
import { usePaneState } from "../state/pane-state";
import { workerEngine } from "../state/worker-engine";
import { useOdds } from "./use-odds";

interface Props {
  list: Reading;
  settings: Settings;
  count: CarrierCount;
}

export function PickAdvice({ list, settings, count: { carrier, carrierShare } }: Props): ReactNode {
  const { host, key, seed, mapping, perform, writing } = usePaneState();
  const { options } = useOdds();
  const [proposed, setProposed] = useState<{ key: string; ids: string[] }>();
  const proposal = proposed?.key === key ? proposed.ids : undefined;
  const [sets, setSets] = useState(["", ""]);
  const [compared, setCompared] = useState<PickComparison & { basis: string }>();
  const basis = key + JSON.stringify([seed, sets]);
  if (list.slots.every(({ value }) => value === undefined)) {
    return <Note>Add a Value column to see the value at risk, and to get advice on which slots to pick.</Note>;
  }

  const propose = (): Promise<void> =>
    perform("Choosing", async () => {
      const ids = cheapestPicks(list.slots, settings, carrier);
      setProposed({ key, ids });
      setSets([sets[0], ids.join("\n")]);
    });
  const record = (ids: string[]): Promise<void> =>
    perform("Writing the picks", async (job) => {
      const choices = { mapping, groups: settings.groups };
      await writing(async () => {
        const at = await target(host, choices, list, job);
        await recordPicks(host, at, choices, new Map([[carrier, ranked(ids)]]), at.state, job);
      });
      return `${carrier}'s picks are in the column Recorded pick. Your own columns are unchanged.`;
    });
  const compare = (): Promise<void> =>
    perform("Comparing the picks", async (job) => {
      const [first, second] = sets
        .map(entriesOf)
        .map((ids) => (ids.length > 0 ? withPicks(list.slots, settings, carrier, ranked(ids)) : list.slots));
      setCompared({
        basis,
        ...(await workerEngine("comparePickSets", [[first, second], settings, carrier, seed, options()], job)),
      });
    });

  return (
    <section className="stack" aria-label="Which slots to pick">
      <h2>Which slots to pick</h2>
      <Action onClick={propose}>Pick my cheapest</Action>
      {proposal && (
        <Confirm yes="Write these picks" onYes={() => record(proposal)} onClose={() => setProposed(undefined)}>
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
            onChange={(text) => setSets(sets.with(at, text))}
          />
        ))}
      </div>
      <p className="quiet">
        One slot id to a line, in order of rank. Missing picks, and those of other carriers, are assumed as the settings
        say.
      </p>
      <Action onClick={compare}>Compare A and B</Action>
      {compared?.basis === basis && (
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
