import type { ReactNode } from "react";
import { isCleanCopy } from "../../use-cases/share/is-clean-copy";
import { usePane, WithSlots } from "../parts";
import { CountsHeadline } from "../parts/counts-headline";
import { Fold } from "../parts/fold";
import { Note } from "../parts/note";
import { describeOtherRun, selectWritten } from "../store/allocate";
import { ChecklistPanel } from "./checklist-panel";
import { Files } from "./files";
import { VerifyPanel } from "./verify-panel";

export default function ShareTab(): ReactNode {
  const written = usePane(selectWritten);
  const otherRun = usePane(describeOtherRun);
  // A clean copy has been sent already, and its reader has no picks to collect.
  if (usePane(({ seen }) => !!seen.opened && isCleanCopy(seen.opened))) return <VerifyPanel />;
  return (
    <>
      <section className="stack" aria-label="Send the results">
        <h2>Send the results</h2>
        {written && <CountsHeadline carriers={written.carriers} />}
        {otherRun && <Note intent="warning">{otherRun} These files would hold those results.</Note>}
        {!written && !otherRun && (
          <p>Allocate and write first. Then each carrier can be sent its result, and check the draw.</p>
        )}
        <p className="quiet">
          Each carrier gets its own statement, a clean copy of the whole result, and a page that checks both with
          nothing to install. None holds your own columns, sheets, values, scenarios or spare picks.
        </p>
        <Files primary={!!written} kind="Zips for the carriers">
          Make a zip for each carrier
        </Files>
        <Fold title="The files one by one">
          <Files kind="Statements">Make statements</Files>
          <Files kind="Allocation">Make a clean copy</Files>
        </Fold>
      </section>
      <VerifyPanel />
      <section className="stack" aria-label="Step 2 with real carriers">
        <h2>Step 2 with real carriers</h2>
        <WithSlots timed>
          <ChecklistPanel />
        </WithSlots>
      </section>
    </>
  );
}
