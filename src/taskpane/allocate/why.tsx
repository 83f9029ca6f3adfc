import { useEffect, useState, type ReactNode } from "react";
import type { Allocation } from "../../engine/allocate";
import { slotInRow, whyThisSlot } from "../../use-cases/explain-slot";
import type { Reading } from "../../workbook/slot-table/reading";
import { TextField, usePane } from "../parts";

/** Explains the slot of the row that is selected, or whose id is typed. */
export function Why({ allocation, reading }: { allocation: Allocation; reading: Reading }): ReactNode {
  const host = usePane((state) => state.host);
  const [id, setId] = useState("");
  useEffect(
    () => host.onSelect(({ sheet }, values) => setId((shown) => slotInRow(reading, sheet, values) ?? shown)),
    [host, reading],
  );

  return (
    <section className="stack tight" aria-label="Why this slot?">
      <h2>Why this slot?</h2>
      <TextField label="Select a slot's row, or type its id" value={id} onChange={setId} />
      <p aria-live="polite">{id.trim() && whyThisSlot(allocation, id)}</p>
    </section>
  );
}
