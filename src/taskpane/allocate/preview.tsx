import { Checkbox } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { plural, sum } from "../../common";
import type { Difference } from "../../use-cases/difference";
import type { Preview } from "../../use-cases/preview-allocation";
import { Action, Fold, Note, Paragraphs, useFirst, usePane, usePaneStore } from "../parts";
import { writePreview } from "../store/allocate";
import { selectChoices } from "../store/subject";
import { ResultDetail, ResultHeadline } from "./result-summary";

export function PreviewPanel({ preview }: { preview: Preview }): ReactNode {
  const store = usePaneStore();
  const { seed } = usePane(selectChoices).settings;

  const [audit, setAudit] = useState(false);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "start" });
  }, [preview]);

  const { result, difference } = preview;
  const warnings = result.allocation?.warnings.length ?? 0;

  return (
    <section className="stack" aria-label="Preview">
      <h2 ref={heading} tabIndex={-1}>
        Preview: {plural(sum(result.carriers.map(({ limited }) => limited)), "Limited slot")}
      </h2>
      {difference && <AgainstOldDraw difference={difference} />}
      <ResultHeadline result={result} />
      {result.allocation && result.allocation.seed !== seed && (
        <p className="quiet">This is one run of the odds. Your own seed stays as it is.</p>
      )}
      {warnings > 0 && (
        <p className="quiet">
          Nothing is written yet. See the {warnings > 1 ? `${warnings} warnings` : "warning"} under the charts.
        </p>
      )}
      <Action primary onClick={() => writePreview(store, preview, audit)}>
        Write
      </Action>

      {result.allocation && (
        <Checkbox
          label="Also write Slot grid and Draws"
          checked={audit}
          onChange={(_, data) => setAudit(!!data.checked)}
        />
      )}
      <ResultDetail result={result} slots={preview.reading.slots} />
    </section>
  );
}

function AgainstOldDraw({ difference: { text, byHolder } }: { difference: Difference }): ReactNode {
  return (
    <Note intent={byHolder.length > 0 ? "warning" : "info"}>
      <span>{text}</span>
      {byHolder.length > 0 && (
        <Fold title="The slots that would change">
          <SlotsByHolder byHolder={byHolder} />
        </Fold>
      )}
    </Note>
  );
}

function SlotsByHolder({ byHolder }: Pick<Difference, "byHolder">): ReactNode {
  const [shown, more] = useFirst(byHolder, 20);
  return (
    <>
      {shown.map(({ holder, count, sentences }) => (
        <div key={holder} className="stack tight">
          <strong>
            {holder}: {plural(count, "slot")}
          </strong>
          <Paragraphs texts={sentences} />
        </div>
      ))}
      {more}
    </>
  );
}
