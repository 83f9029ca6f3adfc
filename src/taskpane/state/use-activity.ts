import { useCallback, useState } from "react";
import type { InputError } from "../../common/problem";
import type { Job } from "../../common/job";
import { asInputError } from "./attempt";

/** The one piece of work that the user has asked for, or how the last one ended. */
export interface Activity {
  busy?: { text: string; fraction?: number; cancel(): void };
  failure?: InputError;
  message?: string;
  cancelled?: true;
}

/** Gives a message to show once the work is done, if there is one. */
export type Work = (job: Job) => Promise<string | void>;

export function useActivity(): {
  activity: Activity;
  perform(text: string, work: Work): Promise<void>;
  dismiss(): void;
} {
  const [activity, setActivity] = useState<Activity>({});
  const perform = useCallback(async (text: string, work: Work) => {
    const controller = new AbortController();
    const progress = (text: string, fraction?: number): void =>
      setActivity({ busy: { text, fraction, cancel: () => controller.abort() } });
    progress(text);
    try {
      setActivity({ message: (await work({ signal: controller.signal, progress })) ?? undefined });
    } catch (error) {
      setActivity(
        controller.signal.aborted ? { message: "Cancelled.", cancelled: true } : { failure: asInputError(error) },
      );
    }
  }, []);
  const dismiss = useCallback(() => setActivity(({ busy }) => ({ busy })), []);
  return { activity, perform, dismiss };
}
