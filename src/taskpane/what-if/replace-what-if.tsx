import type { ReactNode } from "react";
import { describeScenario } from "../../use-cases/what-if/describe-scenario";
import { Confirm, usePane } from "../parts";

/** Asks before the pane's what-if, which is not saved, gives way to another. */
export function ReplaceWhatIf(props: { onYes(): unknown; onClose(): void }): ReactNode {
  const changes = usePane((state) => state.whatIf.changes);
  return (
    <Confirm yes="Replace my what-if" {...props}>
      Your what-if is not saved, and would be lost: {describeScenario(changes)}.
    </Confirm>
  );
}
