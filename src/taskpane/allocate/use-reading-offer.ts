import { useMemo } from "react";
import type { Answers } from "../../reading/answers";
import type { Reading } from "../../reading/reading";
import type { Opened } from "../../record/opened";
import { offerReading, type ReadingOffer } from "../../use-cases/correct-reading";
import { usePane, usePaneStore } from "../parts/use-pane";
import { answerOnReading } from "../store/subject";

export interface ReadingProps {
  opened: Opened;
  /** Absent while the table cannot be read. */
  reading: Reading | undefined;
}

/** What can be chosen about the table, and the way to give an answer. */
export function useReadingOffer({ opened, reading }: ReadingProps): ReadingOffer & { answer(more: Answers): void } {
  const store = usePaneStore();
  const chosen = usePane(({ edits }) => edits.answers);
  const offer = useMemo(() => offerReading(opened, chosen, reading), [opened, chosen, reading]);
  return { ...offer, answer: (more) => answerOnReading(store, more) };
}
