import type { ReactNode } from "react";
import { CANNOT_PROVE, publishedValues, VERDICTS } from "../../use-cases/share/verify";
import { Action, Note, ProblemList, usePane, usePaneStore, WithSlots } from "../parts";
import { selectVerdict, verifyNow } from "../store/share";
import { ChecklistPanel } from "./checklist-panel";
import { Files } from "./files";
import { Published } from "./published";

export default function ShareTab(): ReactNode {
  return (
    <>
      <section className="stack" aria-label="Send the results">
        <h2>Send the results</h2>
        <p className="quiet">
          A statement holds one carrier&apos;s counts and Limited slots, and nothing of another&apos;s.
        </p>
        <Files kind="Statements">Make statements</Files>
        <p className="quiet">
          A clean copy holds the whole result, without your own columns, sheets, values, scenarios or spare picks.
        </p>
        <Files kind="Allocation">Make a clean copy</Files>
      </section>
      <Verify />
      <section className="stack" aria-label="Step 2 with real carriers">
        <h2>Step 2 with real carriers</h2>
        <WithSlots timed>
          <ChecklistPanel />
        </WithSlots>
      </section>
    </>
  );
}

function Verify(): ReactNode {
  const store = usePaneStore();
  const verification = usePane(selectVerdict);
  return (
    <section className="stack" aria-label="Check a draw">
      <h2>Check a draw</h2>
      <p className="quiet">
        Runs the procedure again from this workbook&apos;s slots, settings and seeds, and compares every result.
      </p>
      <Action onClick={() => verifyNow(store)}>Verify</Action>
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
