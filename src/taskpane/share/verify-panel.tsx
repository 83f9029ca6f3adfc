import type { ReactNode } from "react";
import { TERMS } from "../../common";
import type { StatementVerdict } from "../../sharing/check-statement";
import { verdictOnStatement } from "../../use-cases/share/make-statements";
import { VERDICTS } from "../../use-cases/share/verdicts";
import { CANNOT_PROVE, publishedValues } from "../../use-cases/share/verify";
import { Paragraphs } from "../parts";
import { Action } from "../parts/action";
import { FileButton, loadChosenFile } from "../parts/file-button";
import { Fold } from "../parts/fold";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { usePane, usePaneStore } from "../parts/use-pane";
import { describeOtherRun } from "../store/allocate";
import { checkStatementFile, selectStatementCheck, selectVerdict, verifyNow } from "../store/share";
import { OwnSlots } from "./own-slots";
import { Published } from "./published";

/** Verify, and once the draw stands, one carrier's slots with the reason for each and a check of its statement. */
export function VerifyPanel(): ReactNode {
  const store = usePaneStore();
  const verification = usePane(selectVerdict);
  const otherRun = usePane(describeOtherRun);
  const { status, differences = [], drawn, scope = [] } = verification ?? {};
  return (
    <section className="stack" aria-label="Check a draw">
      <h2>Check a draw</h2>
      {!verification && (
        <p className="quiet">
          Verify runs the procedure again from this workbook&apos;s slots, settings and seeds, and compares every
          result.
        </p>
      )}
      <div className="stack" role="status">
        {status && (
          <Note intent={status !== "verified" ? "error" : otherRun ? "warning" : "success"}>
            <span>
              {VERDICTS[status]} {otherRun}
            </span>
            <ProblemList problems={differences} />
          </Note>
        )}
      </div>
      <Action onClick={() => verifyNow(store)}>Verify</Action>
      {status === "verified" && drawn?.allocation && (
        <>
          <OwnSlots drawn={drawn} />
          <StatementChecker />
        </>
      )}
      {drawn && (
        <>
          <h3>Compare these with the published values</h3>
          <p className="quiet">{TERMS.seed} A fingerprint changes if any slot, setting or pick does.</p>
          <Published values={Object.fromEntries(publishedValues(drawn))} />
          <p className="quiet">{CANNOT_PROVE}</p>
          <Fold title="What was checked">
            <Paragraphs quiet texts={scope} />
          </Fold>
        </>
      )}
    </section>
  );
}

const INTENTS: Record<StatementVerdict, "success" | "warning" | "error"> = {
  agrees: "success",
  outdated: "warning",
  unconfirmed: "error",
  differs: "error",
};

function StatementChecker(): ReactNode {
  const store = usePaneStore();
  const checked = usePane(selectStatementCheck);
  const isBusy = usePane(({ busy }) => !!busy);
  return (
    <>
      <FileButton
        accept=".xlsx"
        disabled={isBusy}
        onFiles={([file]) => void checkStatementFile(store, () => loadChosenFile(file))}
      >
        Check a statement
      </FileButton>
      <div role="status">
        {checked && (
          <Note intent={INTENTS[checked.verdict]}>
            <span>{verdictOnStatement(checked)}</span>
            <ProblemList problems={checked.differences} />
          </Note>
        )}
      </div>
    </>
  );
}
