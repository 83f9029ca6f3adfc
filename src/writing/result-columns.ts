import { clean } from "../common";
import type { SlotResult } from "../engine/allocate";
import type { Scalar } from "../spreadsheet/cells";
import type { ResultColumn } from "../markers/our-columns";

/** What the three result columns hold for each slot. */
export function resultColumns(slots: SlotResult[]): Record<ResultColumn, (id: string) => Scalar> {
  const byId = new Map(slots.map((slot) => [slot.id, slot]));
  const column =
    (role: ResultColumn) =>
    (id: string): Scalar =>
      byId.get(clean(id))?.[role] ?? "";
  return { category: column("category"), step: column("step"), year: column("year") };
}
