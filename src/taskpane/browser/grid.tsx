import {
  CellStyleModule,
  ClientSideRowModelModule,
  createGrid,
  LargeTextEditorModule,
  RenderApiModule,
  ClientSideRowModelApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  themeBalham,
  type ColDef,
  type GridApi,
  type GridOptions,
} from "ag-grid-community";
import { useEffect, useRef, type ReactNode, type RefObject } from "react";
import { columnName, type CellRef } from "../../common";
import { CELL_CHARACTERS } from "../../hosts/file/excel-limits";
import type { SheetLooks } from "../../hosts/file/read/looks";
import type { Sheet } from "../../spreadsheet/cells";
import { endEntriesOnArrowKeys } from "./arrow-keys";
import { typedText } from "./cell-text";
import { columnWidth, drawCell, rowHeight } from "./cell-view";
import { copyCell, pastedCells } from "./clipboard";

export interface GridProps {
  sheet: Sheet;
  looks: SheetLooks;
  /** The rows of the sheet to show, in order. */
  rows: number[];
  columnCount: number;
  /** The cell to bring into view. */
  at: CellRef;
  isEditable: boolean;
  onFocus(row: number, column: number): void;
  /** Is told which rows are marked: by a click, with Shift or Ctrl for several, or by the space bar. */
  onMark(rows: number[]): void;
  onType(row: number, column: number, text: string): void;
  /** Is told what was pasted at a cell, row by row. */
  onPaste(row: number, column: number, texts: string[][]): void;
  /** Is told where a link that was clicked leads. */
  onFollow(target: CellRef): void;
}

type Line = { row: number };

const MODULES = [
  ClientSideRowModelModule,
  CellStyleModule,
  LargeTextEditorModule,
  RenderApiModule,
  ClientSideRowModelApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
];

/** The grid takes its colours from the page's theme, so that it is dark when the page is. */
const THEME = themeBalham.withParams({
  backgroundColor: "var(--colorNeutralBackground1)",
  foregroundColor: "var(--colorNeutralForeground1)",
  headerBackgroundColor: "var(--colorNeutralBackground3)",
  headerTextColor: "var(--colorNeutralForeground2)",
  borderColor: "var(--colorNeutralStroke3)",
  accentColor: "var(--colorBrandStroke1)",
  oddRowBackgroundColor: "transparent",
  selectedRowBackgroundColor: "color-mix(in srgb, var(--colorBrandStroke1) 10%, transparent)",
  browserColorScheme: "inherit",
  fontFamily: "inherit",
  dataFontSize: 13,
  headerHeight: 24,
  headerFontWeight: 400,
  cellHorizontalPadding: 0,
  wrapperBorder: false,
});

/** An editor of one line would drop the line breaks. */
const EDITOR_OF_LINES = {
  component: "agLargeTextCellEditor",
  popup: true,
  params: { maxLength: CELL_CHARACTERS, rows: 6 },
};

const ROW_NUMBERS: ColDef<Line> = {
  colId: "row",
  headerName: "Row",
  pinned: "left",
  width: 56,
  cellClass: "row-number",
  suppressNavigable: true,
  valueGetter: ({ data }) => data!.row + 1,
};

