import type { ReactNode } from "react";
import { zipFiles } from "../../hosts/file/package/zip";
import { Action, download, useFirst, usePane, usePaneStore } from "../parts";
import { perform } from "../store/activity";
import { makeFilesToSend, selectFiles, type FileKind } from "../store/share";

/** Makes files, and offers them as a zip and one by one. Downloads can fail unseen in Excel, so there each can be opened. */
export function Files({ kind, children }: { kind: FileKind; children: string }): ReactNode {
  const store = usePaneStore();
  const host = usePane((state) => state.host);
  const files = usePane((state) => selectFiles(state, kind)) ?? [];
  const [shown, more] = useFirst(files, 12);
  return (
    <>
      <Action onClick={() => makeFilesToSend(store, kind)}>{children}</Action>
      {files.length > 1 && <Action onClick={() => download(`${kind}.zip`, zipFiles(files))}>Save all as a zip</Action>}
      {shown.map(({ name, bytes }) => (
        <div key={name} className="item">
          <span>{name}</span>
          {host.openWorkbook && (
            <Action
              small
              label={`Open ${name}`}
              onClick={() => perform(store, `Opening ${name}`, () => host.openWorkbook!(bytes))}
            >
              Open
            </Action>
          )}
          <Action small label={`Save ${name}`} onClick={() => download(name, bytes)}>
            Save
          </Action>
        </div>
      ))}
      {more}
      {files.length > 0 && host.openWorkbook && (
        <p className="quiet">If saving does nothing, as can happen on a Mac, open each file and save it from Excel.</p>
      )}
    </>
  );
}
