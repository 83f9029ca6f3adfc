import { Textarea } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { PRODUCT_VERSION } from "../../common";
import { Action, Note, usePaneStore } from "../parts";
import { performWrite } from "../store/write";

export function RemoveResults(): ReactNode {
  const store = usePaneStore();
  const remove = (): Promise<void> =>
    performWrite(store, "Removing the results", async (task) => {
      await (await import("../../use-cases/remove-results")).removeResults(task);
      return "The results are removed.";
    });
  return <Action onClick={remove}>Remove results</Action>;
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
