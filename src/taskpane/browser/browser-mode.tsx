import { Button } from "@fluentui/react-components";
import { useEffect, useState, type DragEvent, type ReactNode } from "react";
import { createStore, useStore } from "zustand";
import icon from "../../../assets/icon-32.png";
import { FileHost } from "../../hosts/file/file-host";
import type { Answers } from "../../slot-list/answers";
import { openFile } from "../../use-cases/open-file";
import { Questions } from "../../use-cases/read-slots";
import { chosenFile, download, FileButton, Note } from "../parts";
import { SAMPLES } from "../samples/samples";
import { Pane } from "../shell/pane";
import { perform, type ActivityState } from "../store/activity";
import { createPaneStore, type PaneStore } from "../store/state";
import { answerOnReading } from "../store/subject";
import { readWorkbookAnew } from "../store/workbook";
import { calculateInWorker } from "../worker/worker-calculator";
import { OpenDocument } from "./document";
import { SheetView } from "./sheet-view";
import { WhichDay, type Asking } from "./which-day";
import { downloadCaveat, WriteFirst } from "./write-first";

/** Opening and saving happen outside any one workbook's pane, and so have an activity of their own. */
const fileWork = createStore<ActivityState>(() => ({}));

let filesOpened = 0;

function openInPane(host: FileHost, name: string): { document: OpenDocument; store: PaneStore; serial: number } {
  const document = new OpenDocument(host, name);
  return { document, store: createPaneStore(document, calculateInWorker), serial: filesOpened++ };
}

/** The pane with no Excel: open a file, look at its sheets, download the result. */
export function BrowserMode({ withSample }: { withSample: boolean }): ReactNode {
  const [{ document, store, serial }, setOpen] = useState(() => openInPane(FileHost.blank(), "Slots"));
  const { workbook, unsaved } = useStore(document.screen);
  const { busy, outcome } = useStore(fileWork);
  const failure = outcome?.failure;
  const [waiting, setWaiting] = useState<File>();
  const [asking, setAsking] = useState<Asking>();
  const caveat = useStore(store, downloadCaveat);
  const [offering, setOffering] = useState(false);

  useEffect(() => {
    if (!withSample) return;
    void perform(fileWork, "Opening the sample", async (job) => {
      const host = FileHost.blank();
      const { addSample } = await import("../../use-cases/add-sample");
      await addSample(
        { host, job, calculate: calculateInWorker, choices: { answers: {}, settings: {} } },
        SAMPLES.synthetic,
      );
      setOpen(openInPane(host, "Synthetic slots"));
    });
  }, [withSample]);
  useEffect(() => {
    if (!unsaved) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsaved]);

  const open = (file: File, answers: Answers = {}): Promise<void> =>
    perform(fileWork, `Opening ${file.name}`, async (job) => {
      setAsking(undefined);
      try {
        const opened = openInPane((await openFile(chosenFile(file), answers, job)).host, file.name);
        if (answers.columns) answerOnReading(opened.store, { columns: answers.columns });
        setOpen(opened);
      } catch (error) {
        if (!(error instanceof Questions) || error.questions.some(({ choices }) => choices.length === 0)) throw error;
        setAsking({ file, answers, questions: error.questions });
      }
    });
  const save = (): Promise<void> =>
    perform(fileWork, "Saving", async (job) => {
      const { name, bytes } = await document.save(!!store.getState().seen.opened?.run, job);
      download(name, bytes);
    });

  // An edit may be so recent that the pane has not read it yet.
  const saveOrAsk = async (): Promise<void> => {
    if (!store.getState().isWriting)
      await perform(fileWork, "Checking the results", (job) => readWorkbookAnew(store, job));
    if (downloadCaveat(store.getState())) setOffering(true);
    else await save();
  };
  const choose = ([file]: File[]): void => (unsaved ? setWaiting(file) : void open(file));
  const onDrop = (event: DragEvent): void => {
    const files = [...event.dataTransfer.files];
    if (files.length === 0) return;
    // Left to itself, the browser would leave the page to show the file.
    event.preventDefault();
    if (!busy) choose(files);
  };

  return (
    <div className="browser" onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
      <header className="row">
        <img src={icon} alt="" width={24} height={24} />
        <strong>Slot Allocator</strong>
        <FileButton accept=".xlsx,.xlsm,.csv,.tsv,.txt" disabled={!!busy} onFiles={choose}>
          Open a file
        </FileButton>
        <Button
          appearance={unsaved ? "primary" : "secondary"}
          disabledFocusable={!!busy || !workbook?.sheets.length}
          onClick={saveOrAsk}
        >
          Download
        </Button>
        <span role="status" className="quiet">
          {busy
            ? `${busy.text}…`
            : workbook?.sheets.length
              ? `${document.name}${unsaved ? ", not downloaded yet" : ""}`
              : ""}
        </span>
        {busy?.fraction !== undefined && <progress aria-label={busy.text} value={busy.fraction} />}
        {busy && (
          <Button size="small" onClick={busy.cancel}>
            Cancel
          </Button>
        )}
        {waiting && (
          <Note role="alert" intent="warning">
            <span>
              {document.name} has changes that are not downloaded. Opening {waiting.name} discards them.
            </span>
            <div className="row" onClick={() => setWaiting(undefined)}>
              <Button size="small" onClick={() => open(waiting)}>
                Discard and open
              </Button>
              <Button size="small">No, leave it</Button>
            </div>
          </Note>
        )}
        {asking && <WhichDay {...asking} open={open} onClose={() => setAsking(undefined)} />}
        {offering && caveat && (
          <WriteFirst store={store} caveat={caveat} save={save} onClose={() => setOffering(false)} />
        )}
        {failure && (
          <Note role="alert" intent="error">
            {failure.message}
          </Note>
        )}
      </header>
      <Pane key={serial} store={store} />
      <SheetView key={`sheets ${serial}`} document={document} store={store} />
    </div>
  );
}
