import { Checkbox } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Result } from "../../analysis/input";
import { sum } from "../../common/collections";
import { plural } from "../../common/text";
import { hourName, LAGUARDIA_HOURS } from "../../common/time";
import { slotsPerYear } from "../../engine/allocate";
import { formatSettings, type SettingsText } from "../../settings/settings-text";
import { voidsDraw } from "../../sharing/checklist/stages";
import { write, type Preview } from "../../use-cases/allocate";
import { Action } from "../parts/action";
import { Bars } from "../parts/bars";
import { Confirm } from "../parts/confirm";
import { Figures } from "../parts/figures";
import { Note } from "../parts/note";
import { usePaneState } from "../state/pane-state";

/** The warnings that a setting can mend. */
const REMEDIES: Record<string, { label: string; changes: SettingsText }> = {
  "outside-hours": {
    label: "Use LaGuardia's hours",
    changes: { hours: hourName(LAGUARDIA_HOURS.first, LAGUARDIA_HOURS.last) },
  },
};

export function PreviewPanel({ preview }: { preview: Preview }): ReactNode {
  const { host, view, perform, writing, settle, closePreview } = usePaneState();
  const [audit, setAudit] = useState(false);
  const [asking, setAsking] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "start" });
  }, [preview]);

  const { result } = preview;
  const writeIt = (): Promise<void> =>
    perform("Writing", async (job) => {
      await writing(async () => {
        const { workbook, state, reading } = await write(host, preview, { audit }, job);
        settle();
        closePreview();
        if (state.checklist) return;
        const run = formatSettings(result.settings, result.allocation?.seed);
        return {
          opened: { workbook, state: { ...state, run } },
          verification: { status: "verified", differences: [], result, reading },
        };
      });
      return result.allocation
        ? "Written: three columns beside the slots, and the result sheets."
        : "Written: the sheets Carriers and Run.";
    });

  return (
    <section className="stack" aria-label="Preview">
      <h2 ref={heading} tabIndex={-1}>
        Preview: {plural(sum(result.carriers.map(({ limited }) => limited)), "Limited slot")}
      </h2>
      <Action
        primary
        onClick={voidsDraw(view.opened?.state.checklist, result.allocation) ? () => setAsking(true) : writeIt}
      >
        Write
      </Action>
      {asking && (
        <Confirm yes="Void the draw and write" onYes={writeIt} onClose={() => setAsking(false)}>
          This workbook holds the checklist&apos;s draw. Writing another result voids it, and that goes into the record,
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
      <ResultSummary result={result} />
    </section>
  );
}

export function ResultSummary({ result: { carriers, allocation } }: { result: Result }): ReactNode {
  const { allocate, setTab } = usePaneState();
  const assumed = allocation?.carriers.map((it) => it.assumed) ?? [];
  const hasAssumed = sum(assumed) > 0;
  const rows = carriers
    .map(({ carrier, held, limited }, at): [string, ...number[]] => [
      carrier,
      held,
      limited,
      ...(hasAssumed ? [assumed[at]] : []),
    ])
    .sort((a, b) => b[2] - a[2] || b[1] - a[1]);
  const head = ["Carrier", "Held", "Limited", ...(hasAssumed ? ["Assumed picks"] : [])];
  const totals = head.slice(1).map((_, at) => sum(rows.map((row) => row[at + 1] as number)));
  return (
    <>
      {allocation?.warnings.map(({ code, message }) => (
        <Note key={code} intent="warning">
          <span>{message}</span>
          {REMEDIES[code] && (
            <Action small onClick={() => allocate(REMEDIES[code].changes)}>
              {REMEDIES[code].label}
            </Action>
          )}
          {code === "picks-assumed" && (
            <Action small onClick={() => setTab("Share")}>
              Collect real picks
            </Action>
          )}
        </Note>
      ))}
      <Figures caption="Limited slots by carrier" head={head} rows={rows} foot={["Total", ...totals]} />
      {allocation && (
        <>
          <Bars
            title="AVAIL and QUOTA by hour"
            axis="Hour"
            series={["AVAIL", "QUOTA"]}
            bars={allocation.hours.map(({ hour, available, quota }) => ({
              label: `${hour}`,
              values: [available, quota],
            }))}
          />
          <Bars
            title="Slots per reversion year"
            axis="Year"
            series={["slots"]}
            bars={slotsPerYear(allocation).map((slots, year) => ({ label: `${year}`, values: [slots] }))}
          />
        </>
      )}
    </>
  );
}
