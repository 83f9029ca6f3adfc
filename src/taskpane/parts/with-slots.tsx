import type { ReactNode } from "react";
import type { Reading } from "../../slot-list/reading";
import { needsTimes, Questions } from "../../use-cases/read-slots";
import { selectAwaitsConfirmation } from "../store/list";
import { selectCounts, selectReading, selectSettings } from "../store/subject";
import { Note } from "./note";
import { Failure, GoToCheckList } from "./problems";
import { usePane } from "./use-pane";

interface Props {
  /** The slots must have times. */
  timed?: boolean;
  /** The content has fields for settings, so it stays while one is wrong, and says so itself. */
  anySettings?: boolean;
  children: ReactNode;
}

/** Shows its content once the slots and settings can be read, and says until then what is missing. */
export function WithSlots({ timed, anySettings, children }: Props): ReactNode {
  const { value: reading, error: unread } = usePane(selectReading) ?? {};
  const error = usePane((state) => selectSettings(state).error ?? selectCounts(state)?.error);
  const awaitsConfirmation = usePane(selectAwaitsConfirmation);
  if (unread instanceof Questions) return <Failure error={unread} />;
  if (!reading) return <Note>This needs slots that can be read. Start on the Allocate tab.</Note>;
  if (awaitsConfirmation) {
    return (
      <Note>
        <span>First confirm that the slots were read rightly.</span>
        <GoToCheckList />
      </Note>
    );
  }
  if (error && !anySettings) return <Failure error={error} />;
  return timed && reading.slots.length === 0 ? <Note>{needsTimes(reading).message}</Note> : children;
}

/** The slots, for a component inside `WithSlots`. */
export function useReading(): Reading {
  return usePane(selectReading)!.value!;
}
