import type { ReactNode } from "react";
import { Action, usePaneStore } from "../parts";
import { SAMPLES } from "../samples/samples";
import { trySample } from "../store/allocate";
import { HowItWorks } from "./how-it-works";

export function Empty(): ReactNode {
  const store = usePaneStore();
  return (
    <>
      <h2>Which LaGuardia slots go back to the FAA?</h2>
      <p className="quiet">This is the rule that the FAA proposed in 2008. It is not in force.</p>
      <HowItWorks />
      <p>
        No slots yet. Try a sample, or open a list with the columns <b>Slot ID</b>, <b>Carrier</b> and <b>Time</b>, or a
        flight schedule.
      </p>
      <Action primary onClick={() => trySample(store, SAMPLES.realDay)}>
        Add LaGuardia&apos;s flights of 17 April 2008
      </Action>
      <Action onClick={() => trySample(store, SAMPLES.synthetic)}>Add a full-size synthetic sample</Action>
      <Action onClick={() => trySample(store, SAMPLES.example)}>Add the report&apos;s example</Action>
    </>
  );
}
