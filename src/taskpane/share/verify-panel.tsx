import type { ReactNode } from "react";
import { plural, TERMS } from "../../common";
import type { Allocation } from "../../engine/allocate";
import { whyThisSlot } from "../../use-cases/explain-slot";
import { verdictOnStatement } from "../../use-cases/share/make-statements";
import { CANNOT_PROVE, publishedValues, VERDICTS } from "../../use-cases/share/verify";
import { Action } from "../parts/action";
import { FileButton, loadChosenFile } from "../parts/file-button";
import { Fold } from "../parts/fold";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { CarrierField } from "../parts/setting-fields";
import { useFirst } from "../parts/use-first";
import { usePane, usePaneStore } from "../parts/use-pane";
import { describeOtherRun } from "../store/allocate";
import { checkStatementFile, selectStatementCheck, selectVerdict, verifyNow } from "../store/share";
import { selectCarrier } from "../store/subject";
import { Published } from "./published";

/** Verify, and once the draw stands, one carrier's slots with the reason for each and a check of its statement. */
export function VerifyPanel(): ReactNode {
  const store = usePaneStore();
  const verification = usePane(selectVerdict);
  const otherRun = usePane(describeOtherRun);
  const { status, differences = [], result, scope } = verification ?? {};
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
      {status === "verified" && result?.allocation && <OwnSlots allocation={result.allocation} />}
      {result && (
        <>
          <h3>Hold these against the published values</h3>
          <p className="quiet">{TERMS.seed} A fingerprint changes if any slot, setting or pick does.</p>
          <Published values={Object.fromEntries(publishedValues(result))} />
          <p className="quiet">{CANNOT_PROVE}</p>
          <Fold title="What was checked">
            <p className="quiet">{scope}</p>
          </Fold>
        </>
      )}
    </section>
  );
}

function OwnSlots({ allocation }: { allocation: Allocation }): ReactNode {
  const store = usePaneStore();
  const chosen = usePane(selectCarrier);
  const checked = usePane(selectStatementCheck);
  const isBusy = usePane(({ busy }) => !!busy);
  const count = allocation.carriers.find(({ carrier }) => carrier === chosen?.carrier);
  const limited = allocation.slots.filter(({ carrier, step }) => step && carrier === count?.carrier);
  const [shown, more] = useFirst(limited, 5);
  return (
    <>
      <CarrierField label="Your carrier" />
      {count && (
        <p>
          <b>
            You keep {plural(count.held - count.limited, "slot")}; {plural(count.limited, "reverts", "revert")}
          </b>{" "}
          to the FAA.{count.limited > 0 && " Open one to see why it was drawn."}
        </p>
      )}
      <div className="folds">
        {shown.map(({ id, window, year }) => (
          <Fold key={id} title={`${id} at ${window}, in year ${year}`}>
            <p>{whyThisSlot(allocation, id)}</p>
          </Fold>
        ))}
        {more}
      </div>
      <FileButton
        accept=".xlsx"
        disabled={isBusy}
        onFiles={([file]) => void checkStatementFile(store, () => loadChosenFile(file))}
      >
        Check a statement
      </FileButton>
      <div role="status">
        {checked && (
          <Note intent={checked.differences.length === 0 ? "success" : "error"}>
            <span>{verdictOnStatement(checked)}</span>
            <ProblemList problems={checked.differences} />
          </Note>
        )}
      </div>
    </>
  );
}
