import { useState, type ReactNode } from "react";
import type { SlotChange } from "../../analysis/changes";
import { keyOf, today, type Problem } from "../../common";
import { describeSlotChange, summarizeChanges } from "../../use-cases/holdings";
import type { ListChanges } from "../../use-cases/register/list-changes";
import type { Verification } from "../../use-cases/share/verify";
import { Action, Note, ProblemList, TextField, usePaneStore } from "../parts";
import { previewIt } from "../store/allocate";
import { keep } from "../store/keep";

/** The browser would otherwise keep the settings in view, and with them only the button that replaces the draw. */
function bringIntoView(section: HTMLElement | null): void {
  section?.scrollIntoView({ block: "nearest" });
}

type Props = { verification: Verification; pending: ListChanges };

/** What has changed in the list, and the two ways on: keep the draw, or draw again. */
export function SinceTheDraw({ verification, pending }: Props): ReactNode {
  const store = usePaneStore();
  const { differences, drawn } = verification;
  const { changes, warnings } = pending;
  const { layout, slots } = pending.reading;
  const rowOf = new Map(slots.map(({ id, row }) => [keyOf(id), row]));
  const listed = changes.map((change): Problem => {
    const row = rowOf.get(keyOf(change.id));
    return {
      code: "input-changed",
      message: describeSlotChange(change),
      cell: row === undefined ? undefined : { sheet: layout.sheet.name, row, column: layout.left },
    };
  });
  const last = drawn!.record.recordings.at(-1)?.on;
  // Verify has no reading of a list that raises a question, whatever has been answered in the pane.
  const otherChange = verification.reading ? "a pick has changed" : "no slot has changed, but your answers are new";

  return (
    <section className="stack" aria-label="Changes since the draw" ref={bringIntoView}>
      <Note role="status" intent="warning">
        <strong>
          Since {last ? `the recording of ${last}` : "the draw"}, {summarizeChanges(changes) || otherChange}.
        </strong>
        <ProblemList problems={changes.length > 0 || !verification.reading ? listed : differences} />
      </Note>
      {warnings.map(({ code, message }) => (
        <Note key={code} intent="info">
          {message}
        </Note>
      ))}
      <KeepForm primary changes={changes} />
      <p className="quiet">
        Keeping records the changes. Each slot stays Common or Limited, with its year, whoever holds it.
      </p>
      <Action onClick={() => previewIt(store)}>Draw again</Action>
    </section>
  );
}

export function KeepForm({ changes, primary }: { changes: SlotChange[]; primary?: boolean }): ReactNode {
  const store = usePaneStore();
  const [date, setDate] = useState(today);
  return (
    <div className="pair">
      <TextField label="Date of the changes" value={date} onChange={setDate} />
      <Action primary={primary} onClick={() => keep(store, date, changes)}>
        Keep the draw
      </Action>
    </div>
  );
}
