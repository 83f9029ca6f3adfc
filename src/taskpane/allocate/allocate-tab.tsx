import type { ReactNode } from "react";
import { hasTimes } from "../../analysis/input";
import { formatSettings } from "../../settings/settings-text";
import { VERDICTS, type Verification } from "../../use-cases/verify";
import { DISCLAIMER } from "../../workbook/sheets/run";
import { Action } from "../parts/action";
import { Fold } from "../parts/fold";
import { Note } from "../parts/note";
import { Failure, ProblemList } from "../parts/problems";
import { settingsKey, usePaneState } from "../state/pane-state";
import { Empty } from "./empty";
import { Found } from "./found";
import { MappingForm } from "./mapping";
import { PreviewPanel, ResultSummary } from "./preview";
import { SettingsForm } from "./settings";
import { RemoveResults, SelfCheck } from "./upkeep";
import { Why } from "./why";

/** The main job: Allocate, then Write. */
export function AllocateTab(): ReactNode {
  const { host, view, reading, preview, allocate, activity, perform, refresh } = usePaneState();
  const { opened, verification, error } = view;
  const written = verification?.status === "verified" && !preview ? verification.result : undefined;
  const readAgain = (
    <Action onClick={() => perform("Reading the workbook", async (job) => void (await refresh(job)))}>
      Read the workbook again
    </Action>
  );
  if (!opened && !error && activity.busy) return <p className="quiet">Looking for the slot table…</p>;

  return (
    <>
      {error && <Failure error={error} />}
      {!opened && readAgain}
      {opened && !reading && <Empty />}
      {reading?.error && <Failure error={reading.error} />}
      {reading?.value && <Found reading={reading.value} />}
      {opened?.workbook.savedAsCsv && (
        <Note intent="warning">
          This workbook is a CSV file, which keeps one sheet only. Use Save As and choose .xlsx, or the results are
          lost.
        </Note>
      )}
      {verification && <Status verification={verification} />}
      {reading?.value && (
        <>
          <SettingsForm drawn={hasTimes(reading.value)} />
          <Action primary={!preview} onClick={() => allocate()}>
            Allocate
          </Action>
        </>
      )}
      {preview && <PreviewPanel preview={preview} />}
      {written?.allocation && <Why allocation={written.allocation} reading={verification?.reading} />}

      <div className="folds">
        {written && (
          <Fold title="The results in the workbook">
            <ResultSummary result={written} />
          </Fold>
        )}
        {opened && reading && (
          <Fold title="Table and columns">
            <MappingForm opened={opened} />
            {readAgain}
          </Fold>
        )}
        <Fold title="Upkeep and about">
          <RemoveResults />
          {host.selfCheck && <SelfCheck />}
          <p className="quiet">{DISCLAIMER} Your slots never leave this machine.</p>
        </Fold>
      </div>
    </>
  );
}

function Status({ verification: { status, differences, result } }: { verification: Verification }): ReactNode {
  const { settings } = usePaneState();
  const seed = result?.allocation ? ` Their seed is ${result.allocation.seed}.` : "";
  const differs = result && settingsKey(settings) !== settingsKey(formatSettings(result.settings));
  return (
    <div role="status">
      <Note intent={status === "verified" ? "success" : "warning"}>
        <span>
          {status === "verified"
            ? `The results in the workbook are up to date.${seed}${differs ? " They were made with other settings than those below." : ""}`
            : VERDICTS[status]}
        </span>
        <ProblemList problems={differences} />
      </Note>
    </div>
  );
}
