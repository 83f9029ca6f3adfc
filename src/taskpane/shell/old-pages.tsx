import type { ReactNode } from "react";
import { listOf } from "../../common";
import { Action, Note, usePane, usePaneStore } from "../parts";
import { refreshOldPages, selectOldPages } from "../store/old-pages";

/** Names the pages of forecasts that no longer describe the list and the choices in force. */
export default function OldPages(): ReactNode {
  const store = usePaneStore();
  const { outOfDate, unknown } = usePane(selectOldPages);
  const isWriting = usePane((state) => state.isWriting);
  if (isWriting || outOfDate.length + unknown.length === 0) return null;
  return (
    <section className="panel old-pages" aria-label="Old pages">
      <Note intent={outOfDate.length > 0 ? "warning" : "info"}>
        {outOfDate.length > 0 && (
          <>
            <span>Out of date, since the list, the draw or your choices have changed: {listOf(outOfDate)}.</span>
            <Action small onClick={() => refreshOldPages(store)}>
              Refresh {outOfDate.length > 1 ? "them" : "it"}
            </Action>
          </>
        )}
        {unknown.length > 0 && (
          <span>From an earlier release, and perhaps about another list. To renew {unknown.join(" To renew ")}</span>
        )}
      </Note>
    </section>
  );
}
