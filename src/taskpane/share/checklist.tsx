import { useState, type ReactNode } from "react";
import type { Job } from "../../common/job";
import { listOf } from "../../common/text";
import type { Slot } from "../../engine/slot";
import { describeSettings } from "../../settings/settings-text";
import { drawStep1, fix, goBack, NEW_CHECKLIST } from "../../sharing/checklist/stages";
import { changeChecklist, drawChecklist, type ChecklistRequest } from "../../use-cases/checklist";
import { STAGES, type Checklist } from "../../workbook/formats/state";
import type { Reading } from "../../workbook/slot-table/reading";
import { Action } from "../parts/action";
import { Confirm } from "../parts/confirm";
import { SettingField, TextField } from "../parts/fields";
import { Fold } from "../parts/fold";
import { usePaneState } from "../state/pane-state";
import { workerEngine } from "../state/worker-engine";
import { Collect } from "./collect";
import { Published } from "./published";

/** What a stage needs to move the checklist on. */
export interface Stepper {
  checklist: Checklist;
  request: ChecklistRequest;
  step(message: string, change: (checklist: Checklist, slots: Slot[], time: string) => Checklist): void;
}

const TITLES = ["Fix the slots and settings", "Draw Step 1", "Collect and close the picks", "Draw the rest"];

export function ChecklistPanel({ list }: { list: Reading }): ReactNode {
  const { host, view, mapping, settings, edit, settle, perform, writing } = usePaneState();
  const [seed, setSeed] = useState("");
  const [goingBack, setGoingBack] = useState(false);
  const checklist = view.opened?.state.checklist ?? NEW_CHECKLIST;
  const stage = STAGES.indexOf(checklist.stage);
  const request = { mapping, settings: stage === 0 ? settings : checklist.settings };

  const act = (message: string, work: (job: Job) => Promise<unknown>): void =>
    void perform("Writing", async (job) => {
      await writing(async () => void (await work(job)));
      settle();
      setSeed("");
      return message;
    });
  const step: Stepper["step"] = (message, change) => act(message, (job) => changeChecklist(host, request, change, job));
  const seedField = (label: string): ReactNode => (
    <TextField
      label={label}
      hint="Take it from a public event that comes after you have published the fingerprint."
      value={seed}
      onChange={setSeed}
    />
  );

  const done = [
    <Published key={0} values={[["Slots fingerprint", checklist.slotsFingerprint]]} />,
    <Published
      key={1}
      values={[
        ["Step 1 seed", checklist.settings.step1Seed],
        [
          "Step 1 took",
          listOf(
            checklist.step1.map(({ id }) => id),
            Infinity,
          ) || "no slot",
        ],
      ]}
    />,
    <Published key={2} values={[["Picks fingerprint", checklist.picksFingerprint]]} />,
    <Published key={3} values={[["Seed", checklist.settings.seed]]} />,
  ];
  const current = [
    <>
      <p className="quiet">
        The settings come from the Allocate tab:{" "}
        {describeSettings({ ...settings, seed: "", step1Seed: "", picks: "", offPeak: "", effectiveDate: "" }) ||
          "all as by default"}
        .
      </p>
      <Action
        primary
        onClick={() => step("Fixed. Publish the fingerprint.", (it, slots, time) => fix(it, slots, settings, time))}
      >
        Fix them
      </Action>
    </>,
    <>
      {seedField("Step 1 seed")}
      <Action primary onClick={() => step("Step 1 is drawn.", (it, slots, time) => drawStep1(it, slots, seed, time))}>
        Draw Step 1
      </Action>
    </>,
    <Collect key="collect" list={list} checklist={checklist} request={request} step={step} />,
    <>
      {seedField("Seed of the draw")}
      <SettingField name="effectiveDate" settings={settings} edit={edit} />
      <Action
        primary
        onClick={() =>
          act("Drawn, and written to the workbook.", (job) =>
            drawChecklist(host, request, { seed, effectiveDate: settings.effectiveDate }, workerEngine, job),
          )
        }
      >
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
            </div>
          </li>
        ))}
      </ol>
      {stage > 0 && !goingBack && <Action onClick={() => setGoingBack(true)}>Go back a stage</Action>}
      {goingBack && (
        <Confirm
          yes="Go back"
          onYes={() => step("Went back a stage.", (it, _, time) => goBack(it, time))}
          onClose={() => setGoingBack(false)}
        >
          {goBack(checklist, "", "If you go back").log.at(-1)!.text} This goes into the record, which the carriers will
          see.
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
