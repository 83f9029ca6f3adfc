import type { ReactNode } from "react";
import type { Result } from "../../analysis/input";
import { hourName, LAGUARDIA_HOURS, sum } from "../../common";
import type { SettingsText } from "../../settings/settings-text";
import { Action, Bars, Figures, Note, usePaneStore } from "../parts";
import { previewIt } from "../store/allocate";
import { editSettings } from "../store/subject";
import { AirportByYear } from "./airport-by-year";

/** The warnings that a setting can mend. */
const REMEDIES: Record<string, { label: string; changes: SettingsText }> = {
  "outside-hours": {
    label: "Use LaGuardia's hours",
    changes: { hours: hourName(LAGUARDIA_HOURS.first, LAGUARDIA_HOURS.last) },
  },
};

export function ResultSummary({ result: { carriers, allocation } }: { result: Result }): ReactNode {
  const store = usePaneStore();
  const remedy = (changes: SettingsText): Promise<void> => {
    editSettings(store, changes);
    return previewIt(store);
  };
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
            <Action small onClick={() => remedy(REMEDIES[code].changes)}>
              {REMEDIES[code].label}
            </Action>
          )}
          {code === "picks-assumed" && (
            <Action small onClick={() => store.setState({ tab: "Share" })}>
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
          <AirportByYear allocation={allocation} />
        </>
      )}
    </>
  );
}
