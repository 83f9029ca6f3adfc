import type { GridApi } from "ag-grid-community";

/**
 * Gives the grid Excel's two ways to edit a cell. An entry that was begun by typing ends on an arrow key, which then
 * moves the selection. In one that was begun with F2 or a double click, the arrow keys move the caret. F2 switches
 * between the two, and a click in the text switches to the second.
 */
export function endEntriesOnArrowKeys(box: HTMLElement, grid: GridApi, signal: AbortSignal): void {
  let arrowsEndEntry = false;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (grid.getEditingCells().length === 0) {
      arrowsEndEntry = event.key !== "F2" && event.key !== "Enter";
    } else if (event.key === "Escape") {
      // The grid gives up the entry a moment later, and a quick arrow key must not accept it first.
      arrowsEndEntry = false;
    } else if (event.key === "F2") {
      arrowsEndEntry = !arrowsEndEntry;
    } else if (arrowsEndEntry && event.key.startsWith("Arrow") && !event.isComposing) {
      event.preventDefault();
      event.stopPropagation();
      const { rowIndex, column } = grid.getFocusedCell()!;
      grid.stopEditing();
      grid.setFocusedCell(rowIndex, column);
      // The key went to the editor, which is gone. The cell now gets it, so that the grid moves as it always does.
      document.activeElement!.dispatchEvent(new KeyboardEvent("keydown", event));
    }
  };
  box.addEventListener("keydown", onKeyDown, { capture: true, signal });
  box.addEventListener("mousedown", () => (arrowsEndEntry = false), { capture: true, signal });
}
