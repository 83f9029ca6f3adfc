import { useCallback, useEffect, useRef, useState } from "react";
import type { InputError } from "../../common/problem";
import { open, type Opened } from "../../use-cases/open";
import { verify, type Verification } from "../../use-cases/verify";
import type { LiveHost } from "../../hosts/host";
import type { Job } from "../../common/job";
import { asInputError } from "./attempt";
import { workerEngine } from "./worker-engine";

/** The workbook as the pane last saw it. */
export interface View {
  opened?: Opened;
  /** Of the run that the workbook holds. */
  verification?: Verification;
  error?: InputError;
}

export interface WorkbookState {
  view: View;
  refresh(job: Job): Promise<View>;
  /** The view, read again first if the workbook has changed since. */
  current(job: Job): Promise<View>;
  /** Runs a write of ours, during which nothing is read. It gives the view after it, or else that is read. */
  writing(write: () => Promise<View | void>): Promise<void>;
}

const SETTLE_MS = 400;

export function useWorkbook(host: LiveHost): WorkbookState {
  const [view, setView] = useState<View>({});
  const live = useRef({ view, stale: true, writing: false, turn: 0 });

  const show = useCallback((next: View) => {
    live.current.view = next;
    setView(next);
    return next;
  }, []);

  const refresh = useCallback(
    async (job: Job): Promise<View> => {
      const turn = ++live.current.turn;
      live.current.stale = false;
      let next: View;
      try {
        const opened = await open(host, job);
        next = { opened, verification: await verify(opened, workerEngine, job) };
      } catch (error) {
        live.current.stale = true;
        job.signal?.throwIfAborted();
        next = { error: asInputError(error) };
      }
      return turn === live.current.turn ? show(next) : next;
    },
    [host, show],
  );

  const timer = useRef<number>(undefined);
  const refreshSoon = useCallback(() => {
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => live.current.stale && !live.current.writing && void refresh({}), SETTLE_MS);
  }, [refresh]);

  useEffect(
    () =>
      host.onChange(() => {
        live.current.stale = true;
        refreshSoon();
      }),
    [host, refreshSoon],
  );

  const writing = async (write: () => Promise<View | void>): Promise<void> => {
    live.current.writing = true;
    live.current.turn++;
    let after: View | void = undefined;
    try {
      after = await write();
    } finally {
      live.current.writing = false;
      if (after) show(after);
      else await refresh({});
      // A change that came meanwhile may be a co-author's.
      refreshSoon();
    }
  };

  return { view, refresh, writing, current: async (job) => (live.current.stale ? refresh(job) : live.current.view) };
}
