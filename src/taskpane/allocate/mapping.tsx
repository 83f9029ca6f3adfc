import { useMemo, type ReactNode } from "react";
import { mappingFor, type Opened } from "../../use-cases/open";
import { columnsOf, ROLE_NOUNS } from "../../workbook/slot-table/choose-columns";
import { chooseTable, inputSheets, placeOf } from "../../workbook/slot-table/choose-table";
import { NO_COLUMN, ROLES } from "../../workbook/slot-table/mapping";
import { Action } from "../parts/action";
import { ChoiceField, TextField } from "../parts/fields";
import { attempt } from "../state/attempt";
import { usePaneState } from "../state/pane-state";

/** Lets the user say where the table is and which column holds what. */
export function MappingForm({ opened }: { opened: Opened }): ReactNode {
  const { mapping: chosen, answer } = usePaneState();
  const mapping = useMemo(() => mappingFor(opened, chosen), [opened, chosen]);
  const table = useMemo(() => attempt(() => chooseTable(opened.workbook, mapping, [])).value, [opened, mapping]);
  const place = table ? placeOf(table) : mapping;
  const columns = table && table.shape !== "grid" ? columnsOf(table) : [];
  return (
    <>
      <div className="pair">
        <ChoiceField
          label="Sheet"
          value={place.sheet ?? ""}
          options={[...(place.sheet ? [] : [""]), ...inputSheets(opened.workbook).map(({ name }) => name)]}
          onChange={(sheet) => answer({ sheet, header: undefined })}
        />
        <TextField
          label="Header cell"
          value={chosen.header ?? ""}
          placeholder={place.header ?? "e.g. B4"}
          onChange={(header) => answer({ sheet: place.sheet, header: header || undefined })}
        />
      </div>
      {columns.length > 0 && (
        <div className="pair">
          {ROLES.map((role) => (
            <ChoiceField
              key={role}
              label={ROLE_NOUNS[role].replace(/^./, (letter) => letter.toUpperCase())}
              value={columns.find(({ column }) => column === table!.roles[role]?.[0].column)?.name ?? NO_COLUMN}
              options={[[NO_COLUMN, "No column"], ...columns.map(({ name, label }): [string, string] => [name, label])]}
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
