import { Select } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { capitalized, plural } from "../../common";
import type { Answers } from "../../slot-list/answers";
import type { Role } from "../../slot-list/roles";
import {
  markStatus,
  ROLE_NOUNS,
  STATUS_MARKS,
  type ColumnView,
  type StatusMark,
  type TableView,
} from "../../use-cases/check-list";
import { Action, Fold, useFirst } from "../parts";

export interface ViewProps {
  view: TableView;
  answer(answers: Answers): void;
}

type ColumnProps = ViewProps & { column: ColumnView };

const COLUMNS_SHOWN = 20;

/** Each column with a few of its values and its role. In a wide table, those that are used come first. */
export function ColumnList({ view, answer }: ViewProps): ReactNode {
  const { columns, layoutName } = view;
  const isUnused = ({ role, otherUse }: ColumnView): number => Number(!role && !otherUse);
  const ordered =
    columns.length > COLUMNS_SHOWN ? columns.toSorted((one, other) => isUnused(one) - isUnused(other)) : columns;
  const [shown, more] = useFirst(ordered, COLUMNS_SHOWN);
  if (columns.length === 0) return undefined;
  return (
    <div className="stack tight" role="group" aria-label="Columns">
      <h3>Columns</h3>
      {layoutName && <p className="quiet">This is the layout of {layoutName}.</p>}
      {shown.map((column) => (
        <div key={column.column} className="column" role="group" aria-label={`Column ${column.name}`}>
          <RoleField column={column} view={view} answer={answer} />
          {column.role === "status" && column.values && <StatusMarks column={column} view={view} answer={answer} />}
          <RowFilter column={column} view={view} answer={answer} />
        </div>
      ))}
      {more}
    </div>
  );
}

function RoleField({ column, view, answer }: ColumnProps): ReactNode {
  const { label, examples, role, roles, otherUse } = column;
  return (
    <label className="column-role">
      <span>
        {label}
        <small aria-hidden>{examples.join(", ") || "empty"}</small>
      </span>
      <Select
        size="small"
        value={role ?? ""}
        onChange={(_, { value }) => answer(view.assign(column, (value || undefined) as Role | undefined))}
      >
        <option value="">{capitalized(otherUse ?? "not used")}</option>
        {roles.map((offered) => (
          <option key={offered} value={offered}>
            {capitalized(ROLE_NOUNS[offered])}
          </option>
        ))}
      </Select>
    </label>
  );
}

/** A blank status always means a slot that is held. */
function StatusMarks({ column, answer }: ColumnProps): ReactNode {
  return column.values!.map(({ text, rows, mark }) => (
    <label key={text} className="column-role value">
      <span>
        {text || "(blank)"} <span className="quiet">{plural(rows, "row")}</span>
      </span>
      <Select
        size="small"
        value={mark ?? ""}
        disabled={text === ""}
        onChange={(_, { value }) => answer(markStatus(text, value as StatusMark))}
      >
        {!mark && <option value="">Choose…</option>}
        {STATUS_MARKS.map((offered) => (
          <option key={offered} value={offered}>
            {capitalized(offered)}
          </option>
        ))}
      </Select>
    </label>
  ));
}

/** Tick boxes, as in Excel's filter. A column of too many values for them can only have its condition removed. */
function RowFilter({ column, view, answer }: ColumnProps): ReactNode {
  const { values, wanted, role, name } = column;
  if (!values && wanted.length > 0) {
    return (
      <div className="item value">
        <span>Only rows with {wanted.map((value) => value || "a blank").join(" or ")}</span>
        <Action small label={`Count any ${name}`} onClick={() => answer(view.tick(column, []))}>
          Count any
        </Action>
      </div>
    );
  }
  if (!values || (wanted.length === 0 && (role === "status" || values.length < 2))) return undefined;
  const ticked = values.filter(({ isTicked }) => isTicked).map(({ text }) => text);
  const toggled = (text: string): string[] =>
    ticked.includes(text) ? ticked.filter((other) => other !== text) : [...ticked, text];
  return (
    <div className="value">
      <Fold title={`${ticked.length} of ${plural(values.length, "value")} ticked`} startsOpen={wanted.length > 0}>
        {values.map(({ text, rows, isTicked }) => (
          <label key={text} className="item">
            <input
              type="checkbox"
              checked={isTicked}
              disabled={isTicked && ticked.length === 1}
              onChange={() => answer(view.tick(column, toggled(text)))}
            />
            <span>{text || "(blank)"}</span>
            <small>{plural(rows, "row")}</small>
          </label>
        ))}
      </Fold>
    </div>
  );
}
