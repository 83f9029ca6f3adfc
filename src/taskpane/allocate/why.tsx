import { useEffect, useRef, useState, type ReactNode } from "react";
import { listOf } from "../../common";
import type { Reading } from "../../slot-list/reading";
import type { Drawn } from "../../record/drawn";
import { slotsInRow, whyThisSlot } from "../../use-cases/explain-slot";
import { TextField, usePane } from "../parts";

const MOST_EXPLAINED = 4;

/** Explains the slots of the row that is selected, or whose id is typed. */
export function Why({ drawn, reading }: { drawn: Drawn; reading: Reading }): ReactNode {
  const host = usePane((state) => state.host);
  const opened = usePane(({ seen }) => seen.opened!);
  const [typed, setTyped] = useState("");
  // It is undefined once an id is typed. A turnaround's row has two slots.
  const [idsInRow, setIdsInRow] = useState<string[]>();
  useEffect(
    () => host.onSelect((cell, values) => setIdsInRow(slotsInRow(opened, drawn, reading, cell, values))),
    [host, opened, drawn, reading],
  );
  const type = (text: string): void => {
    setTyped(text);
    setIdsInRow(undefined);
  };
  const ids = idsInRow ?? (typed.trim() ? [typed] : []);
  const [id = ""] = ids;
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (id) section.current!.scrollIntoView({ block: "nearest" });
  }, [id]);
  return (
    <section ref={section} className="stack tight" aria-label="Why this slot?">
      <h2>Why this slot?</h2>
      <TextField label="Select a slot's row, or type its id" value={idsInRow ? id : typed} onChange={type} />
      <div className="stack tight" aria-live="polite">
        {idsInRow?.length === 0 && <p>The selected row holds no slot of this run.</p>}
        {ids.slice(0, MOST_EXPLAINED).map((slotId, place) => (
          <p key={place}>{whyThisSlot(drawn, slotId)}</p>
        ))}
        {ids.length > MOST_EXPLAINED && <p>The row also has {listOf(ids.slice(MOST_EXPLAINED))}.</p>}
      </div>
    </section>
  );
}
