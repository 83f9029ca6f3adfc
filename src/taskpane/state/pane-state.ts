import { createContext, useContext, useEffect, useMemo, useState } from "react";
import { hasTimes } from "../../analysis/input";
import type { CellRef } from "../../common/address";
import { clean } from "../../common/text";
import { inSlotOrder } from "../../engine/slot";
import type { LiveHost } from "../../hosts/host";
import { formatSettings, parseSettings, type SettingsText } from "../../settings/settings-text";
import { freshSeed, preview, type Preview } from "../../use-cases/allocate";
import { readingOf, storedSettings } from "../../use-cases/open";
import { inputRows } from "../../workbook/sheets/input";
import { isEmpty } from "../../workbook/slot-table/choose-table";
import { mergeMappings, type Mapping } from "../../workbook/slot-table/mapping";
import type { Reading } from "../../workbook/slot-table/reading";
import { attempt, type Attempt } from "./attempt";
import { useActivity } from "./use-activity";
import { useWorkbook, type WorkbookState } from "./use-workbook";
import { workerEngine } from "./worker-engine";

export const TABS = ["Allocate", "What-if", "Odds", "My carrier", "Share"] as const;
export type TabName = (typeof TABS)[number];

/** What the parts of the pane share. */
export interface PaneState extends WorkbookState, ReturnType<typeof useActivity> {
  host: LiveHost;
  tab: TabName;
  setTab(tab: TabName): void;
  /** The stored settings with the user's edits on top. */
  settings: SettingsText;
  edits: SettingsText;
  /** Never blank. */
  seed: string;
  edit(changes: SettingsText): void;
  /** The user's answers in this sitting. The workbook remembers them at the next write. */
  mapping: Mapping;
  answer(mapping: Mapping): void;
  /** Goes back to what the workbook remembers, once it has been written there. */
  settle(): void;
  /** Absent while the workbook is empty or unread. */
  reading?: Attempt<Reading>;
  /** Changes whenever the slots or a setting do, but not with the seed. Work that was done under another key is stale. */
  key: string;
  preview?: Preview;
  allocate(changes?: SettingsText): void;
  closePreview(): void;
  select(cell: CellRef): void;
}

export const PaneContext = createContext<PaneState | undefined>(undefined);

export function usePaneState(): PaneState {
  return useContext(PaneContext)!;
}

function inputKey(reading: Reading | undefined): string {
  const extras = reading && hasTimes(reading) ? inSlotOrder(reading.slots).map((it) => [it.value, it.direction]) : [];
  return JSON.stringify([reading && inputRows(reading), extras]);
}

/** A default is the same whether it is written out or left blank. */
export function settingsKey(text: SettingsText): string {
  return JSON.stringify(attempt(() => formatSettings(parseSettings(text))).value ?? text);
}

export function useNewPaneState(host: LiveHost): PaneState {
  const workbook = useWorkbook(host);
  const activity = useActivity();
  const { perform } = activity;
  const {
    refresh,
    view: { opened },
  } = workbook;
  const [tab, setTab] = useState<TabName>("Allocate");
  const [edits, setEdits] = useState<SettingsText>({});
  const [mapping, setMapping] = useState<Mapping>({});
  const [spareSeed] = useState(freshSeed);
  const [shown, setShown] = useState<{ key: string; preview: Preview }>();

  useEffect(() => void perform("Reading the workbook", async (job) => void (await refresh(job))), [perform, refresh]);

  const settings = useMemo(() => {
    const stored = opened ? storedSettings(opened) : {};
    return { ...stored, seed: stored.seed || spareSeed, ...edits };
  }, [opened, edits, spareSeed]);
  const reading = useMemo(() => {
    if (!opened || isEmpty(opened.workbook)) return undefined;
    // Groups that are half typed are reported by the settings, and do not stop the reading.
    const groups = attempt(() => parseSettings({ groups: settings.groups }).groups).value ?? {};
    return attempt(() => readingOf(opened, { mapping, groups }));
  }, [opened, mapping, settings.groups]);
  const key = useMemo(() => inputKey(reading?.value), [reading]) + settingsKey(settings);
  const edit = (changes: SettingsText): void => setEdits((old) => ({ ...old, ...changes }));

  const allocate = (changes: SettingsText = {}): void => {
    const given = clean(changes.seed ?? settings.seed) ? changes : { ...changes, seed: freshSeed() };
    const text = { ...settings, ...given };
    edit(given);
    setTab("Allocate");
    void perform("Allocating", async (job) => {
      const view = await workbook.current(job);
      if (!view.opened) throw view.error;
      const made = await preview(view.opened, { mapping, settings: text }, workerEngine, job);
      setShown({ key: inputKey(made.reading) + settingsKey(text) + text.seed, preview: made });
    });
  };

  return {
    ...workbook,
    ...activity,
    host,
    tab,
    setTab,
    settings,
    edits,
    seed: clean(settings.seed) || spareSeed,
    edit,
    mapping,
    answer: (more) => setMapping((old) => mergeMappings(old, more)),
    settle: () => {
      setEdits({});
      setMapping({});
    },
    reading,
    key,
    preview: shown?.key === key + settings.seed ? shown.preview : undefined,
    allocate,
    closePreview: () => setShown(undefined),
    select: (cell) => void host.select(cell).catch((error: unknown) => perform("", () => Promise.reject(error))),
  };
}
