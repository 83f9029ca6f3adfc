import { useState, type ReactNode } from "react";
import { open } from "../../use-cases/open";
import { makeCleanCopy, makeStatements, noRun } from "../../use-cases/share";
import { CANNOT_PROVE, publishedValues, VERDICTS } from "../../use-cases/verify";
import { Action } from "../parts/action";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { WithSlots } from "../parts/with-slots";
import { usePaneState } from "../state/pane-state";
import { workerEngine } from "../state/worker-engine";
import { ChecklistPanel } from "./checklist";
import { Files } from "./files";
import { Published } from "./published";

export default function ShareTab(): ReactNode {
  const { host } = usePaneState();
  return (
    <>
      <section className="stack" aria-label="Send the results">
        <h2>Send the results</h2>
        <p className="quiet">
          A statement holds one carrier&apos;s counts and Limited slots, and nothing of another&apos;s.
        </p>
        <Files zipName="Statements.zip" make={async (job) => makeStatements(await open(host, job), workerEngine, job)}>
          Make statements
        </Files>
        <p className="quiet">
          A clean copy holds the whole result, without your own columns, sheets, values, scenarios or spare picks.
        </p>
        <Files
          zipName="Allocation.zip"
          make={async (job) => [await makeCleanCopy(await open(host, job), workerEngine, job)]}
        >
          Make a clean copy
        </Files>
      </section>
      <Verify />
      <section className="stack" aria-label="Step 2 with real carriers">
        <h2>Step 2 with real carriers</h2>
        <WithSlots>{(list) => <ChecklistPanel list={list} />}</WithSlots>
      </section>
    </>
  );
}

function Verify(): ReactNode {
  const { view, perform, refresh } = usePaneState();
  const [verified, setVerified] = useState<unknown>();
  const verification = verified === view ? view.verification : undefined;
  const verifyNow = (): Promise<void> =>
    perform("Verifying", async (job) => {
      const fresh = await refresh(job);
      if (!fresh.verification) throw fresh.error ?? noRun();
      setVerified(fresh);
    });
  return (
    <section className="stack" aria-label="Check a draw">
      <h2>Check a draw</h2>
      <p className="quiet">
        Runs the procedure again from this workbook&apos;s slots, settings and seeds, and compares every result.
      </p>
      <Action onClick={verifyNow}>Verify</Action>
      <div className="stack" role="status">
        {verification && (
          <>
            <Note intent={verification.status === "verified" ? "success" : "error"}>
              <span>{VERDICTS[verification.status]}</span>
              <ProblemList problems={verification.differences} />
            </Note>
            {verification.result && <Published values={publishedValues(verification.result)} />}
            <p className="quiet">
              {verification.scope} {CANNOT_PROVE}
            </p>
          </>
        )}
      </div>
    </section>
  );
}
