import { lazy, Suspense, useState, type ReactNode } from "react";
import type { LiveHost } from "../../hosts/host";
import { AllocateTab } from "../allocate/allocate-tab";
import { OddsContext, useNewOdds } from "../odds/use-odds";
import { Tabs } from "../parts/tabs";
import { PaneContext, TABS, useNewPaneState, type TabName } from "../state/pane-state";
import { ActivityBar } from "./activity-bar";
import { Boundary } from "./frame";

const PANELS = {
  Allocate: AllocateTab,
  "What-if": lazy(() => import("../what-if/what-if-tab")),
  Odds: lazy(() => import("../odds/odds-tab")),
  "My carrier": lazy(() => import("../odds/carrier-tab")),
  Share: lazy(() => import("../share/share-tab")),
};

/** The pane, the same in Excel and in a browser. A tab that has been opened keeps what was typed into it. */
export function Pane({ host }: { host: LiveHost }): ReactNode {
  const state = useNewPaneState(host);
  const odds = useNewOdds(state);
  const { tab, setTab, dismiss } = state;
  const [visited, setVisited] = useState<TabName[]>([]);
  if (!visited.includes(tab)) setVisited([...visited, tab]);

  return (
    <PaneContext value={state}>
      <OddsContext value={odds}>
        <main className="pane">
          <h1 className="unseen">Slot Allocator</h1>
          <Tabs
            names={TABS}
            selected={tab}
            onSelect={(name) => {
              dismiss();
              setTab(name);
            }}
          />
          {visited.map((name) => {
            const Panel = PANELS[name];
            return (
              <div key={name} className="panel stack" role="tabpanel" aria-label={name} hidden={name !== tab}>
                <Boundary>
                  <Suspense fallback={<p className="quiet">Loading…</p>}>
                    <Panel />
                  </Suspense>
                </Boundary>
              </div>
            );
          })}
          <ActivityBar />
        </main>
      </OddsContext>
    </PaneContext>
  );
}
