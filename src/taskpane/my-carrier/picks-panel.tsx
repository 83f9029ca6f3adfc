import { useState, type ReactNode } from "react";
import type { Figure, PicksTable } from "../../analysis/brief-tables";
import type { CaseBrief } from "../../use-cases/make-brief";
import { costOfProposal } from "../../use-cases/picks/advise-on-picks";
import { Action, Confirm, Figures, Note, Paragraphs, usePane, usePaneStore } from "../parts";
import { allowPick, recordAdvisedPicks, selectKeptIds } from "../store/brief";

const MOST_OWN_COLUMNS = 3;

/** The advised picks. Unticking one brings in the next cheapest. */
export function PicksPanel({
  made,
  advice,
  table,
}: {
  made: CaseBrief;
  advice: string[];
  table: PicksTable;
}): ReactNode {
  const [store, mustKeep] = [usePaneStore(), usePane(selectKeptIds)];
  const [isAsking, setAsking] = useState(false);
  const { real, of, brief } = made;
  const { option } = real.settings;
  const owesPicks = real.carriers.some(({ carrier, carrierShare }) => carrier === brief.carrier && carrierShare > 0);
  const columns = table.head.length - table.ownColumns;
  // The user's own columns say which slot must not go. The pane has no room for them beside ours, so they stand under the id.
  const ownTexts = (figures: Figure[]): string =>
    figures
      .slice(columns - 1)
      .map(({ text }) => text)
      .filter(Boolean)
      .slice(0, MOST_OWN_COLUMNS)
      .join(", ");
  const rows = table.rows.map(({ label: id, figures }) => [
    <label key={id} className="pick">
      <input
        type="checkbox"
        checked={!mustKeep.includes(id)}
        onChange={({ target }) => allowPick(store, id, target.checked)}
      />{" "}
      {id} <small>{ownTexts(figures)}</small>
    </label>,
    ...figures.slice(0, columns - 1).map(({ text }) => text),
  ]);
  return (
    <section className="stack" aria-label="Which slots to pick">
      <h2>Which slots to pick</h2>
      <Paragraphs texts={advice} />
      {!brief.options[0].loss && (
        <Note>For advice, add a Value column, or give a peak and an off-peak value under Values and assumptions.</Note>
      )}
      {rows.length > 0 && (
        <>
          <Figures caption={table.heading} head={table.head.slice(0, columns)} rows={rows} first={12} />
          <p className="quiet">
            Untick a slot that must not go, and the next cheapest takes its place. The draw can still take it.
            {of !== real && " To record picks, choose the real list as the case."}
          </p>
          {of === real && owesPicks && <Action onClick={() => setAsking(true)}>Use these picks</Action>}
        </>
      )}
      {isAsking && (
        <Confirm yes="Record the picks" onYes={() => recordAdvisedPicks(store)} onClose={() => setAsking(false)}>
          This records the picks for Option {option}, which is in force.{" "}
          {costOfProposal(store.getState().seen.opened!, brief.carrier)}
        </Confirm>
      )}
    </section>
  );
}
