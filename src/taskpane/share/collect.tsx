import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { listOf, orProblems } from "../../common";
import type { PickStanding } from "../../sharing/checklist/stages";
import { pickStandings } from "../../use-cases/share/collect-picks";
import {
  Action,
  Confirm,
  Failure,
  Figures,
  FileButton,
  loadChosenFile,
  Note,
  ProblemList,
  SettingField,
  usePane,
  usePaneStore,
} from "../parts";
import { importForms, takeStep } from "../store/share";
import { selectChoices } from "../store/subject";
import { Files } from "./files";

function describe({ owed, missing, surplus }: PickStanding): string {
  return missing > 0 ? `${missing} short` : surplus > 0 ? `${surplus} too many` : `all ${owed}`;
}

/** The stage at which forms go out and come back. */
export function Collect(): ReactNode {
  const store = usePaneStore();
  const [opened, choices] = [usePane(({ seen }) => seen.opened!), usePane(selectChoices)];
  const [outcomes, isBusy] = [usePane(({ forms }) => forms), usePane(({ busy }) => !!busy)];
  const [mayAssume, setMayAssume] = useState(false);
  const { value: carriers, error } = useMemo(() => orProblems(() => pickStandings(opened, choices)), [opened, choices]);
  if (error) return <Failure error={error} />;
  const short = carriers.filter(({ missing }) => missing > 0).map(({ carrier }) => carrier);
  const heldBack = outcomes.filter(({ outcome }) => outcome === "held back");
  return (
    <>
      <Files kind="Pick forms">Make pick forms</Files>
      <FileButton
        accept=".xlsx,.xlsm,.csv"
        multiple
        disabled={isBusy}
        onFiles={(files) => void importForms(store, () => Promise.all(files.map(loadChosenFile)), false)}
      >
        Import returned forms
      </FileButton>
      <div className="stack tight" role="status">
        {outcomes.some(({ outcome }) => outcome === "imported") && (
          <Note intent="success">
            Imported {listOf(outcomes.flatMap(({ file, outcome }) => (outcome === "imported" ? file.name : [])))}.
          </Note>
        )}
        {outcomes.map(
          (form, at) =>
            "problems" in form && (
              <Note key={at} intent="error">
                <strong>{form.file.name} is refused.</strong>
                <ProblemList problems={form.problems.map(({ code, message }) => ({ code, message }))} />
              </Note>
            ),
        )}
      </div>
      {heldBack.slice(0, 1).map((held) => (
        <Confirm
          key={held.file.name + heldBack.length}
          yes="Replace the first form"
          onYes={() => importForms(store, async () => [held.file], true)}
          onClose={() => store.setState({ forms: outcomes.filter((it) => it !== held) })}
        >
          {held.file.name} is a second form from {"carrier" in held && held.carrier}.
        </Confirm>
      ))}
      <Figures
        caption="Who has answered"
        head={["Carrier", "Owes", "Form", "Picks"]}
        rows={carriers.map((it) => [it.carrier, it.owed, it.answered ? "received" : "none yet", describe(it)])}
      />
      {short.length > 0 && (
        <>
          <SettingField name="picks" />
          {choices.settings.picks === "off-peak" && <SettingField name="offPeak" />}
          <Checkbox
            label={`Yes, assume the missing picks of ${listOf(short)}`}
            checked={mayAssume}
            onChange={(_, data) => setMayAssume(!!data.checked)}
          />
        </>
      )}
      <Action primary onClick={() => takeStep(store, { to: "close the picks", mayAssume })}>
        Close the picks
      </Action>
    </>
  );
}
