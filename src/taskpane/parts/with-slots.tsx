import type { ReactNode } from "react";
import { needsTimes } from "../../use-cases/read-slots";
import type { Reading } from "../../reading/reading";
import { selectCounts, selectReading, selectSettings } from "../store/subject";
import { Note } from "./note";
import { Failure } from "./problems";
import { usePane } from "./use-pane";

/** Shows its content once the slots and settings can be read, and says until then what is missing. `timed` asks for times. */
export function WithSlots({ timed, children }: { timed?: boolean; children: ReactNode }): ReactNode {
  const reading = usePane(selectReading)?.value;
  const error = usePane((state) => selectSettings(state).error ?? selectCounts(state)?.error);
  if (!reading) return <Note>This needs slots that can be read. Start on the Allocate tab.</Note>;
  if (error) return <Failure error={error} />;
  return timed && reading.slots.length === 0 ? <Note>{needsTimes(reading).message}</Note> : children;
}

/** The slots, for a component inside `WithSlots`. */
export function useReading(): Reading {
  return usePane(selectReading)!.value!;
}
