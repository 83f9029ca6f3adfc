import type { ReactNode } from "react";
import type { NamedFile } from "../../use-cases/open-file";
import { Action } from "./action";
import { download } from "./download";
import { usePane } from "./use-pane";

type Use = (file: NamedFile) => void | Promise<void>;

/** Makes a file and saves it. A download can fail unseen in Excel, so there the file can also be opened. */
export function FileActions({ what, make }: { what: string; make(use: Use): unknown }): ReactNode {
  const host = usePane((state) => state.host);
  return (
    <div className="row">
      <Action onClick={() => make(({ name, bytes }) => download(name, bytes))}>Save as {what}</Action>
      {host.openWorkbook && (
        <Action onClick={() => make(({ bytes }) => host.openWorkbook!(bytes))}>Open as {what}</Action>
      )}
    </div>
  );
}
