import { Textarea } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { PRODUCT_VERSION, type Problem } from "../../common";
import { Action, Confirm, Note, ProblemList, usePaneStore } from "../parts";
import { perform } from "../store/activity";
import { readNow } from "../store/workbook";
import { performWrite } from "../store/write";

export function RemoveResults(): ReactNode {
  const store = usePaneStore();
  const [warnings, setWarnings] = useState<Problem[]>();
  const ask = (): Promise<void> =>
    perform(store, "Reading the workbook", async (job) =>
      setWarnings(await (await import("../../use-cases/remove-results")).removalWarnings(await readNow(store, job))),
    );
  const remove = (): Promise<void> =>
    performWrite(store, "Removing the results", async (task) => {
      await (await import("../../use-cases/remove-results")).removeResults(task);
      return "The results are removed.";
    });
  if (!warnings) return <Action onClick={ask}>Remove results</Action>;
  return (
    <Confirm yes="Remove them" onYes={remove} onClose={() => setWarnings(undefined)}>
      <span>
        This removes all our columns and sheets, with any recorded picks, scenarios and checklist. It cannot be undone.
      </span>
      {warnings.length > 0 && <strong>These things of yours would break or be lost:</strong>}
      <ProblemList problems={warnings} />
    </Confirm>
  );
}

export function SelfCheck(): ReactNode {
  const store = usePaneStore();
  const [outcome, setOutcome] = useState<{ passed: boolean; report: string }>();
  const check = (): Promise<void> =>
    performWrite(store, "Checking this Excel", async ({ calculate, job }) =>
      setOutcome(await (await import("../../use-cases/check-excel")).checkExcel(store.getState().host, calculate, job)),
    );
  return (
    <>
      <p className="quiet">
        This writes, verifies and removes a run on scratch sheets, and leaves yours alone. It clears Excel&apos;s undo
        history.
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
