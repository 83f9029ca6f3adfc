import { useMemo, type ReactNode } from "react";
import { COLUMN_ROLE_NAMES, NO_SUCH_COLUMN, offerMapping } from "../../use-cases/describe-reading";
import type { Opened } from "../../use-cases/open-workbook";
import type { Mapping } from "../../workbook/slot-table/mapping";
import { Action, ChoiceField, TextField, usePane, usePaneStore } from "../parts";
import { answerOnReading } from "../store/subject";

/** Lets the user say where the table is and which column holds what. */
export function MappingForm({ opened }: { opened: Opened }): ReactNode {
  const store = usePaneStore();
  const chosen = usePane(({ edits }) => edits.mapping);
  const { mapping, sheets, columns, columnOf } = useMemo(() => offerMapping(opened, chosen), [opened, chosen]);
  const answer = (more: Mapping): void => answerOnReading(store, more);
  return (
    <>
      <div className="pair">
        <ChoiceField
          label="Sheet"
          value={mapping.sheet ?? ""}
          options={[...(mapping.sheet ? [] : [""]), ...sheets]}
          onChange={(sheet) => answer({ sheet, header: undefined })}
        />
        <TextField
          label="Header cell"
          value={chosen.header ?? ""}
          placeholder={mapping.header ?? "e.g. B4"}
          onChange={(header) => answer({ sheet: mapping.sheet, header: header || undefined })}
        />
      </div>
      {columns.length > 0 && (
        <div className="pair">
          {COLUMN_ROLE_NAMES.map(({ role, noun }) => (
            <ChoiceField
              key={role}
              label={noun.replace(/^./, (letter) => letter.toUpperCase())}
              value={columnOf(role)}
              options={[
                [NO_SUCH_COLUMN, "No column"],
                ...columns.map(({ name, label }): [string, string] => [name, label]),
              ]}
              onChange={(name) => answer({ columns: { [role]: name } })}
            />
          ))}
        </div>
      )}
      {mapping.day !== undefined && <Action onClick={() => answer({ day: undefined })}>Choose another day</Action>}
      {!!mapping.codes?.length && <Action onClick={() => answer({ codes: [] })}>Choose other carrier codes</Action>}
      <p className="quiet">The workbook remembers these choices once you write to it.</p>
    </>
  );
}
