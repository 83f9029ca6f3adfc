import { Button, Checkbox } from "@fluentui/react-components";
import { lazy, Suspense, useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useStore } from "zustand";
import { asInputError, cellName, listOf, plural, type CellRef } from "../../common";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../hosts/file/excel-limits";
import type { SheetLooks } from "../../hosts/file/read/looks";
import { columnMarker, markedCell } from "../../markers/markers";
import { findSheet, type Sheet, type Workbook } from "../../spreadsheet/cells";
import { Note, Paragraphs } from "../parts/note";
import { Tabs } from "../parts/tabs";
import type { PaneStore } from "../store/state";
import { selectReading } from "../store/subject";
import type { OpenDocument } from "./document";

const Grid = lazy(() => import("./grid"));

/** Empty rows and columns past the last that is in use, to type into. */
const SPARE = { rows: 30, columns: 8 };

const MOST_PROBLEMS_SHOWN = 3;

interface Props {
  document: OpenDocument;
  store: PaneStore;
}

/** The workbook's sheets, to look at and to edit. It turns to whichever table the pane is looking at. */
export function SheetView({ document, store }: Props): ReactNode {
  const { workbook, selection } = useStore(document.screen);
  const table = useStore(store, (state) => selectReading(state)?.value?.layout);
  const [tableSheet, headerRow] = [table?.sheet.name, table?.headerRow];
  const followed = useRef<{ sheet?: string; headerRow?: number }>({});
  useEffect(() => {
    if (tableSheet === undefined || headerRow === undefined) return;
    const before = followed.current;
    followed.current = { sheet: tableSheet, headerRow };
    // A table that can be read again once a mistake is mended is not a new choice, and the view stays where it is.
    const isInView = before.sheet === undefined && document.screen.getState().selection?.sheet === tableSheet;
    if (isInView || (before.sheet === tableSheet && before.headerRow === headerRow)) return;
    // A header on the first screen needs no scrolling, and row 0 leaves the keyboard where it is.
    document.screen.setState({ selection: { sheet: tableSheet, row: headerRow > 20 ? headerRow : 0, column: 0 } });
  }, [document, tableSheet, headerRow]);

  const sheets = workbook?.sheets.filter(({ hidden, name }) => !hidden || name === selection?.sheet) ?? [];
  const sheet = sheets.find(({ name }) => name === selection?.sheet) ?? sheets[0];
  if (!sheet) {
    return (
      <aside className="sheets panel quiet">
        Open an .xlsx or .csv file, or drop one here, and its sheets appear. It stays on this machine.
      </aside>
    );
  }
  return (
    <aside className="sheets" aria-label="Sheets">
      <Tabs
        names={sheets.map(({ name }) => name)}
        selected={sheet.name}
        onSelect={(name) => void document.select({ sheet: name, row: 0, column: 0 })}
      />
      <OneSheet key={sheet.name} document={document} store={store} sheet={sheet} />
    </aside>
  );
}

