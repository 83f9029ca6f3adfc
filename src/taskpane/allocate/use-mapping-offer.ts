import { useMemo } from "react";
import { offerMapping, type MappingOffer } from "../../use-cases/correct-reading";
import type { Opened } from "../../use-cases/open-workbook";
import type { Mapping } from "../../reading/mapping";
import type { Reading } from "../../reading/reading";
import { usePane, usePaneStore } from "../parts/use-pane";
import { answerOnReading } from "../store/subject";

export interface ReadingProps {
  opened: Opened;
  /** Absent while the table cannot be read. */
  reading: Reading | undefined;
}

/** What can be chosen about the table, and the way to give an answer. */
export function useMappingOffer({ opened, reading }: ReadingProps): MappingOffer & { answer(more: Mapping): void } {
  const store = usePaneStore();
  const chosen = usePane(({ edits }) => edits.mapping);
  const offer = useMemo(() => offerMapping(opened, chosen, reading), [opened, chosen, reading]);
  return { ...offer, answer: (more) => answerOnReading(store, more) };
}
