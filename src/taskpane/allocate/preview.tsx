import { Checkbox } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { plural, sum } from "../../common";
import { effectOnDraw } from "../../use-cases/before-writing";
import type { Preview } from "../../use-cases/preview-allocation";
import { Action, Confirm, usePane, usePaneStore } from "../parts";
import { writePreview } from "../store/allocate";
import { selectChoices } from "../store/subject";
import { ResultDetail, ResultHeadline } from "./result-summary";

export function PreviewPanel({ preview }: { preview: Preview }): ReactNode {
  const store = usePaneStore();
  const { seed } = usePane(selectChoices).settings;
  const effect = usePane(({ seen }) => seen.opened && effectOnDraw(seen.opened, preview.result));
  const [audit, setAudit] = useState(false);
  const [asking, setAsking] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "start" });
  }, [preview]);

  const { result } = preview;
  const warnings = result.allocation?.warnings.length ?? 0;
  const writeIt = (): Promise<void> => writePreview(store, preview, audit);
  return (
    <section className="stack" aria-label="Preview">
      <h2 ref={heading} tabIndex={-1}>
        Preview: {plural(sum(result.carriers.map(({ limited }) => limited)), "Limited slot")}
      </h2>
      <ResultHeadline result={result} />
      {result.allocation && result.allocation.seed !== seed && (
        <p className="quiet">This is one run of the odds. Your own seed stays as it is.</p>
      )}
      {warnings > 0 && (
        <p className="quiet">
          Nothing is written yet. See the {warnings > 1 ? `${warnings} warnings` : "warning"} under the charts.
        </p>
      )}
      <Action primary onClick={effect ? () => setAsking(true) : writeIt}>
        Write
      </Action>
      {asking && (
        <Confirm
          yes={effect === "voids it" ? "Void the draw and write" : "Change the date and write"}
          onYes={writeIt}
          onClose={() => setAsking(false)}
        >
          This workbook holds the checklist&apos;s draw. Writing this result {effect}, and that goes into the record,
          which the carriers will see.
        </Confirm>
      )}
      {result.allocation && (
        <Checkbox
          label="Also write Slot grid and Draws"
          checked={audit}
          onChange={(_, data) => setAudit(!!data.checked)}
        />
      )}
      <ResultDetail result={result} />
    </section>
  );
}
