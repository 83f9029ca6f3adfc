import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { format } from "ssf";
import { cellName, columnName, type CellRef } from "../../common";
import { formatShows, type Cell, type Workbook } from "../../workbook/cells";
import { Tabs } from "../parts";

interface Props {
  workbook?: Workbook;
  selection?: CellRef;
  onSelect(cell: CellRef): void;
}

const PAGE = 200;
const MOST_COLUMNS = 60;
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A date's text comes from the host, which knows the date system. A format that ssf cannot read shows the bare number. */
function textOf({ value, format: code = "General", text }: Cell): string {
  if (typeof value !== "number") return `${value}`;
  if (text) return formatShows(code).time ? `${text} ${format("hh:mm", value)}` : text;
  try {
    return format(code, value);
  } catch {
    return `${value}`;
  }
}

/** The workbook's values, read-only, one page of rows at a time. */
export function SheetView({ workbook, selection, onSelect }: Props): ReactNode {
  const sheets = workbook?.sheets.filter(({ hidden, name }) => !hidden || name === selection?.sheet) ?? [];
  const sheet = sheets.find(({ name }) => name === selection?.sheet) ?? sheets[0];
  const at = selection && selection.sheet === sheet?.name ? selection : { sheet: sheet?.name, row: 0, column: 0 };
  const selected = useRef<HTMLTableCellElement>(null);
  useEffect(() => {
    if (selection && selection.row > 0) selected.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [selection]);
  if (!sheet)
    return (
      <aside className="sheets panel quiet">
        Open an .xlsx or .csv file, and its sheets appear here. It stays on this machine.
      </aside>
    );

  const top = at.row - (at.row % PAGE);
  const isLastPage = top + PAGE >= sheet.rows.length;
  const rows = Array.from({ length: Math.max(1, Math.min(PAGE, sheet.rows.length - top)) }, (_, row) => top + row);
  const width = Math.min(MOST_COLUMNS, Math.max(1, ...rows.map((row) => sheet.rows[row]?.length ?? 0)));
  const columns = [...Array(width).keys()];
  const go = (row: number, column: number): void =>
    onSelect({
      sheet: sheet.name,
      row: Math.max(0, Math.min(row, sheet.rows.length - 1)),
      column: Math.max(0, Math.min(column, width - 1)),
    });
  const showSheet = (name: string): void => onSelect({ sheet: name, row: 0, column: 0 });
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    go(at.row + move[0], at.column + move[1]);
  };

  return (
    <aside className="sheets" aria-label="Sheets, read-only">
      <Tabs names={sheets.map(({ name }) => name)} selected={sheet.name} onSelect={showSheet} />
      <div
        key={`${sheet.name} ${top}`}
        className="cells"
        tabIndex={0}
        role="tabpanel"
        aria-label={sheet.name}
        onKeyDown={onKeyDown}
      >
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column} scope="col">
                  {columnName(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row}>
                <th scope="row">{row + 1}</th>
                {columns.map((column) => {
                  const cell = sheet.rows[row]?.[column];
                  const isSelected = row === at.row && column === at.column;
                  const spills =
                    typeof cell?.value === "string" && ![1, 2].some((next) => sheet.rows[row][column + next]);
                  const kind = typeof cell?.value === "number" ? "number" : spills && column + 2 < width ? "spill" : "";
                  return (
                    <td
                      key={column}
                      ref={isSelected ? selected : undefined}
                      className={`${kind} ${isSelected ? "selected" : ""}`}
                      onClick={() => go(row, column)}
                    >
                      {cell && <span>{textOf(cell)}</span>}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="row pager">
        <Button size="small" disabledFocusable={top === 0} onClick={() => go(top - PAGE, at.column)}>
          Previous
        </Button>
        <Button size="small" disabledFocusable={isLastPage} onClick={() => go(top + PAGE, at.column)}>
          Next
        </Button>
        <span className="quiet">
          {cellName(at.row, at.column)} · rows {top + 1} to {top + rows.length} of {sheet.rows.length} · values only
        </span>
      </div>
    </aside>
  );
}
