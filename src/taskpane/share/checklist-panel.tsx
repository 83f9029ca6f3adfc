import { useState, type ReactNode } from "react";
import { listOf } from "../../common";
import type { Checklist } from "../../record/state";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { departures, describeSettings } from "../../settings/settings-text";
import { checklistOf, costOfGoingBack, stagesDone } from "../../use-cases/share/advance-checklist";
import { Action, Confirm, Failure, Fold, SettingField, TextField, usePane, usePaneStore } from "../parts";
import { drawAndWrite, takeStep } from "../store/share";
import type { PaneStore } from "../store/state";
import { selectSettings } from "../store/subject";
import { Collect } from "./collect";
import { Published } from "./published";

const TITLES = ["Fix the slots and settings", "Draw Step 1", "Collect and close the picks", "Draw the rest"];

export function ChecklistPanel(): ReactNode {
  const store = usePaneStore();
  const checklist = usePane(({ seen }) => checklistOf(seen.opened!));
  // Each stage starts with its fields empty, so that one stage's seed is never offered for the next.
  return <Stages key={checklist.stage} store={store} checklist={checklist} />;
}

function Stages({ store, checklist }: { store: PaneStore; checklist: Checklist }): ReactNode {
  const { value: settings = DEFAULT_SETTINGS, error } = usePane(selectSettings);
  const [seed, setSeed] = useState("");
  const [goingBack, setGoingBack] = useState(false);
  const stage = stagesDone(checklist);
  const seedField = (label: string): ReactNode => (
    <TextField
      label={label}
      hint="Take it from a public event that comes after you have published the fingerprint."
      value={seed}
      onChange={setSeed}
    />
  );

  const takenIds = checklist.step1.map(({ id }) => id);
  const taken = listOf(takenIds, Infinity) || "no slot";
  const done = [
    <Published key={0} values={{ "Slots fingerprint": checklist.slotsFingerprint }} />,
    <Published key={1} values={{ "Step 1 seed": checklist.settings.step1Seed, "Step 1 took": taken }} />,
    <Published key={2} values={{ "Picks fingerprint": checklist.picksFingerprint }} />,
    <Published key={3} values={{ Seed: checklist.settings.seed }} />,
  ];
  const current = [
    <>
      <p className="quiet">
        The settings come from the Allocate tab:{" "}
        {describeSettings({
          option: `${settings.option}`,
          ...departures(settings),
          step1Seed: "",
          picks: "",
          offPeak: "",
          effectiveDate: "",
        })}
        .
      </p>
      <Action primary onClick={() => takeStep(store, { to: "fix" })}>
        Fix them
      </Action>
    </>,
    <>
      {seedField("Step 1 seed")}
      <Action primary onClick={() => takeStep(store, { to: "draw Step 1", seed })}>
        Draw Step 1
      </Action>
    </>,
    <Collect key="collect" />,
    <>
      {seedField("Seed of the draw")}
      <SettingField name="effectiveDate" />
      <Action primary onClick={() => drawAndWrite(store, seed)}>
        Draw and write
      </Action>
    </>,
  ];

  return (
    <>
      <p className="quiet">
        Step 1 comes first, the carriers then send their picks, and only then is the rest drawn. The workbook keeps your
        place.
      </p>
      <ol className="checklist">
        {TITLES.map((title, at) => (
          <li key={title} aria-current={at === stage ? "step" : undefined}>
            <div className="stack">
              <h3>
                {title}
                {at < stage && " ✓"}
              </h3>
              {at < stage ? done[at] : at === stage && current[at]}
              {at === stage && error && <Failure error={error} />}
            </div>
          </li>
        ))}
      </ol>
      {stage > 0 && !goingBack && <Action onClick={() => setGoingBack(true)}>Go back a stage</Action>}
      {goingBack && (
        <Confirm yes="Go back" onYes={() => takeStep(store, { to: "go back" })} onClose={() => setGoingBack(false)}>
          {costOfGoingBack(checklist)} This goes into the record, which the carriers will see.
        </Confirm>
      )}
      {checklist.log.length > 0 && (
        <Fold title="The record">
          {checklist.log.map(({ time, text }, at) => (
            <p key={at}>
              <span className="quiet">{time}</span> {text}
            </p>
          ))}
        </Fold>
      )}
    </>
  );
}
