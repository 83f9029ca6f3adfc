import { useMemo, type ReactNode } from "react";
import { orProblems, plural, type ProblemCode } from "../../common";
import type { Reading } from "../../reading/reading";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { parseSettings } from "../../settings/settings-text";
import { summarizeReading } from "../../use-cases/describe-reading";
import { Note, ProblemList, usePane } from "../parts";
import { selectTypedSettings } from "../store/subject";

/** The notices that point at no likely mistake. */
const INFORMATIVE: ProblemCode[] = ["column-preferred", "other-tables", "hidden-rows", "days-shared"];

/** How many slots were read, and what about their reading could change a result. */
export function Found({ reading }: { reading: Reading }): ReactNode {
  const { groups, unused, hours, cap } = usePane(selectTypedSettings);
  const { slots, carriers, sentences, notices } = useMemo(
    () =>
      summarizeReading(
        reading,
        orProblems(() => parseSettings({ groups, unused, hours, cap })).value ?? DEFAULT_SETTINGS,
      ),
    [reading, groups, unused, hours, cap],
  );
  const isHypothetical = usePane(({ seen }) => seen.opened?.state.added?.some(({ subject }) => subject.isHypothetical));
  const warnings = notices.filter(({ isRoutine, isAccepted }) => !isRoutine && !isAccepted);
  return (
    <section className="stack tight" aria-label="What was found">
      <h2>
        {plural(slots, "slot")}, {plural(carriers, "carrier")}
      </h2>
      <p className="quiet">{sentences.join(" ")} </p>
      {isHypothetical && <Note>This list is hypothetical: it was saved from a what-if.</Note>}
      {warnings.length > 0 && (
        <Note intent={warnings.every(({ code }) => INFORMATIVE.includes(code)) ? "info" : "warning"}>
          <ProblemList problems={warnings} />
        </Note>
      )}
    </section>
  );
}
