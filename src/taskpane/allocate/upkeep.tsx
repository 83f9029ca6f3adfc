import { Textarea } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Problem } from "../../common/problem";
import { open } from "../../use-cases/open";
import { removalWarnings, removeResults } from "../../use-cases/store";
import { isMarker } from "../../workbook/ours";
import { PRODUCT_VERSION } from "../../workbook/formats/version";
import { Action } from "../parts/action";
import { Confirm } from "../parts/confirm";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { usePaneState } from "../state/pane-state";

export function RemoveResults(): ReactNode {
  const { host, view, perform, writing } = usePaneState();
  const [warnings, setWarnings] = useState<Problem[]>();
  if (!view.verification && !view.opened?.workbook.names.some(({ name }) => isMarker(name))) return null;
  const ask = (): Promise<void> =>
    perform("Reading the workbook", async (job) => setWarnings(removalWarnings(await open(host, job))));
  const remove = (): Promise<void> =>
    perform("Removing the results", async (job) => {
      await writing(() => removeResults(host, job));
      return "The results are removed.";
    });
  if (!warnings) return <Action onClick={ask}>Remove results</Action>;
  return (
    <Confirm yes="Remove them" onYes={remove} onClose={() => setWarnings(undefined)}>
      <span>
        This removes all our columns and sheets, with any recorded picks, scenarios and checklist. It cannot be undone.
      </span>
      {warnings.length > 0 && <strong>These formulas of yours would break:</strong>}
      <ProblemList problems={warnings} />
    </Confirm>
  );
}

export function SelfCheck(): ReactNode {
  const { host, perform, writing } = usePaneState();
  const [outcome, setOutcome] = useState<{ passed: boolean; report: string }>();
  const check = (): Promise<void> =>
    perform("Checking this Excel", (job) => writing(async () => setOutcome(await host.selfCheck!(job))));
  return (
    <>
      <p className="quiet">
        This writes a known case to scratch sheets, reads it back and deletes them. It clears Excel&apos;s undo history.
      </p>
      <Action onClick={check}>Check this Excel</Action>
      {outcome && (
        <div className="stack" role="status">
          <Note intent={outcome.passed ? "success" : "error"}>
            {outcome.passed
              ? "This Excel passed every check."
              : "This Excel failed a check. Paste this report into a bug."}
          </Note>
          <Textarea
            aria-label="Report"
            readOnly
            rows={10}
            value={`Slot Allocator ${PRODUCT_VERSION}\n${outcome.report}`}
          />
        </div>
      )}
    </>
  );
}
