import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import { Note } from "../parts/note";
import { Failure } from "../parts/problems";
import { usePaneState } from "../state/pane-state";

/** Progress, errors and outcomes, always in view at the foot of the pane, and announced. */
export function ActivityBar(): ReactNode {
  const { activity, dismiss, view } = usePaneState();
  const { busy, failure, message, cancelled } = activity;
  const unfinished =
    cancelled && view.verification?.status === "incomplete" && " The write is unfinished: write again.";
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
                <Note intent={cancelled ? "warning" : "success"}>
                  {message}
                  {unfinished}
                </Note>
              )}
        </div>
        {busy && <ProgressBar aria-label={busy.text} value={busy.fraction} thickness="large" />}
        {failure && <Failure error={failure} />}
      </div>
      {(busy || failure || message) && (
        <Button size="small" onClick={busy ? busy.cancel : dismiss}>
          {busy ? "Cancel" : "Close"}
        </Button>
      )}
    </footer>
  );
}
