import type { ReactNode } from "react";
import { isCleanCopy } from "../../use-cases/share/make-clean-copy";
import { usePane, WithSlots } from "../parts";
import { ChecklistPanel } from "./checklist-panel";
import { Files } from "./files";
import { VerifyPanel } from "./verify-panel";

export default function ShareTab(): ReactNode {
  // A clean copy has been sent already, and its reader has no picks to collect.
  if (usePane(({ seen }) => !!seen.opened && isCleanCopy(seen.opened))) return <VerifyPanel />;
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
