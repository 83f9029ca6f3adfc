import type { ReactNode } from "react";
import { zipOfAll } from "../../use-cases/share/make-carrier-zips";
import { Action, download, useFirst, usePane, usePaneStore } from "../parts";
import { perform } from "../store/activity";
import { makeFilesToSend, selectFiles, type FileKind } from "../store/share";

/** Makes files, and offers them as a zip and one by one. Downloads can fail unseen in Excel, so there each can be opened. */
export function Files({ kind, primary, children }: { kind: FileKind; primary?: boolean; children: string }): ReactNode {
  const store = usePaneStore();
  const host = usePane((state) => state.host);
  const files = usePane((state) => selectFiles(state, kind)) ?? [];
  const [shown, more] = useFirst(files, 8);
  const saveAll = (): Promise<void> =>
    perform(store, "Packing the files", async (job) => {
      const { name, bytes } = await zipOfAll(`${kind}.zip`, files, job);
      download(name, bytes);
    });
  const canOpen = host.openWorkbook && files[0]?.name.endsWith(".xlsx");
  return (
    <>
      <Action primary={primary} onClick={() => makeFilesToSend(store, kind)}>
        {children}
      </Action>
      {files.length > 1 && <Action onClick={saveAll}>Save all as a zip</Action>}
      {shown.map((file) => (
        <div key={file.name} className="item">
          <span>{file.name}</span>
          {canOpen && (
            <Action
              small
              label={`Open ${file.name}`}
              onClick={() => perform(store, `Opening ${file.name}`, () => host.openWorkbook!(file.bytes))}
            >
              Open
            </Action>
          )}
          <Action small label={`Save ${file.name}`} onClick={() => download(file.name, file.bytes)}>
            Save
          </Action>
        </div>
      ))}
      {more}
      {files.length > 0 && host.openWorkbook && (
        <p className="quiet">
          If saving does nothing, as can happen on a Mac,{" "}
          {canOpen ? "open each file and save it from Excel." : "make the files one by one below, and open each."}
        </p>
      )}
    </>
  );
}
