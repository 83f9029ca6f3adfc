import type { ReactNode } from "react";
import { isCleanCopy } from "../../use-cases/share/is-clean-copy";
import { VERDICTS } from "../../use-cases/share/verdicts";
import { RealListOnly, usePane, WithSlots } from "../parts";
import { CountsHeadline } from "../parts/counts-headline";
import { Fold } from "../parts/fold";
import { Note } from "../parts/note";
import { describeOtherRun, selectWritten } from "../store/allocate";
import type { PaneState } from "../store/state";
import { ChecklistPanel } from "./checklist-panel";
import { Files } from "./files";
import { TitleField } from "./title-field";
import { VerifyPanel } from "./verify-panel";

export default function ShareTab(): ReactNode {
  const written = usePane(selectWritten);
  const otherRun = usePane(describeOtherRun);
  const advice = usePane(adviceBeforeSharing);
  const verification = usePane(({ seen }) => seen.verification);
  // A clean copy has been sent already, and its reader has no picks to collect.
  if (usePane(({ seen }) => !!seen.opened && isCleanCopy(seen.opened))) return <VerifyPanel />;
  return (
    <>
      <RealListOnly tab="Share" />
      <section className="stack" aria-label="Send the results">
        <h2>Send the results</h2>
        {written && <CountsHeadline carriers={written.carriers} />}
        {otherRun && <Note intent="warning">{otherRun} These files would hold those results.</Note>}
        {!written && !otherRun && <p>{advice}</p>}
        <p className="quiet">
          Each carrier gets its own statement, a clean copy of the whole result, and a page that checks both with
          nothing to install. None holds your own columns, sheets, values, scenarios or spare picks.
        </p>
        {verification?.status === "verified" && (
          <TitleField label="Title of the files" subject={verification.drawn!.record.subject} />
        )}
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
        <WithSlots timed anySettings>
          <ChecklistPanel />
        </WithSlots>
      </section>
    </>
  );
}

function adviceBeforeSharing({ seen: { opened, verification } }: PaneState): string {
  const then = "Then each carrier can be sent its result, and check the draw.";
  const { stage = "start" } = opened?.state.checklist ?? {};
  if (stage !== "start" && stage !== "drawn")
    return `The checklist below is under way, and ends with the draw. ${then}`;
  if (verification?.isListChanged)
    return `The list has changed. On the Allocate tab, keep the draw or draw again. ${then}`;
  return verification
    ? `${VERDICTS[verification.status]} Only results that verify can be sent.`
    : `Allocate and write first. ${then}`;
}
