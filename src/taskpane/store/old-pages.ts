import { createSelector } from "reselect";
import { listOf } from "../../common";
import type { PageRole } from "../../record/page";
import { statusOfPages, type PageStatus } from "../../use-cases/old-pages";
import type { PaneState, PaneStore } from "./state";
import { selectChoices, selectReading } from "./subject";
import { performSave } from "./write";

/** These pages do not say what they were made from, so the user has to ask for each again. */
const HOW_TO_REMAKE: Record<PageRole, string> = {
  brief: "on My carrier, choose its carrier and case, and press Make the brief",
  odds: "on My carrier, press Write the Odds sheet",
  comparison: "on What-if, tick its cases and press Compare on one page",
};

/** The names of the sheets that are out of date and, for each page of which that cannot be told, how to renew it. */
export const selectOldPages = createSelector(
  [(state: PaneState) => state.seen.opened, selectReading, selectChoices],
  (opened, reading, choices) => {
    const pages = opened && reading?.value ? statusOfPages(opened, reading.value, choices) : [];
    const namesOf = ({ sheets }: PageStatus): string[] => sheets.map(({ name }) => name);
    return {
      outOfDate: pages.filter(({ status }) => status === "out of date").flatMap(namesOf),
      unknown: pages
        .filter(({ status }) => status === "unknown")
        .map((page) => `${listOf(namesOf(page))}: ${HOW_TO_REMAKE[page.role]}.`),
    };
  },
);

export function refreshOldPages(store: PaneStore): Promise<void> {
  return performSave(store, "Refreshing", async (task) => {
    await (await import("../../use-cases/write-pages")).refreshPages(task);
    return "The pages are up to date.";
  });
}
