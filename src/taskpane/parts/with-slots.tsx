import type { ReactNode } from "react";
import type { Settings } from "../../settings/settings";
import { needsTimes } from "../../use-cases/picks";
import type { Reading } from "../../workbook/slot-table/reading";
import { parseSettings } from "../../settings/settings-text";
import { attempt } from "../state/attempt";
import { usePaneState } from "../state/pane-state";
import { Note } from "./note";
import { Failure } from "./problems";

/** Shows its content once the slots and the settings can be read, and until then says what is missing. */
export function WithInput({ children }: { children(reading: Reading, settings: Settings): ReactNode }): ReactNode {
  const { reading, settings } = usePaneState();
  const parsed = attempt(() => parseSettings(settings));
  if (!reading?.value) return <Note>This needs slots that can be read. Start on the Allocate tab.</Note>;
  return parsed.error ? <Failure error={parsed.error} /> : children(reading.value, parsed.value);
}

/** The same for what totals alone cannot give. */
export function WithSlots({ children }: { children(list: Reading, settings: Settings): ReactNode }): ReactNode {
  return (
    <WithInput>
      {(reading, settings) => {
        const list = attempt(() => needsTimes(reading));
        return list.error ? <Note>{list.error.message}</Note> : children(list.value, settings);
      }}
    </WithInput>
  );
}
