import { refusal } from "../../../common";
import type { Book, Tab } from "../book";
import { isTrue } from "../xml";
import { WORKBOOK_ORDER, WORKSHEET_ORDER } from "./schema";

/** Opens the workbook on this sheet. No other stays selected, or Excel would group them and edit them all at once. */
export function activate(book: Book, active: Tab): void {
  const views = book.root.ensure("bookViews", WORKBOOK_ORDER);
  const view = views.child("workbookView") ?? views.append("<workbookView/>");
  if (activeIndex(book) !== active.index) view.set({ activeTab: active.index || undefined });
  if (Number(view.get("firstSheet")) > active.index) view.set({ firstSheet: active.index });

  for (const { path, index } of book.tabs()) {
    if (!path) continue;
    const sheet = book.pack.xml(path);
    const [sheetView] = sheet.all("sheetViews", "sheetView");
    const selected = index === active.index;
    if (isTrue(sheetView?.get("tabSelected")) === selected) continue;
    if (!sheetView) {
      sheet.put('<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews>', WORKSHEET_ORDER);
    } else {
      // The id is set anew so that it stays last, as Excel writes it: a sheet that is selected again is then as it was.
      const workbookViewId = sheetView.get("workbookViewId");
      if (selected && sheetView.get("tabSelected") === undefined) sheetView.set({ workbookViewId: undefined });
      sheetView.set({ tabSelected: selected ? 1 : undefined, workbookViewId });
    }
  }
}

/** Shows the sheet that a plan asked for, or else makes sure that the workbook opens on a visible one. */
export function settleActiveTab(book: Book, show: string | undefined, activeWasDeleted: boolean): void {
  const tabs = book.tabs();
  const visible = tabs.filter((tab) => !tab.hidden);
  if (tabs.length === 0) return;
  if (visible.length === 0) {
    throw refusal("no-visible-sheet", "The workbook would be left with no visible sheet. Add or unhide one first.");
  }
  const wanted = show === undefined ? undefined : book.tab(show);
  const current = visible.find((tab) => tab.index === activeIndex(book));
  if (wanted && !wanted.hidden) activate(book, wanted);
  else if (!current || activeWasDeleted) activate(book, current ?? visible[0]);
}

/** Keeps each window on the sheet that it showed when another is deleted. One that showed that sheet goes to the first. */
export function shiftViews(book: Book, deleted: Tab): void {
  for (const view of book.root.all("bookViews", "workbookView")) {
    for (const attribute of ["activeTab", "firstSheet"]) {
      const index = Number(view.get(attribute));
      if (index >= deleted.index) view.set({ [attribute]: index > deleted.index ? index - 1 || undefined : undefined });
    }
  }
}

/** Keeps each window on the sheet that it showed when a new one is put at this place. */
export function shiftViewsForNewSheet(book: Book, place: number): void {
  for (const view of book.root.all("bookViews", "workbookView")) {
    const [active, first] = ["activeTab", "firstSheet"].map((attribute) => Number(view.get(attribute) ?? 0));
    if (active >= place) view.set({ activeTab: active + 1 });
    if (first > place) view.set({ firstSheet: first + 1 });
  }
}

export function activeIndex(book: Book): number {
  return Number(book.root.all("bookViews", "workbookView")[0]?.get("activeTab") ?? 0);
}
