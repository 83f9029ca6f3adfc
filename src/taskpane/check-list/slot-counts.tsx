import { useMemo, type ReactNode } from "react";
import type { Reading } from "../../slot-list/reading";
import { firstRows, slotsPerHour, type ReadingSummary } from "../../use-cases/describe-reading";
import { Bars, Figures, useFirst, usePane } from "../parts";
import { selectSettingsToReadBy } from "../store/subject";

/** The slots by carrier and by hour, and the first few of them, so that a misreading is easy to see. */
export function SlotCounts({ list, summary }: { list: Reading; summary: ReadingSummary }): ReactNode {
  const settings = usePane(selectSettingsToReadBy);
  const { cap } = settings;
  const hours = useMemo(() => slotsPerHour(list, settings), [list, settings]);
  const [carriers, moreCarriers] = useFirst(summary.carriers, 24);
  const rows = firstRows(list.source ?? list, 3);
  const head = hours.length > 0 ? ["Slot ID", "Carrier", "Time", "Direction"] : ["Carrier", "Holds"];
  const filled = [...head.keys()].filter((place) => rows.some(({ fields }) => fields[place]));
  return (
    <>
      <p className="quiet">{summary.sentences.join(" ")}</p>
      <div className="stack tight" role="group" aria-label="Slots held by each carrier">
        <h3>Slots held by each carrier</h3>
        <p className="counts">
          {carriers.map(({ carrier, held }) => (
            <span key={carrier}>
              {carrier} <strong>{held.toLocaleString("en-US")}</strong>{" "}
            </span>
          ))}
          {moreCarriers}
        </p>
      </div>
      {hours.length > 0 && (
        <Bars
          title={`Slots held per hour, against the cap of ${cap}`}
          axis="Hour"
          series={["Within the cap", "Over it"]}
          bars={hours.map(({ hour, slots }) => ({
            label: `${hour}`,
            values: [Math.min(slots, cap), Math.max(0, slots - cap)],
          }))}
        />
      )}
      <Figures
        caption="The first rows, as we understood them"
        head={["Row", ...filled.map((place) => head[place])]}
        rows={rows.map(({ row, fields }) => [row + 1, ...filled.map((place) => fields[place])])}
      />
    </>
  );
}