function OneSheet({ document, store, sheet }: Props & { sheet: Sheet }): ReactNode {
  const { workbook, selection, undoable } = useStore(document.screen);
  const isWriting = useStore(store, (state) => state.isWriting);
  const [looks, setLooks] = useState<SheetLooks>();
  const [marked, setMarked] = useState<number[]>([]);
  const [onlyLimited, setOnlyLimited] = useState(false);
  // While rows are being deleted or brought back, the row numbers on screen are about to change.
  const [isMovingRows, setMovingRows] = useState(false);
  const isLocked = isWriting || isMovingRows;
  const [failure, setFailure] = useState<string>();
  const fail = (error: unknown): void => setFailure(describeFailure(error));
  useEffect(() => {
    let isCurrent = true;
    document.looks(sheet.name).then((found) => isCurrent && setLooks(found), fail);
    return () => void (isCurrent = false);
  }, [document, sheet.name, sheet.rows]);

  const category = useMemo(() => categoryColumn(workbook!, sheet.name), [workbook, sheet.name]);
  const [headerRow, column] = onlyLimited && category ? [category.row, category.column] : [];
  const rows = useMemo(() => {
    const all = [...Array(Math.min(sheet.rows.length + SPARE.rows, SHEET_ROWS)).keys()];
    return column === undefined
      ? all
      : all.filter((row) => row <= headerRow! || sheet.rows[row]?.[column]?.value === "Limited");
  }, [sheet.rows, headerRow, column]);
  const width = useMemo(() => sheet.rows.reduce((most, cells) => Math.max(most, cells.length), 0), [sheet.rows]);
  const at = useMemo(
    () => (selection?.sheet === sheet.name ? selection : { sheet: sheet.name, row: 0, column: 0 }),
    [selection, sheet.name],
  );
  const outdated = useMemo(
    () =>
      workbook!.sheets.flatMap(({ name, rows }) =>
        rows.some((cells) => cells?.some((cell) => cell?.uncalculated)) ? name : [],
      ),
    [workbook],
  );

  const change = (work: Promise<void>): Promise<void> => work.then(() => setFailure(undefined), fail);
  const moveRows = (work: Promise<void>): void => {
    setMovingRows(true);
    void change(work).then(() => setMovingRows(false));
  };
  const toDelete = marked.includes(at.row) && marked.length > 1 ? marked : [at.row];
  const onKeyDown = (event: KeyboardEvent): void => {
    const isUndo = (event.ctrlKey || event.metaKey) && event.key === "z" && !event.shiftKey;
    const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (isUndo && !isLocked && !isTyping) moveRows(document.undo());
  };
  const deleteRows = (): void => moveRows(document.edit({ kind: "deleteRows", sheet: sheet.name, rows: toDelete }));
  const paste = (row: number, column: number, texts: string[][]): void => {
    if (texts.length === 0) setFailure("There is no text to paste. Copy a cell or some text first.");
    else if (texts.length > 1 && onlyLimited && category)
      setFailure("Several rows cannot be pasted while some are hidden. Switch off Only Limited rows, and paste again.");
    else void change(document.edit({ kind: "paste", sheet: sheet.name, row, column, texts }));
  };
  const follow = (target: CellRef): void => {
    const linked = findSheet(workbook!, target.sheet);
    if (linked) void document.select({ ...target, sheet: linked.name });
    else setFailure(`This links to the sheet ${target.sheet}, which is not in the workbook.`);
  };
  const cell = sheet.rows[at.row]?.[at.column];

  return (
    <div className="sheet" role="tabpanel" aria-label={sheet.name} onKeyDown={onKeyDown}>
      <div className="row tools">
        <Button size="small" disabledFocusable={undoable === 0 || isLocked} onClick={() => moveRows(document.undo())}>
          Undo
        </Button>
        <Button size="small" disabledFocusable={isLocked || !rows.includes(at.row)} onClick={deleteRows}>
          {toDelete.length > 1 ? `Delete ${toDelete.length} rows` : `Delete row ${at.row + 1}`}
        </Button>
        {category && (
          <Checkbox
            label="Only Limited rows"
            checked={onlyLimited}
            onChange={(_, { checked }) => setOnlyLimited(!!checked)}
          />
        )}
        <span className="quiet content">
          <strong>{cellName(at.row, at.column)}</strong> {cell && (cell.formula ?? `${cell.value}`)}
        </span>
      </div>
      {sheet.tooLarge && <Note intent="warning">This sheet has too many cells to show. It is kept as it is.</Note>}
      {looks && !sheet.tooLarge && (
        <Suspense fallback={<p className="quiet tools">Loading the grid…</p>}>
          <Grid
            {...{ sheet, looks, rows, at }}
            columnCount={Math.min(width + SPARE.columns, SHEET_COLUMNS)}
            isEditable={!isLocked}
            onFocus={(row, column) => void document.select({ sheet: sheet.name, row, column })}
            onMark={setMarked}
            onFollow={follow}
            onPaste={paste}
            onType={(row, column, text) =>
              void change(document.edit({ kind: "type", sheet: sheet.name, row, column, text }))
            }
          />
        </Suspense>
      )}
      {failure && (
        <Note role="alert" intent="error">
          <Paragraphs texts={failure.split("\n")} />
        </Note>
      )}
      {outdated.length > 0 && (
        <Note role="status" intent="warning">
          This page does not calculate your own formulas, so some on {listOf(outdated)} have no result. Excel works them
          out when it opens the file.
        </Note>
      )}
    </div>
  );
}

/** A paste can have a problem in each of its cells, and naming them all would push the grid off the screen. */
function describeFailure(error: unknown): string {
  const messages = asInputError(error).problems.map(({ message }) => message);
  const others = messages.length - MOST_PROBLEMS_SHOWN;
  const rest = others > 0 ? [`${plural(others, "more cell")} cannot be changed either. Nothing was pasted.`] : [];
  return [...messages.slice(0, MOST_PROBLEMS_SHOWN), ...rest].join("\n");
}

/** The header of our Category column, if that stands on this sheet. */
function categoryColumn(workbook: Workbook, sheet: string): CellRef | undefined {
  const header = markedCell(workbook, columnMarker("category"));
  return header?.sheet === sheet ? header : undefined;
}
