import { zipSync } from "fflate";
import { useState, type ReactNode } from "react";
import { plural } from "../../common/text";
import type { OutputFile } from "../../use-cases/share";
import type { Job } from "../../common/job";
import { Action } from "../parts/action";
import { download } from "../parts/download";
import { useFirst } from "../parts/use-first";
import { usePaneState } from "../state/pane-state";

interface Props {
  /** The button that makes them. */
  children: string;
  zipName: string;
  make(job: Job): Promise<OutputFile[]>;
}

/** Makes files, and offers them as a zip and one by one. Downloads can fail unseen in Excel, so there each can be opened. */
export function Files({ children, zipName, make }: Props): ReactNode {
  const { host, view, perform } = usePaneState();
  const [made, setMade] = useState<{ view: unknown; files: OutputFile[] }>();
  const files = made?.view === view ? made.files : [];
  const [shown, more] = useFirst(files, 12);
  const makeThem = (): Promise<void> =>
    perform("Making the files", async (job) => {
      const files = await make(job);
      setMade({ view, files });
      return `${plural(files.length, "file is", "files are")} ready.`;
    });
  const saveZip = (): void =>
    download(zipName, zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 0 }));

  return (
    <>
      <Action onClick={makeThem}>{children}</Action>
      {files.length > 1 && <Action onClick={saveZip}>Save all as a zip</Action>}
      {shown.map(({ name, bytes }) => (
        <div key={name} className="item">
          <span>{name}</span>
          {host.openWorkbook && (
            <Action
              small
              label={`Open ${name}`}
              onClick={() => perform(`Opening ${name}`, () => host.openWorkbook!(bytes))}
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