/** One sheet, in AG Grid. It holds no cells of its own: it draws those in its props, and reports what is typed. */
export default function Grid(props: GridProps): ReactNode {
  const { sheet, looks, rows, columnCount, at } = props;
  const box = useRef<HTMLDivElement>(null);
  const api = useRef<GridApi<Line>>(null);
  const latest = useRef(props);
  useEffect(() => void (latest.current = props));
  useEffect(() => {
    const grid = (api.current = createGrid(box.current!, optionsFor(latest), { modules: MODULES }));
    const listening = new AbortController();
    endEntriesOnArrowKeys(box.current!, grid, listening.signal);
    // Browsers differ in which element they tell of these, but each tells the document.
    const onClipboard = (event: ClipboardEvent): void => {
      if (box.current!.contains(document.activeElement)) copyOrPaste(event, grid, latest.current);
    };
    for (const type of ["copy", "cut", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => {
      listening.abort();
      grid.destroy();
    };
  }, []);
  // The columns are made again only when the sheet's own widths change, so one that the user dragged outlives an edit.
  const widths = looks.widths.join();
  useEffect(() => {
    const columns = Array.from({ length: columnCount }, (_, column) => columnFor(latest, column));
    api.current!.setGridOption("columnDefs", [ROW_NUMBERS, ...columns]);
  }, [columnCount, widths]);
  useEffect(() => {
    const rowData = rows.map((row) => ({ row }));
    api.current!.setGridOption("rowData", rowData);
  }, [rows]);
  useEffect(() => {
    api.current!.refreshCells({ force: true });
    api.current!.resetRowHeights();
  }, [sheet.rows, looks]);
  useEffect(() => {
    const grid = api.current!;
    const [rowIndex, column] = [latest.current.rows.indexOf(at.row), `${at.column}`];
    const focused = grid.getFocusedCell();
    const isThere = focused?.rowIndex === rowIndex && focused.column.getColId() === column;
    if (isThere || rowIndex < 0 || at.column >= latest.current.columnCount) return;
    grid.ensureIndexVisible(rowIndex, "middle");
    grid.ensureColumnVisible(column);
    // The grid takes the keyboard only for a cell that was asked for by name, not when it merely turns to a sheet.
    if (at.row > 0 || at.column > 0) grid.setFocusedCell(rowIndex, column);
  }, [at]);
  return <div ref={box} className="grid" />;
}

/** Copies, cuts or pastes at the selected cell. While a cell is being edited, the clipboard is for its text instead. */
function copyOrPaste(event: ClipboardEvent, grid: GridApi<Line>, props: GridProps): void {
  const focused = grid.getFocusedCell();
  if (!focused || grid.getEditingCells().length > 0) return;
  event.preventDefault();
  const [row, column] = [props.rows[focused.rowIndex], Number(focused.column.getColId()) || 0];
  const cell = props.sheet.rows[row]?.[column];
  if (event.type !== "paste") copyCell(cell, event.clipboardData!);
  if (!props.isEditable) return;
  if (event.type === "cut" && cell) props.onType(row, column, "");
  if (event.type === "paste") props.onPaste(row, column, pastedCells(event.clipboardData!));
}

function columnFor(latest: RefObject<GridProps>, column: number): ColDef<Line> {
  return {
    colId: `${column}`,
    headerName: columnName(column),
    width: columnWidth(latest.current.looks, column),
    editable: () => latest.current.isEditable,
    valueGetter: ({ data }) => {
      const cell = latest.current.sheet.rows[data!.row]?.[column];
      return cell ? (cell.formula ?? typedText(cell)) : "";
    },
    // The grid calls this at once, but sends its events later: too late for a click on Download that ends the edit.
    valueSetter: ({ data, oldValue, newValue }) => {
      if ((newValue ?? "") !== oldValue) latest.current.onType(data.row, column, newValue ?? "");
      return false;
    },
    cellEditorSelector: ({ value }) => (`${value}`.includes("\n") ? EDITOR_OF_LINES : undefined),
    cellRenderer: ({ data }: { data: Line }) => drawCell(latest.current.sheet, latest.current.looks, data.row, column),
  };
}

function optionsFor(latest: RefObject<GridProps>): GridOptions<Line> {
  return {
    theme: THEME,
    defaultColDef: { sortable: false, suppressMovable: true, cellDataType: false },
    getRowId: ({ data }) => `${data.row}`,
    getRowHeight: ({ data }) => rowHeight(latest.current.looks, data!.row),
    rowSelection: { mode: "multiRow", checkboxes: false, headerCheckbox: false, enableClickSelection: true },
    animateRows: false,
    suppressRowHoverHighlight: true,
    suppressHeaderFocus: true,
    suppressNoRowsOverlay: true,
    // Putting the rows' elements in order as they scroll would take the keyboard from the selected cell.
    ensureDomOrder: false,
    stopEditingWhenCellsLoseFocus: true,
    enterNavigatesVerticallyAfterEdit: true,
    // Tab leaves the grid, as it leaves any other control, unless it ends an edit. The arrow keys move within it.
    tabToNextCell: ({ editing, nextCellPosition }) => (editing && nextCellPosition) || false,
    onCellFocused: ({ rowIndex, column }) => {
      const index = Number(typeof column === "string" ? column : column?.getColId());
      if (rowIndex !== null) latest.current.onFocus(latest.current.rows[rowIndex], index || 0);
    },
    onCellClicked: ({ data, column }) => {
      const target = latest.current.looks.links[data!.row]?.[Number(column.getColId())];
      if (target) latest.current.onFollow(target);
    },
    onSelectionChanged: ({ api }) => latest.current.onMark(api.getSelectedRows().map(({ row }) => row)),
  };
}
