import type { ReactNode } from "react";
import { Action, usePaneStore } from "../parts";
import { trySample } from "../store/allocate";

export function Empty(): ReactNode {
  const store = usePaneStore();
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
      <Action primary onClick={() => trySample(store, "realDay")}>
        Add LaGuardia&apos;s flights of 17 April 2008
      </Action>
      <Action onClick={() => trySample(store, "synthetic")}>Add a full-size synthetic sample</Action>
      <Action onClick={() => trySample(store, "example")}>Add the report&apos;s example</Action>
    </>
  );
}
