import { useMemo, useState, type ReactNode } from "react";
import { hourName, LAGUARDIA_HOURS, listOf, TERMS, timeName } from "../../common";
import type { Allocation } from "../../engine/allocate";
import type { Slot } from "../../engine/slot";
import type { SettingsText } from "../../settings/settings-text";
import { assumedOffPeak } from "../../use-cases/preview-allocation";
import { usePane } from "../parts";
import { Action } from "../parts/action";
import { TextField } from "../parts/fields";
import { Note } from "../parts/note";
import { usePaneStore } from "../parts/use-pane";
import { previewIt } from "../store/allocate";
import { editSettings, selectAssumptionsFor } from "../store/subject";

/** The warnings whose own words are the report's. The sheet `Run` has those, and the pane says it plainly. */
const PLAIN_WORDS: Record<string, string> = {
  "quota-adjusted":
    "An hour's QUOTA is how many slots the FAA draws from it. The most even one could not be met, since some hours belong to carriers that owe too few. The nearest that can be met is used.",
  "phase2-guided": "The draw ran into a dead end 100 times, so its last try drew only among slots that let it finish.",
};

type Props = { allocation: Allocation; slots: Slot[] };

export function Warnings({ allocation, slots }: Props): ReactNode {
  const store = usePaneStore();
  const previewWith = (changes: SettingsText): Promise<void> => {
    editSettings(store, changes);
    return previewIt(store);
  };
  return allocation.warnings.map(({ code, message }) => (
    <Note key={code} intent="warning">
      <span>
        {code === "picks-assumed" && `${TERMS.pick} `}
        {PLAIN_WORDS[code] ?? message}
      </span>
      {code === "outside-hours" && (
        <Action small onClick={() => previewWith({ hours: hourName(LAGUARDIA_HOURS.first, LAGUARDIA_HOURS.last) })}>
          Use LaGuardia&apos;s hours
        </Action>
      )}
      {code === "picks-assumed" && allocation.settings.picks === "off-peak" && (
        <OffPeak allocation={allocation} slots={slots} onChange={(offPeak) => previewWith({ offPeak })} />
      )}
      {code === "picks-assumed" && (
        <Action small onClick={() => store.setState({ tab: "Share" })}>
          Collect real picks
        </Action>
      )}
    </Note>
  ));
}

/** The hours that carriers are assumed to give up first, with their loads, and a way to try others. */
function OffPeak({ allocation, slots, onChange }: Props & { onChange(hours: string): void }): ReactNode {
  const hours = useMemo(() => assumedOffPeak(slots, allocation), [slots, allocation]);
  const present = hours.map(({ hour }) => hour).join(",");
  const [typed, setTyped] = useState<string>();
  const peakHours = usePane(selectAssumptionsFor.airport).value?.peakHours ?? [];
  const loads = listOf(
    hours.map(
      ({ hour, held }) =>
        `${held} at ${timeName(hour * 60)}${peakHours.includes(hour) ? ", which is a peak hour" : ""}`,
    ),
  );
  return (
    <>
      <TextField
        label="Assume these hours are given up first"
        hint={loads && `Slots held in them: ${loads}.`}
        value={typed ?? present}
        onChange={setTyped}
      />
      {typed !== undefined && typed !== present && (
        <Action small onClick={() => onChange(typed)}>
          Allocate with these hours
        </Action>
      )}
    </>
  );
}
