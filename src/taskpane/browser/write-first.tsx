import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { VERDICTS } from "../../use-cases/share/verdicts";
import { Note } from "../parts";
import { hasOtherTitle, selectPreview, writePreview } from "../store/allocate";
import type { PaneState, PaneStore } from "../store/state";

/** Why the file that Download gives would not hold what the user has in mind, if it would not. */
export function downloadCaveat(state: PaneState): string | undefined {
  const { opened, verification } = state.seen;
  const holds = `the file holds ${opened?.run ? "the last run's results" : "no results"}`;
  if (selectPreview(state)) return `The preview is not written yet, so ${holds}.`;
  if (state.preview)
    return `Your preview was dropped, since a setting or a slot has changed. It was never written, so ${holds}.`;
  if (hasOtherTitle(state))
    return "The results do not have the title that you typed. Under More settings, press Put it on the results.";
  return verification && verification.status !== "verified" && verification.status !== "not the draw"
    ? VERDICTS[verification.status]
    : undefined;
}

interface Props {
  store: PaneStore;
  caveat: string;
  save(): Promise<void>;
  onClose(): void;
}

/** Asks what Download should do, where there is a caveat. */
export function WriteFirst({ store, caveat, save, onClose }: Props): ReactNode {
  const preview = useStore(store, selectPreview);
  const writeAndSave = async (): Promise<void> => {
    await writePreview(store, preview!, false);
    // The preview stays if the write failed or needs a yes, and the pane then says why.
    if (!store.getState().preview) await save();
  };

  return (
    <Note role="alert" intent="warning">
      <span>{caveat}</span>
      <div className="row" onClick={onClose}>
        {preview && (
          <Button size="small" appearance="primary" autoFocus onClick={writeAndSave}>
            Write, then download
          </Button>
        )}
        <Button size="small" onClick={save}>
          {preview ? "Download without it" : "Download as it is"}
        </Button>
        <Button size="small">No, leave it</Button>
      </div>
    </Note>
  );
}
