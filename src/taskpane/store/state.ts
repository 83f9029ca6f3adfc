import { createStore, type StoreApi } from "zustand/vanilla";
import type { InputError } from "../../common";
import type { LiveHost } from "../../hosts/host";
import type { Answers } from "../../slot-list/answers";
import type { KeptSlot } from "../../record/page";
import type { Opened } from "../../record/opened";
import type { Scenario } from "../../record/scenario";
import type { AssumptionsText } from "../../settings/assumptions";
import type { SettingsText } from "../../settings/settings-text";
import type { GivenAnswer } from "../../use-cases/answer-questions";
import type { Calculator } from "../../use-cases/calculations";
import { freshSeed } from "../../use-cases/choices";
import type { NamedFile } from "../../use-cases/open-file";
import type { Preview } from "../../use-cases/preview-allocation";
import type { FormOutcome } from "../../use-cases/share/collect-picks";
import type { StatementCheck } from "../../use-cases/share/make-statements";
import type { Verification } from "../../use-cases/share/verify";
import type { Sweep } from "../../use-cases/what-if/sweep";
import type { ActivityState } from "./activity";

export const TABS = ["Allocate", "What-if", "My carrier", "Share"] as const;
export type TabName = (typeof TABS)[number];

/** Something that was worked out, and the key of what it was worked out for. Under any other key it is stale. */
export interface Keyed<T> {
  key: string;
  value: T;
}

export function unlessStale<T>(made: Keyed<T> | undefined, key: string): T | undefined {
  return made?.key === key ? made.value : undefined;
}

/** What the user has chosen in this sitting, on top of what the workbook remembers. */
export interface Edits {
  answers: Answers;
  /** The questions that gave some of these answers and settings. */
  given: GivenAnswer[];
  settings: SettingsText;
  assumptions: AssumptionsText;
  title?: string;
}

/** Everything that the pane knows. The files beside this one change it, and the components show it. */
export interface PaneState extends ActivityState {
  host: LiveHost;
  calculate: Calculator;
  tab: TabName;

  /** The workbook as it was last read, with the verdict on its run. Or else why it could not be read. */
  seen: { opened?: Opened; verification?: Verification; error?: InputError };
  /** Ticks at each change to the workbook and at the start of each read, so that they can be put in order. */
  clock: number;
  changedAt: number;
  /** When the read behind `seen` began. */
  readAt: number;
  isWriting: boolean;
  /** Why the host does not tell us of changes, if it does not. */
  watchFailure?: string;

  edits: Edits;
  /** The key of the table that the user has confirmed under Check the list. */
  confirmedTable?: string;
  /** Stands in while neither the workbook nor the user gives a seed. */
  spareSeed: string;
  /** The carrier that the user has chosen to look at, on any tab. */
  carrier?: string;

  preview?: Keyed<Preview>;
  /** How many runs a forecast rests on, as typed. */
  runs: string;
  /** The slots that the user has unticked among the advised picks. Until then, those of the written brief stand. */
  mustKeep?: KeptSlot[];

  /** The case that the user has chosen to look at, and what was typed on the What-if sheet at that moment. */
  chosenCase: { key: string; entries: string };
  /** The one what-if that can be edited, with the name that it is to be saved under. */
  whatIf: Scenario;
  /** The cases that the user has ticked or unticked for the brief and the comparison, by their keys. */
  ticked: Record<string, boolean>;
  sweep?: Sweep;

  files: Partial<Record<string, Keyed<NamedFile[]>>>;
  forms: FormOutcome[];
  statementCheck?: Keyed<StatementCheck>;
  /** The `readAt` of the read that the user last asked for with Verify. */
  verifiedAt?: number;
}

export type PaneStore = StoreApi<PaneState>;

export function createPaneStore(host: LiveHost, calculate: Calculator): PaneStore {
  return createStore<PaneState>(() => ({
    host,
    calculate,
    tab: "Allocate",
    seen: {},
    clock: 0,
    changedAt: 0,
    readAt: 0,
    isWriting: false,
    edits: { answers: {}, given: [], settings: {}, assumptions: {} },
    spareSeed: freshSeed(),
    runs: "10000",
    chosenCase: { key: "real", entries: "[]" },
    whatIf: { name: "", changes: [] },
    ticked: {},
    files: {},
    forms: [],
  }));
}
