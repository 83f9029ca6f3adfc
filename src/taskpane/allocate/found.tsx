import { useMemo, type ReactNode } from "react";
import { hasTimes } from "../../analysis/input";
import { hoursOverCap, UNUSED } from "../../analysis/moves";
import { sum } from "../../common/collections";
import { listOf, plural } from "../../common/text";
import { hourName } from "../../common/time";
import { joinCarriers, parseSettings } from "../../settings/settings-text";
import { holdingsOf } from "../../use-cases/what-if";
import { likelyAliases } from "../../workbook/slot-table/airlines";
import { describeColumns } from "../../workbook/slot-table/choose-columns";
import { carriersOf } from "../../workbook/slot-table/read-slots";
import type { Reading } from "../../workbook/slot-table/reading";
import { Action } from "../parts/action";
import { Note } from "../parts/note";
import { ProblemList } from "../parts/problems";
import { attempt } from "../state/attempt";
import { usePaneState } from "../state/pane-state";

export function describeOverCap(hours: number[], cap: number): string {
  if (hours.length === 0) return `No hour is over the cap of ${cap}.`;
  const names = listOf(
    hours.map((hour) => hourName(hour)),
    4,
  );
  return `${plural(hours.length, "hour is", "hours are")} over the cap of ${cap}: ${names}.`;
}

/** What was read, and what was left out or decided on the way. */
export function Found({ reading }: { reading: Reading }): ReactNode {
  const { settings: text, edit } = usePaneState();
  const { groups, unused, hours, cap } = text;
  const { slots, carriers, detail, aliases } = useMemo(() => {
    const settings = attempt(() => parseSettings({ groups, unused, hours, cap })).value ?? parseSettings({});
    const held = holdingsOf(reading, settings).filter(({ carrier }) => carrier !== UNUSED);
    const isList = hasTimes(reading);
    return {
      slots: isList ? reading.slots.length : sum(held.map((it) => it.held)),
      carriers: held.length,
      detail: isList
        ? describeOverCap(hoursOverCap(reading.slots, settings), settings.cap)
        : "These are totals alone. They give each carrier's number of Limited slots; the rest needs times.",
      aliases: likelyAliases(carriersOf(reading, settings.groups)),
    };
  }, [reading, groups, unused, hours, cap]);
  const columns = describeColumns(reading);

  return (
    <section className="stack tight" aria-label="What was found">
      <h2>
        {plural(slots, "slot")}, {plural(carriers, "carrier")}
      </h2>
      <p className="quiet">
        On the sheet {reading.layout.sheet.name}
        {columns && `, in ${columns}`}. {detail}
        {hasTimes(reading) && reading.needsListSheet && " Write will put them into a new list sheet."}
      </p>
      {reading.notices.length > 0 && (
        <Note intent={aliases.length > 0 ? "warning" : "info"}>
          <ProblemList problems={reading.notices} />
          {aliases.map((names) => (
            <Action key={names[0]} small onClick={() => edit({ groups: joinCarriers(groups, names) })}>
              Group {listOf(names)}
            </Action>
          ))}
        </Note>
      )}
    </section>
  );
}
