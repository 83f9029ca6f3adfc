import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { effectOnDraw } from "../../use-cases/before-writing";
import type { Preview } from "../../use-cases/preview-allocation";
import { Note } from "../parts/note";
import { writePreview } from "../store/allocate";
import type { PaneStore } from "../store/state";

interface Props {
  store: PaneStore;
  preview: Preview;
  save(): Promise<void>;
  onClose(): void;
}

/** Asks what Download should do while a preview is on screen that the file does not hold yet. */
export function WriteFirst({ store, preview, save, onClose }: Props): ReactNode {
  const opened = useStore(store, ({ seen }) => seen.opened);
  const voidsDraw = !!opened && !!effectOnDraw(opened, preview.result);
  const writeAndSave = async (): Promise<void> => {
    await writePreview(store, preview, false);
    // The preview stays if the write failed or was cancelled, and the pane then says why.
    if (!store.getState().preview) await save();
  };
  return (
    <Note role="alert" intent="warning">
      <span>
        The preview is not written yet, so the file holds {opened?.run ? "the last run's results" : "no results"}.
        {voidsDraw && " Writing it would void the checklist's draw, so that is done only with Write in the pane."}
      </span>
      <div className="row" onClick={onClose}>
        {!voidsDraw && (
          <Button size="small" appearance="primary" autoFocus onClick={writeAndSave}>
            Write, then download
          </Button>
        )}
        <Button size="small" onClick={save}>
          Download without it
        </Button>
        <Button size="small">No, leave it</Button>
      </div>
    </Note>
  );
}
