import type { Audit } from "./audit";
import type { Prepared } from "./prepare";
import { clean, refusal } from "../common";
import { streamsOf, type Streams } from "./random";
import { startRun } from "./run-state";
import { assignYears, type LimitedSlot } from "./section3-years";
import { cutToCap, type Step1 } from "./step1-cap";
import { takePicks, type Step2 } from "./step2-picks";
import { setQuota, type Phase1 } from "./step3-phase1-quota";
import { fillQuota, type Phase2 } from "./step3-phase2-slots";

/** Saved with every run. It goes up by one whenever a changed ruling would change an allocation. */
export const PROCEDURE_VERSION = 1;

/** What each step of one run did, with slots and carriers named by their places in `Prepared`. */
export interface Outcome {
  step1: Step1;
  step2: Step2;
  phase1: Phase1;
  phase2: Phase2;
  limited: LimitedSlot[];
}

/** Sections 2 and 3 of the report, drawn from a seed. */
export function run(prepared: Prepared, seed: string, audit?: Audit): Outcome {
  const streams = seededStreams(seed);
  const { step1Seed } = prepared.settings;
  return runWith(prepared, streams, step1Seed === undefined ? streams : seededStreams(step1Seed), audit);
}

/** The steps in the report's order, with any source of draws. */
export function runWith(prepared: Prepared, streams: Streams, step1Streams = streams, audit?: Audit): Outcome {
  const state = startRun(prepared, audit);
  const step1 = cutToCap(state, step1Streams);
  const step2 = takePicks(state, step1.slots, streams);
  const phase1 = setQuota(state, step2.slots, streams);
  const phase2 = fillQuota(state, phase1, streams);
  const limited = assignYears(state, { step1: step1.slots, step2: step2.slots, step3: phase2.slots }, streams);
  return { step1, step2, phase1, phase2, limited };
}

/** Step 1 alone, as `run` draws it from this Step 1 seed. */
export function runStep1(prepared: Prepared, step1Seed: string, audit?: Audit): Step1 {
  return cutToCap(startRun(prepared, audit), seededStreams(step1Seed));
}

/** The seed without the invisible differences that copying and pasting bring. A blank seed is refused. */
export function cleanSeed(seed: string): string {
  const cleaned = clean(seed);
  if (!cleaned) throw refusal("setting", "The seed must not be blank. Any other text will do.");
  return cleaned;
}

function seededStreams(seed: string): Streams {
  return streamsOf(cleanSeed(seed));
}
