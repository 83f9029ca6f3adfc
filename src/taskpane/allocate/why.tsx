import { useEffect, useState, type ReactNode } from "react";
import { explainSlot } from "../../analysis/explain";
import type { Allocation } from "../../engine/allocate";
import type { Reading } from "../../workbook/read/reading";
import { TextField } from "../parts/fields";
import { useSession } from "../session/session";

/** Explains the slot of the row that is selected, or whose id is typed. */
export function Why({ allocation, reading }: { allocation: Allocation; reading?: Reading }): ReactNode {
  const { host } = useSession();
  const [id, setId] = useState("");
  useEffect(() => {
    if (reading?.kind !== "list" || reading.derived) return;
    return host.onSelect(({ sheet, row }) => {
      const slot = sheet === reading.layout.sheet.name && reading.slots.find((it) => it.row === row);
      if (slot) setId(slot.id);
    });
  }, [host, reading]);

  return (
    <section className="stack tight" aria-label="Why this slot?">
      <h2>Why this slot?</h2>
      <TextField label="Select a slot's row, or type its id" value={id} onChange={setId} />
      <p aria-live="polite">{id.trim() && explainSlot(allocation, id).join(" ")}</p>
    </section>
  );
}
