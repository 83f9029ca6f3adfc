import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { listOf } from "../../common/text";
import { closePicks, roundOf, standings, type PickStanding } from "../../sharing/checklist/stages";
import { importForms, slotsOf } from "../../use-cases/checklist";
import { open } from "../../use-cases/open";
import { makePickForms, type OutputFile } from "../../use-cases/share";
import type { Reading } from "../../workbook/slot-table/reading";
import { Action } from "../parts/action";
import { Confirm } from "../parts/confirm";
import { SettingField } from "../parts/fields";
import { Figures } from "../parts/figures";
import { FileButton, loadFile } from "../parts/file-button";
import { Note } from "../parts/note";
import { Failure, ProblemList } from "../parts/problems";
import { attempt } from "../state/attempt";
import { usePaneState } from "../state/pane-state";
import type { Stepper } from "./checklist";
import { Files } from "./files";

function describe({ owed, missing, surplus }: PickStanding): string {
  return missing > 0 ? `${missing} short` : surplus > 0 ? `${surplus} too many` : `all ${owed}`;
}

/** The stage at which forms go out and come back. */
export function Collect({ list, checklist, request, step }: Stepper & { list: Reading }): ReactNode {
  const { host, settings, edit, activity, perform, writing } = usePaneState();
  const [outcomes, setOutcomes] = useState<Awaited<ReturnType<typeof importForms>>>([]);
  const [mayAssume, setMayAssume] = useState(false);
  const round = useMemo(() => attempt(() => roundOf(checklist, list.slots)), [checklist, list]);
  if (round.error) return <Failure error={round.error} />;

  const carriers = standings(checklist, round.value);
  const short = carriers.filter(({ missing }) => missing > 0).map(({ carrier }) => carrier);
  const heldBack = outcomes.filter(({ outcome }) => outcome === "held back");
  const bringIn = (load: () => Promise<OutputFile[]>, replace: boolean): Promise<void> =>
    perform("Importing the forms", async (job) => {
      const files = await load();
      await writing(async () => {
        const made = await importForms(host, request, files, replace, job);
        setOutcomes((old) => (replace ? [...old, ...made] : made));
      });
    });

  return (
    <>
      <Files
        zipName="Pick forms.zip"
        make={async (job) => makePickForms(roundOf(checklist, slotsOf(await open(host, job), request)), job)}
      >
        Make pick forms
      </Files>
      <FileButton
        accept=".xlsx,.xlsm,.csv"
        multiple
        disabled={!!activity.busy}
        onFiles={(files) => void bringIn(() => Promise.all(files.map(loadFile)), false)}
      >
        Import returned forms
      </FileButton>
      <div className="stack tight" role="status">
        {outcomes.some(({ outcome }) => outcome === "imported") && (
          <Note intent="success">
            Imported {listOf(outcomes.flatMap(({ form, outcome }) => (outcome === "imported" ? form.name : [])))}.
          </Note>
        )}
        {outcomes.map(
          ({ form }, at) =>
            "problems" in form && (
              <Note key={at} intent="error">
                <strong>{form.name} is refused.</strong>
                <ProblemList problems={form.problems.map(({ code, message }) => ({ code, message }))} />
              </Note>
            ),
        )}
      </div>
      {heldBack.slice(0, 1).map((held) => (
        <Confirm
          key={held.form.name + heldBack.length}
          yes="Replace the first form"
          onYes={() => bringIn(async () => [held.file], true)}
          onClose={() => setOutcomes(outcomes.filter((it) => it !== held))}
        >
          {held.form.name} is a second form from {"carrier" in held.form && held.form.carrier}.
        </Confirm>
      ))}
      <Figures
        caption="Who has answered"
        head={["Carrier", "Owes", "Form", "Picks"]}
        rows={carriers.map((it) => [it.carrier, it.owed, it.answered ? "received" : "none yet", describe(it)])}
      />
      {short.length > 0 && (
        <>
          <SettingField name="picks" settings={settings} edit={edit} />
          {settings.picks === "off-peak" && <SettingField name="offPeak" settings={settings} edit={edit} />}
          <Checkbox
            label={`Yes, assume the missing picks of ${listOf(short)}`}
            checked={mayAssume}
            onChange={(_, data) => setMayAssume(!!data.checked)}
          />
        </>
      )}
      <Action
        primary
        onClick={() =>
          step("The picks are closed. Publish the fingerprint.", (it, slots, time) =>
            closePicks(it, slots, settings, mayAssume, time),
          )
        }
      >
        Close the picks
      </Action>
    </>
  );
}
