import { useEffect, useState, type ReactNode } from "react";
import { explainSlot } from "../../analysis/explain";
import { hasTimes } from "../../analysis/input";
import type { Allocation } from "../../engine/allocate";
import { valueAt, type Scalar } from "../../workbook/cells";
import type { Reading } from "../../workbook/slot-table/reading";
import { TextField } from "../parts/fields";
import { usePaneState } from "../state/pane-state";

/** Explains the slot of the row that is selected, or whose id is typed. */
export function Why({ allocation, reading }: { allocation: Allocation; reading?: Reading }): ReactNode {
  const { host } = usePaneState();
  const [id, setId] = useState("");
  useEffect(
    () =>
      host.onSelect((cell, values) => {
        const selected = reading && hasTimes(reading) && slotIn(reading, cell.sheet, values);
        if (selected) setId(selected);
      }),
    [host, reading],
  );

  return (
    <section className="stack tight" aria-label="Why this slot?">
      <h2>Why this slot?</h2>
      <TextField label="Select a slot's row, or type its id" value={id} onChange={setId} />
      <p aria-live="polite">{id.trim() && explainSlot(allocation, id).join(" ")}</p>
    </section>
  );
}

/** The id in a row of the list, as it was read there, or else any text in the row that is an id. */
function slotIn({ layout, columns, slots }: Reading, sheet: string, values: Scalar[]): string | undefined {
  const column = sheet === layout.sheet.name ? columns.id : undefined;
  if (column === undefined) return slots.find(({ id }) => values.includes(id))?.id;
  return slots.find(({ row }) => valueAt(layout.sheet, row, column) === values[column])?.id;
}
