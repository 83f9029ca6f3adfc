import { useMemo, type ReactNode } from "react";
import { listOf, orProblems, plural } from "../../common";
import { joinCarriers } from "../../settings/groups";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { parseSettings } from "../../settings/settings-text";
import { summarizeReading } from "../../use-cases/describe-reading";
import type { Reading } from "../../reading/reading";
import { Action, Note, ProblemList, usePane, usePaneStore } from "../parts";
import { editSettings, selectTypedSettings } from "../store/subject";

/** The codes of the notices that only inform. Any other notice points at a possible mistake, and is shown as a warning. */
const ROUTINE = ["rows-left-out", "ids-made", "column-preferred", "other-tables", "hidden-rows"];

/** What was read, and what was left out or decided on the way. */
export function Found({ reading }: { reading: Reading }): ReactNode {
  const store = usePaneStore();
  const { groups, unused, hours, cap } = usePane(selectTypedSettings);
  const { slots, carriers, sentences, notices, aliases } = useMemo(
    () =>
      summarizeReading(
        reading,
        orProblems(() => parseSettings({ groups, unused, hours, cap })).value ?? DEFAULT_SETTINGS,
      ),
    [reading, groups, unused, hours, cap],
  );
  return (
    <section className="stack tight" aria-label="What was found">
      <h2>
        {plural(slots, "slot")}, {plural(carriers, "carrier")}
      </h2>
      <p className="quiet">{sentences.join(" ")} </p>
      {notices.length > 0 && (
        <Note intent={notices.every(({ code }) => ROUTINE.includes(code)) ? "info" : "warning"}>
          <ProblemList problems={notices} />
          {aliases.map((names) => (
            <Action key={names[0]} small onClick={() => editSettings(store, { groups: joinCarriers(groups, names) })}>
              Group {listOf(names)}
            </Action>
          ))}
        </Note>
      )}
    </section>
  );
}
