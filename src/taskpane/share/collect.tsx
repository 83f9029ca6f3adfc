import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { largestFirst, listOf, orProblems } from "../../common";
import { pickStandings, subjectOfForms } from "../../use-cases/share/collect-picks";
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
import { TitleField } from "./title-field";

const SOURCE_NAMES = {
  form: "its form",
  "unchecked form": "an old import",
  column: "your column",
  proposal: "our proposal",
};

/** The stage at which forms go out and come back. */
export function Collect(): ReactNode {
  const store = usePaneStore();
  const [opened, choices] = [usePane(({ seen }) => seen.opened!), usePane(selectChoices)];
  const [outcomes, isBusy] = [usePane(({ forms }) => forms), usePane(({ busy }) => !!busy)];
  const [agreed, setAgreed] = useState<string[]>([]);
  const { value, error } = useMemo(
    () => orProblems(() => ({ carriers: pickStandings(opened, choices), subject: subjectOfForms(opened, choices) })),
    [opened, choices],
  );
  if (error) return <Failure error={error} />;
  const { carriers, subject } = value;
  const doubts = largestFirst(carriers).flatMap(({ doubt }) => doubt ?? []);
  const heldBack = outcomes.filter((it) => it.outcome === "held back");
  return (
    <>
      <TitleField label="Title of the forms" subject={subject} />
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
          yes="Import it"
          onYes={() => importForms(store, async () => [held.file], true)}
          onClose={() => store.setState({ forms: outcomes.filter((it) => it !== held) })}
        >
          {held.doubt}
        </Confirm>
      ))}
      <Figures
        caption="Who has answered"
        head={["Carrier", "Owes", "Has", "From"]}
        rows={largestFirst(carriers).map((it) => [
          it.carrier,
          it.owed,
          it.marked,
          it.source ? SOURCE_NAMES[it.source] : "none yet",
        ])}
      />
      {carriers.some(({ assumed }) => assumed > 0) && (
        <>
          <SettingField name="picks" />
          {choices.settings.picks === "off-peak" && <SettingField name="offPeak" />}
        </>
      )}
      {doubts.length > 0 && (
        <p className="quiet">These picks are not one clear form. Each needs your yes, which goes into the record.</p>
      )}
      {doubts.map((doubt) => (
        <Checkbox
          key={doubt}
          label={`Yes. ${doubt}`}
          checked={agreed.includes(doubt)}
          onChange={(_, { checked }) => setAgreed(checked ? [...agreed, doubt] : agreed.filter((it) => it !== doubt))}
        />
      ))}
      <Action primary onClick={() => takeStep(store, { to: "close the picks", agreed })}>
        Close the picks
      </Action>
    </>
  );
}
