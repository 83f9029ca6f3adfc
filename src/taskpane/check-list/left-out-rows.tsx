import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { plural } from "../../common";
import type { Reading } from "../../slot-list/reading";
import { describeRow } from "../../use-cases/check-list";
import { Fold, useFirst, usePaneStore } from "../parts";
import { selectCell } from "../store/workbook";

/** The rows that give no slot, under the reason for that. A click on one selects it. */
export function LeftOutRows({ table }: { table: Reading }): ReactNode {
  return (
    <div className="left-out" role="group" aria-label="Rows left out">
      <h3>Rows left out</h3>
      {table.leftOut.length === 0 && <p className="quiet">Every row counts.</p>}
      {table.leftOut.map(({ reason, rows }) => (
        <Fold key={reason} title={`${plural(rows.length, "row")}: ${reason}`}>
          <Rows table={table} rows={rows} />
        </Fold>
      ))}
    </div>
  );
}

function Rows({ table, rows }: { table: Reading; rows: number[] }): ReactNode {
  const store = usePaneStore();
  const { sheet, left } = table.layout;
  const [shown, more] = useFirst(rows, 10);
  return (
    <>
      {shown.map((row) => (
        <Link key={row} className="problem" onClick={() => selectCell(store, { sheet: sheet.name, row, column: left })}>
          {describeRow(table, row)}
        </Link>
      ))}
      {more}
    </>
  );
}
