import type { ReactNode } from "react";
import { Action } from "../parts/action";
import type { SampleName } from "../samples/samples";
import { usePaneState } from "../state/pane-state";

export function Empty(): ReactNode {
  const { host, perform, writing, edit } = usePaneState();
  const add = (name: SampleName): Promise<void> =>
    perform("Adding the sample", (job) =>
      writing(async () => edit(await (await import("../samples/samples")).addSample(host, name, job))),
    );
  return (
    <>
      <h2>No slots yet</h2>
      <p>
        Slot Allocator decides which airport slots stay Common, which become Limited, and when each reverts, by the
        FAA&apos;s 2008 proposal for LaGuardia.
      </p>
      <p>
        Open or type a list with the columns <b>Slot ID</b>, <b>Carrier</b> and <b>Time</b>. Or try it on a sample.
      </p>
      <Action primary onClick={() => add("synthetic")}>
        Add a full-size synthetic sample
      </Action>
      <Action onClick={() => add("example")}>Add the report&apos;s example</Action>
    </>
  );
}
