import { Action, Failure, Note, ProblemList, usePane, usePaneStore } from "../parts";
import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import { dismissOutcome } from "../store/activity";

/** A bar that glides is drawn again in every frame, which takes much of a core from the work that it reports on. */
const STILL = { style: { transition: "none" } };

/** Progress, errors and outcomes, always in view at the foot of the pane, and announced. */
export function ActivityBar(): ReactNode {
  const store = usePaneStore();
  const { busy, outcome, seen } = usePane((state) => state);
  const { failure, message, cancelled, warnings, agree } = outcome ?? {};
  const unfinished =
    cancelled && seen.verification?.status === "incomplete" && " The write is unfinished: write again.";
  const bar = useRef<HTMLElement>(null);
  // A button that has done its work may be gone, and the keyboard's place with it.
  useEffect(() => {
    if ((failure || message) && document.activeElement === document.body) bar.current?.focus();
  }, [failure, message]);
  return (
    <footer ref={bar} tabIndex={-1} className={busy || failure || message ? "activity" : undefined}>
      <div className="stack tight">
        <div role="status">
          {busy
            ? busy.text.replace(/\.?$/, "…")
            : message && (
                <Note intent={cancelled || warnings ? "warning" : "success"}>
                  {message}
                  {unfinished}
                  {warnings && <ProblemList problems={warnings} />}
                </Note>
              )}
        </div>
        {busy && <ProgressBar aria-label={busy.text} value={busy.fraction} thickness="large" bar={STILL} />}
        {failure && <Failure error={failure} />}
        {agree && <Action onClick={agree.goOn}>{agree.label}</Action>}
      </div>
      {(busy || failure || message) && (
        <Button size="small" onClick={busy ? busy.cancel : () => dismissOutcome(store)}>
          {busy ? "Cancel" : agree ? "No" : "Close"}
        </Button>
      )}
    </footer>
  );
}
