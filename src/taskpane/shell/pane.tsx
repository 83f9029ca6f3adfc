import { Link } from "@fluentui/react-components";
import { lazy, Suspense, useEffect, useState, type ReactNode } from "react";
import { useStore } from "zustand";
import { AllocateTab } from "../allocate/allocate-tab";
import { PaneContext, Tabs } from "../parts";
import { withdrawOffer } from "../store/activity";
import { TABS, type PaneStore, type TabName } from "../store/state";
import { followWorkbook } from "../store/workbook";
import { ActivityBar } from "./activity-bar";
import { Boundary } from "./frame";

const PANELS = {
  Allocate: AllocateTab,
  "What-if": lazy(() => import("../what-if/what-if-tab")),

  "My carrier": lazy(() => import("../my-carrier/my-carrier-tab")),
  Share: lazy(() => import("../share/share-tab")),
};

const OldPages = lazy(() => import("./old-pages"));
const Manual = lazy(() => import("../manual/manual"));

/** The pane, the same in Excel and in a browser. A tab that has been opened keeps what was typed into it. */
export function Pane({ store }: { store: PaneStore }): ReactNode {
  const tab = useStore(store, (state) => state.tab);
  const mayHavePages = useStore(
    store,
    ({ seen: { opened } }) => !!opened?.run || Object.keys(opened?.state.writtenSheets ?? {}).length > 0,
  );
  useEffect(() => followWorkbook(store), [store]);
  const [visited, setVisited] = useState<TabName[]>([]);
  const [showsManual, setShowsManual] = useState(false);
  if (!visited.includes(tab)) setVisited([...visited, tab]);

  return (
    <PaneContext value={store}>
      <main className="pane" onChange={() => withdrawOffer(store)}>
        <h1 className="unseen">Slot Allocator</h1>
        <Tabs
          names={TABS}
          selected={tab}
          onSelect={(tab) => {
            setShowsManual(false);
            store.setState({ tab, outcome: undefined });
          }}
        />
        {mayHavePages && !showsManual && (
          <Boundary>
            <Suspense>
              <OldPages />
            </Suspense>
          </Boundary>
        )}
        {visited.map((name) => {
          const Panel = PANELS[name];
          return (
            <div
              key={name}
              className="panel stack"
              role="tabpanel"
              aria-label={name}
              hidden={showsManual || name !== tab}
            >
              <Boundary>
                <Suspense fallback={<p className="quiet">Loading…</p>}>
                  <Panel />
                </Suspense>
              </Boundary>
            </div>
          );
        })}
        {showsManual && (
          <Boundary>
            <Suspense fallback={<p className="panel quiet">Loading…</p>}>
              <Manual onClose={() => setShowsManual(false)} />
            </Suspense>
          </Boundary>
        )}
        <ActivityBar />
        <div className="foot">
          <Link onClick={() => setShowsManual(!showsManual)}>Manual</Link>
        </div>
      </main>
    </PaneContext>
  );
}
