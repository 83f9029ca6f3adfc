import { useState, type ReactNode } from "react";
import type { SlotChange } from "../../analysis/changes";
import { keyOf, today, type Problem } from "../../common";
import { describeSlotChange, summarizeChanges } from "../../use-cases/holdings";
import { changeWarnings } from "../../use-cases/register/change-warnings";
import type { Verification } from "../../use-cases/share/verify";
import { Action, Note, ProblemList, TextField, usePaneStore } from "../parts";
import { previewIt } from "../store/allocate";
import { keep } from "../store/keep";

/** The browser would otherwise keep the settings in view, and with them only the button that replaces the draw. */
function bringIntoView(section: HTMLElement | null): void {
  section?.scrollIntoView({ block: "nearest" });
}

/** What has changed in the list, and the two ways on: keep the draw, or draw again. */
export function SinceTheDraw({ verification }: { verification: Verification }): ReactNode {
  const store = usePaneStore();
  const { changes = [], differences, drawn, reading } = verification;
  const { layout, slots } = reading!;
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

  return (
    <section className="stack" aria-label="Changes since the draw" ref={bringIntoView}>
      <Note role="status" intent="warning">
        <strong>
          Since {last ? `the recording of ${last}` : "the draw"}, {summarizeChanges(changes) || "a pick has changed"}.
        </strong>
        <ProblemList problems={changes.length > 0 ? listed : differences} />
      </Note>
      {changeWarnings(drawn!.allocation!, changes).map(({ code, message }) => (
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
