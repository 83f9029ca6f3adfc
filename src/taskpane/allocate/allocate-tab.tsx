import { lazy, Suspense, type ReactNode } from "react";
import { DISCLAIMER } from "../../common";
import { holdsOurs } from "../../use-cases/before-writing";
import { isKept } from "../../use-cases/holdings";
import { Questions } from "../../use-cases/read-slots";
import { CheckList } from "../check-list/check-list";
import { Action, Failure, Fold, Note, ProblemList, RealListOnly, usePane, usePaneStore } from "../parts";
import { describeResults, previewIt, selectPreview, selectWritten } from "../store/allocate";
import { selectAwaitsConfirmation, selectPendingChanges } from "../store/list";
import { selectReading } from "../store/subject";
import { readAgain } from "../store/workbook";
import { Empty } from "./empty";
import { HowItWorks } from "./how-it-works";
import { PreviewPanel } from "./preview";
import { ReadinessNotes } from "./readiness";
import { ResultDetail, ResultHeadline } from "./result-summary";
import { SettingsForm } from "./settings-form";
import { SinceTheDraw } from "./since-the-draw";
import { RemoveResults, SelfCheck } from "./upkeep";
import { Why } from "./why";

const WhoHolds = lazy(() => import("./who-holds"));

/** The main job: Allocate, then Write. */
export function AllocateTab(): ReactNode {
  const store = usePaneStore();
  const state = usePane((state) => state);
  const { opened, verification, error } = state.seen;
  const [reading, preview, results] = [selectReading(state), selectPreview(state), describeResults(state)];
  const written = preview ? undefined : selectWritten(state);
  const pending = selectPendingChanges(state);
  const isListReady = !!reading?.value && !selectAwaitsConfirmation(state);
  const readButton = <Action onClick={() => readAgain(store)}>Read the workbook again</Action>;
  if (!opened && !error && (state.busy || state.clock === 0))
    return <p className="quiet">Looking for the slot table…</p>;
  return (
    <>
      <RealListOnly tab="Allocate" />
      {error && <Failure error={error} />}
      {!opened && readButton}
      {opened && !reading && <Empty />}
      <ReadinessNotes />
      {opened?.workbook.savedAsCsv && (
        <Note intent="warning">
          This workbook is a CSV file, which keeps one sheet only. Use Save As and choose .xlsx, or the results are
          lost.
        </Note>
      )}
      {opened && state.watchFailure !== undefined && (
        <Note intent="warning">
          <span>Excel does not tell this pane when you edit the workbook. It said: {state.watchFailure}</span>
          {readButton}
        </Note>
      )}
      {pending?.value && <SinceTheDraw verification={verification!} pending={pending.value} />}
      {pending?.error && (
        <Note role="status" intent="warning">
          The list has changed since the draw. Answer the questions below, and then keep the draw or draw again.
        </Note>
      )}
      {results && !pending && (
        <div role="status">
          <Note intent={results.intent}>
            <span>{results.text}</span>
            <ProblemList problems={verification!.differences} />
          </Note>
        </div>
      )}
      {preview && <PreviewPanel preview={preview} />}
      {written && (
        <section className="stack" aria-label="The results in the workbook">
          <ResultHeadline result={written} />
          <ResultDetail result={written} slots={written.record.slots} />
        </section>
      )}
      {written?.allocation && <Why drawn={written} reading={verification!.reading!} />}
      {reading && <CheckList />}
      {(reading?.error instanceof Questions || reading?.value) && (
        <SettingsForm drawn={!reading.value?.totals.length} />
      )}
      {isListReady && (
        <Action primary={!preview && !pending} onClick={() => previewIt(store)}>
          Allocate
        </Action>
      )}
      <div className="folds">
        {verification?.drawn?.allocation && (written || isKept(verification.drawn.record)) && (
          <Fold
            title="Who holds what"
            startsOpen={isKept(verification.drawn.record)}
            key={`kept ${isKept(verification.drawn.record)}`}
          >
            <Suspense fallback={<p className="quiet">Loading…</p>}>
              <WhoHolds key={verification.drawn.settings.effectiveDate} drawn={verification.drawn} />
            </Suspense>
          </Fold>
        )}
        {reading && (
          <Fold title="How the rule works">
            <HowItWorks />
          </Fold>
        )}
        <Fold title="Upkeep and about">
          {opened && state.watchFailure === undefined && readButton}
          {opened && (verification || holdsOurs(opened)) && <RemoveResults />}
          {state.host.diagnostics && <SelfCheck />}
          <p className="quiet">{DISCLAIMER} Your slots never leave this machine.</p>
        </Fold>
      </div>
    </>
  );
}
