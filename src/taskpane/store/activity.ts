import type { StoreApi } from "zustand/vanilla";
import { asInputError, type InputError, type Job, type Problem } from "../../common";

export interface ActivityState {
  /** The one piece of work that the user has asked for, while it is under way. */
  busy?: { text: string; fraction?: number; cancel(): void };
  /** How the last thing that the user asked for ended. */
  outcome?: {
    message?: string;
    failure?: InputError;
    cancelled?: true;
    /** What Excel refused in a write that succeeded all the same. */
    warnings?: Problem[];
    /** The work was held back, since it would destroy what `failure` names. This does it all the same. */
    agree?: { label: string; goOn(): Promise<void> };
  };
}

type ActivityStore = Pick<StoreApi<ActivityState>, "getState"> & { setState(changes: ActivityState): void };

/** Work that the user has asked for. It may give a message to end with. */
export type Work<Given> = (given: Given) => Promise<string | void>;

/** Does the work, unless other work is under way, and keeps the user told of how it goes. */
export async function perform(store: ActivityStore, text: string, work: Work<Job>): Promise<void> {
  if (store.getState().busy) return;
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const progress = (text: string, fraction?: number): void => {
    // A worker's report can arrive after its work has ended.
    if (store.getState().busy?.cancel === cancel) store.setState({ busy: { text, fraction, cancel } });
  };
  store.setState({ busy: { text, cancel }, outcome: undefined });
  let outcome: ActivityState["outcome"];
  try {
    const message = await work({ signal: controller.signal, progress });
    outcome = message ? { message } : undefined;
  } catch (error) {
    outcome = controller.signal.aborted ? { message: "Cancelled.", cancelled: true } : { failure: asInputError(error) };
  }
  store.setState({ busy: undefined, outcome });
}

export function dismissOutcome(store: ActivityStore): void {
  store.setState({ outcome: undefined });
}

/** An offer to go on is for the work as it was asked for. Once the user changes a field, such as a date, it is no longer true. */
export function withdrawOffer(store: ActivityStore): void {
  if (store.getState().outcome?.agree) dismissOutcome(store);
}
