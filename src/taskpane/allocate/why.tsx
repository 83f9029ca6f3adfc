import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Allocation } from "../../engine/allocate";
import { slotInRow, whyThisSlot } from "../../use-cases/explain-slot";
import type { Reading } from "../../reading/reading";
import { TextField, usePane } from "../parts";

/** Explains the slot of the row that is selected, or whose id is typed. */
export function Why({ allocation, reading }: { allocation: Allocation; reading: Reading }): ReactNode {
  const host = usePane((state) => state.host);
  const opened = usePane(({ seen }) => seen.opened!);
  // It is undefined while a row is selected that holds no slot of this run.
  const [id, setId] = useState<string | undefined>("");
  useEffect(() => host.onSelect((cell) => setId(slotInRow(opened, reading, cell))), [host, opened, reading]);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (id) section.current!.scrollIntoView({ block: "nearest" });
  }, [id]);
  return (
    <section ref={section} className="stack tight" aria-label="Why this slot?">
      <h2>Why this slot?</h2>
      <TextField label="Select a slot's row, or type its id" value={id ?? ""} onChange={setId} />
      <p aria-live="polite">
        {id === undefined ? "The selected row holds no slot of this run." : id.trim() && whyThisSlot(allocation, id)}
      </p>
    </section>
  );
}
