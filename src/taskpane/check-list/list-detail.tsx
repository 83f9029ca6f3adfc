import { useMemo, type ReactNode } from "react";
import type { Answers } from "../../slot-list/answers";
import type { Reading } from "../../slot-list/reading";
import { viewOfTable } from "../../use-cases/check-list";
import type { ReadingSummary } from "../../use-cases/describe-reading";
import { ProblemList, usePane, usePaneStore } from "../parts";
import { answerOnReading } from "../store/subject";
import { ColumnList } from "./column-list";
import { LeftOutRows } from "./left-out-rows";
import { QuestionList } from "./question-list";
import { SlotCounts } from "./slot-counts";
import { TablePlace } from "./table-place";

/** Both are absent while the table cannot be read. */
type Props = { list?: Reading; summary?: ReadingSummary };

/** The parts of Check the list when it is open. */
export default function ListDetail({ list, summary }: Props): ReactNode {
  const store = usePaneStore();
  const opened = usePane(({ seen }) => seen.opened!);
  const chosen = usePane(({ edits }) => edits.answers);
  const view = useMemo(() => viewOfTable(opened, chosen, list), [opened, chosen, list]);
  const answer = (answers: Answers): void => answerOnReading(store, answers);
  const table = list?.source ?? list;
  const remarks = list?.notices.filter(({ code, isRoutine }) => isRoutine && code !== "rows-left-out") ?? [];
  return (
    <>
      <QuestionList />
      {list && summary && <SlotCounts list={list} summary={summary} />}
      <ColumnList view={view} answer={answer} />
      {table && <LeftOutRows table={table} />}
      <TablePlace view={view} scope={table?.scope} answer={answer} />
      <div className="quiet">
        <ProblemList problems={remarks} />
      </div>
    </>
  );
}
