import type { ReactNode } from "react";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { usePane } from "../parts/use-pane";
import { selectReadiness } from "../store/allocate";

/** Says as soon as the slots are read what would stop their results from being written. */
export function ReadinessNotes(): ReactNode {
  const { obstacles = [], warnings = [] } = usePane(selectReadiness) ?? {};
  return (
    <>
      {obstacles.length > 0 && (
        <Note intent="error">
          <strong>Results cannot be written yet.</strong>
          <ProblemList problems={obstacles} />
        </Note>
      )}
      {warnings.length > 0 && (
        <Note intent="warning">
          <ProblemList problems={warnings} />
        </Note>
      )}
    </>
  );
}
