import type { ReactNode } from "react";
import { largestFirst, plural, TERMS } from "../../common";
import type { Drawn } from "../../record/drawn";
import { whyThisSlot } from "../../use-cases/explain-slot";
import { isKept, reversionDate } from "../../use-cases/holdings";
import { verdictOnStatement } from "../../use-cases/share/make-statements";
import { VERDICTS } from "../../use-cases/share/verdicts";
import { CANNOT_PROVE, publishedValues } from "../../use-cases/share/verify";
import { ChoiceField, Paragraphs } from "../parts";
import { Action } from "../parts/action";
import { FileButton, loadChosenFile } from "../parts/file-button";
import { Fold } from "../parts/fold";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { useFirst } from "../parts/use-first";
import { usePane, usePaneStore } from "../parts/use-pane";
import { describeOtherRun } from "../store/allocate";
import { checkStatementFile, selectStatementCheck, selectVerdict, verifyNow } from "../store/share";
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
      {status === "verified" && drawn?.allocation && <OwnSlots drawn={drawn} />}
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

function OwnSlots({ drawn }: { drawn: Drawn }): ReactNode {
  const allocation = drawn.allocation!;
  const { effectiveDate } = drawn.settings;
  const store = usePaneStore();
  const chosen = usePane((state) => state.carrier);
  const checked = usePane(selectStatementCheck);
  const isBusy = usePane(({ busy }) => !!busy);
  const count = allocation.carriers.find(({ carrier }) => carrier === chosen);
  const limited = allocation.slots.filter(({ carrier, step }) => step && carrier === count?.carrier);
  const [shown, more] = useFirst(limited, 5);
  return (
    <>
      <ChoiceField
        label="Your carrier"
        value={count?.carrier ?? ""}
        options={[["", "Choose…"], ...largestFirst(allocation.carriers).map(({ carrier }) => carrier)]}
        onChange={(carrier) => store.setState({ carrier: carrier || undefined })}
      />
      {count && (
        <p>
          <b>
            You keep {plural(count.held - count.limited, "slot")}; {plural(count.limited, "reverts", "revert")}
          </b>{" "}
          to the FAA{isKept(drawn.record) && ", as the slots were drawn"}.
          {count.limited > 0 && " Open one to see why it was drawn."}
        </p>
      )}
      <div className="folds">
        {shown.map(({ id, window, year }) => (
          <Fold
            key={id}
            title={`${id} at ${window}, in year ${year}${effectiveDate ? `, on ${reversionDate(effectiveDate, year!)}` : ""}`}
          >
            <p>{whyThisSlot(drawn, id)}</p>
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
