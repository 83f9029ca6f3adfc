import { Select } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { capitalized } from "../../common";
import type { Reading } from "../../reading/reading";
import type { Role } from "../../reading/roles";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { COLUMN_ROLE_NAMES } from "../../use-cases/correct-reading";
import { firstRows, slotsPerHour } from "../../use-cases/describe-reading";
import { ProblemList } from "../parts";
import { Bars } from "../parts/bars";
import { Figures } from "../parts/figures";
import { useFirst } from "../parts/use-first";
import { usePane } from "../parts/use-pane";
import { selectSettings } from "../store/subject";
import { useReadingOffer, type ReadingProps } from "./use-reading-offer";

/** The first rows, the slots per hour and each column's role, so that a misreading is easy to see and to mend. */
export function WhatWasRead(props: ReadingProps): ReactNode {
  return (
    <>
      {props.reading && <Sample reading={props.reading} />}
      <ColumnRoles {...props} />
    </>
  );
}

function Sample({ reading }: { reading: Reading }): ReactNode {
  const settings = usePane((state) => selectSettings(state).value) ?? DEFAULT_SETTINGS;
  const { cap } = settings;
  const rows = firstRows(reading.source ?? reading, 5);
  const hours = useMemo(() => slotsPerHour(reading, settings), [reading, settings]);
  const head = hours.length > 0 ? ["Slot ID", "Carrier", "Time", "Direction"] : ["Carrier", "Holds"];
  const filled = [...head.keys()].filter((at) => rows.some(({ fields }) => fields[at]));
  return (
    <>
      <Figures
        caption="The first rows, as we understood them"
        head={["Row", ...filled.map((at) => head[at])]}
        rows={rows.map(({ row, fields }) => [row + 1, ...filled.map((at) => fields[at])])}
      />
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
      <div className="quiet">
        <ProblemList problems={reading.notices.filter(({ isRoutine, isAccepted }) => isRoutine || isAccepted)} />
      </div>
    </>
  );
}

function ColumnRoles(props: ReadingProps): ReactNode {
  const { columns, assign, answer } = useReadingOffer(props);
  const [shown, more] = useFirst(columns, 40);
  if (columns.length === 0) return undefined;
  return (
    <div className="stack tight" role="group" aria-label="What each column is used for">
      <h2>What each column is used for</h2>
      {shown.map(({ column, label, role, use, examples }) => (
        <label key={column} className="column-role">
          <span>
            {label}
            <small aria-hidden>{examples.join(", ")}</small>
          </span>
          <Select
            size="small"
            value={role ?? ""}
            onChange={(_, { value }) => answer(assign(column, (value || undefined) as Role | undefined))}
          >
            <option value="">{capitalized((role ? undefined : use) ?? "not used")}</option>
            {COLUMN_ROLE_NAMES.map((it) => (
              <option key={it.role} value={it.role}>
                {capitalized(it.noun)}
              </option>
            ))}
          </Select>
        </label>
      ))}
      {more}
    </div>
  );
}
