import { createSelector } from "reselect";
import { statusOfPages } from "../../use-cases/old-pages";
import type { PaneState, PaneStore } from "./state";
import { selectChoices, selectReading } from "./subject";
import { performSave } from "./write";

/** The names of the sheets that are out of date, and of those of which that cannot be told. */
export const selectOldPages = createSelector(
  [(state: PaneState) => state.seen.opened, selectReading, selectChoices],
  (opened, reading, choices) => {
    const pages = opened && reading?.value ? statusOfPages(opened, reading.value, choices) : [];
    const namesOf = (wanted: string): string[] =>
      pages.flatMap(({ status, sheets }) => (status === wanted ? sheets.map(({ name }) => name) : []));
    return { outOfDate: namesOf("out of date"), unknown: namesOf("unknown") };
  },
);

export function refreshOldPages(store: PaneStore): Promise<void> {
  return performSave(store, "Refreshing", async (task) => {
    await (await import("../../use-cases/write-pages")).refreshPages(task);
    return "The pages are up to date.";
  });
}
