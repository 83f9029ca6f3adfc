import { Button } from "@fluentui/react-components";
import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { FileHost } from "../../hosts/file/file-host";
import { download } from "../parts/download";
import { FileButton, loadFile } from "../parts/file-button";
import { Note } from "../parts/note";
import { useActivity } from "../state/use-activity";
import { Pane } from "../shell/pane";
import { OpenDocument } from "./document";
import { SheetView } from "./sheet-view";

/** The pane with no Excel: open a file, look at its sheets, download the result. */
export function BrowserMode({ withSample }: { withSample: boolean }): ReactNode {
  const [{ document, serial }, setOpen] = useState(() => ({
    document: new OpenDocument(FileHost.blank(), "Slots"),
    serial: 0,
  }));
  const { workbook, selection, unsaved } = useSyncExternalStore(document.watch, () => document.screen);
  const { activity, perform } = useActivity();
  const { busy, failure } = activity;
  const [waiting, setWaiting] = useState<File[]>();
  const show = (host: FileHost, name: string): void =>
    setOpen((old) => ({ document: new OpenDocument(host, name), serial: old.serial + 1 }));

  useEffect(() => {
    if (!withSample) return;
    void perform("Opening the sample", async (job) => {
      const host = FileHost.blank();
      await (await import("../samples/samples")).addSample(host, "synthetic", job);
      show(host, "Synthetic slots");
    });
  }, [withSample, perform]);

  useEffect(() => {
    if (!unsaved) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsaved]);

  const openFile = ([file]: File[]): Promise<void> =>
    perform(`Opening ${file.name}`, async (job) => {
      const { name, bytes } = await loadFile(file);
      show(await FileHost.open(bytes, name, job), name);
    });
  const save = (): Promise<void> =>
    perform("Saving", async (job) => {
      const { name, bytes } = await document.save(job);
      download(name, bytes);
    });

  return (
    <div className="browser">
      <header className="row">
        <img src="assets/icon-32.png" alt="" width={24} height={24} />
        <strong>Slot Allocator</strong>
        <FileButton accept=".xlsx,.xlsm,.csv,.tsv,.txt" disabled={!!busy} onFiles={unsaved ? setWaiting : openFile}>
          Open a file
        </FileButton>
        <Button
          appearance={unsaved ? "primary" : "secondary"}
          disabledFocusable={!!busy || !workbook?.sheets.length}
          onClick={save}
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
        {busy && (
          <Button size="small" onClick={busy.cancel}>
            Cancel
          </Button>
        )}
        {waiting && (
          <div role="alert">
            <Note intent="warning">
              <span>
                {document.name} has changes that are not downloaded. Opening {waiting[0].name} discards them.
              </span>
              <div className="row" onClick={() => setWaiting(undefined)}>
                <Button size="small" onClick={() => openFile(waiting)}>
                  Discard and open
                </Button>
                <Button size="small">No, leave it</Button>
              </div>
            </Note>
          </div>
        )}
        {failure && (
          <div role="alert">
            <Note intent="error">{failure.message}</Note>
          </div>
        )}
      </header>
      <Pane key={serial} host={document} />
      <SheetView workbook={workbook} selection={selection} onSelect={(cell) => void document.select(cell)} />
    </div>
  );
}
