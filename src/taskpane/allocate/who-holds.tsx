import { Link } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import type { Recording } from "../../analysis/changes";
import type { Holdings } from "../../analysis/holdings";
import { compareText, largestFirst, plural, today } from "../../common";
import type { Drawn } from "../../record/drawn";
import { holdingsOn, isKept, summarizeChanges, typedDate } from "../../use-cases/holdings";
import { Action, ChoiceField, Confirm, Figures, Fold, TextField, useFirst, usePane, usePaneStore } from "../parts";
import { saveEffectiveDate, takeBackRecording } from "../store/keep";
import { KeepForm } from "./since-the-draw";

/** What a carrier holds on a date, and the changes that have been recorded. */
export default function WhoHolds({ drawn }: { drawn: Drawn }): ReactNode {
  const store = usePaneStore();
  const [date, setDate] = useState(today);
  // The figures stay those of the last whole date while another is being typed.
  const [on, setOn] = useState(today);
  const typeDate = (text: string): void => {
    setDate(text);
    setOn(typedDate(text) ?? on);
  };
  // The effective date as it is being typed. It is undefined until the user sets out to give or correct one.
  const [effective, setEffective] = useState<string>();
  const [own, newDate] = [drawn.settings.effectiveDate, typedDate(effective ?? "")];
  const effectiveDate = own ?? newDate;
  const held = useMemo(
    () => (effectiveDate ? holdingsOn(drawn, on, effectiveDate) : undefined),
    [drawn, on, effectiveDate],
  );

  return (
    <>
      {own && effective === undefined ? (
        <p>
          The rule takes effect on {own}.{" "}
          <Link inline onClick={() => setEffective(own)}>
            Correct that date
          </Link>
        </p>
      ) : (
        <>
          <TextField
            label="When does the rule take effect?"
            hint={`${own ? "No slot or year changes." : "This draw has no effective date."} A slot of year 1 reverts one year after that date, and so on.`}
            placeholder="e.g. 2008-12-09"
            value={effective ?? ""}
            onChange={setEffective}
          />
          <div className="row">
            <Action disabled={!newDate || newDate === own} onClick={() => saveEffectiveDate(store, newDate!)}>
              Save it with the draw
            </Action>
            {own && <Action onClick={() => setEffective(undefined)}>Leave it</Action>}
          </div>
        </>
      )}
      <TextField
        label="Holdings on"
        hint={typedDate(date) ? undefined : "Write a date, like 2011-03-01."}
        value={date}
        onChange={typeDate}
      />
      {held && <OnDate held={held} />}
      {isKept(drawn.record) ? (
        <Recordings recordings={drawn.record.recordings} />
      ) : (
        <>
          <p className="quiet">
            When a slot is sold or retimed, edit your list and keep the draw. You can also keep it now, which adds the
            sheet Holdings.
          </p>
          <KeepForm changes={[]} />
        </>
      )}
    </>
  );
}

function OnDate({ held: { on, carriers, slots } }: { held: Holdings }): ReactNode {
  const store = usePaneStore();
  const chosen = usePane((state) => state.carrier);
  const inOrder = largestFirst(carriers);
  const own = inOrder.find(({ carrier }) => carrier === chosen) ?? inOrder[0];
  if (!own) return <p>Nobody holds a slot on {on}.</p>;
  const ownSlots = slots.filter(({ carrier }) => carrier === own.carrier);
  const byReversion = ownSlots.toSorted((a, b) => compareText(a.revertsOn ?? "never", b.revertsOn ?? "never"));
  return (
    <>
      <ChoiceField
        label="Holdings of"
        value={own.carrier}
        options={inOrder.map(({ carrier }) => carrier)}
        onChange={(carrier) => store.setState({ carrier })}
      />
      <p className="answer" role="status">
        On {on}, {own.carrier} holds {plural(own.held, "slot")}. {plural(own.limited, "of them is", "of them are")}{" "}
        still to revert, and it has given up {own.reverted}.
      </p>
      <Figures
        caption={`The slots that ${own.carrier} holds`}
        first={8}
        head={["Slot", "Window", "Reverts on"]}
        rows={byReversion.map(({ id, window, revertsOn }) => [id, window, revertsOn ?? "stays"])}
      />
      <Fold title="All carriers on that date">
        <Figures
          caption={`Holdings on ${on}`}
          head={["Carrier", "Held", "Still Limited", "Reverted"]}
          rows={inOrder.map((it) => [it.carrier, it.held, it.limited, it.reverted])}
        />
      </Fold>
    </>
  );
}

function Recordings({ recordings }: { recordings: Recording[] }): ReactNode {
  const store = usePaneStore();
  const [isAsking, setAsking] = useState(false);
  const [shown, more] = useFirst(recordings.toReversed(), 5);
  const last = recordings.at(-1)!;
  return (
    <>
      <h3>Recorded changes</h3>
      {shown.map(({ on, changes }, at) => (
        <p key={at}>
          <span className="quiet">{on}</span> {summarizeChanges(changes) || "No change"}.
        </p>
      ))}
      {more}
      {isAsking ? (
        <Confirm yes="Take it back" onYes={() => takeBackRecording(store)} onClose={() => setAsking(false)}>
          The recording of {last.on} would be forgotten, with any setting that was saved along with it. Your list stays
          as it is, so its changes would be unrecorded again.
        </Confirm>
      ) : (
        <Action onClick={() => setAsking(true)}>Take back the last recording</Action>
      )}
    </>
  );
}
