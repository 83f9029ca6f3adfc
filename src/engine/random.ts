import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import seedrandom from "seedrandom";
import type { Audit, DrawRecord, Stage } from "./audit";

/** Gives a whole number from 0 to n - 1, each with equal likelihood. */
export type Draw = (n: number) => number;

/** Gives the stream of draws that has this label. Each stage of the procedure has a stream of its own. */
export type Streams = (label: string) => Draw;

/** The generator gives words of 32 bits, so there are this many different ones. */
const WORDS = 2 ** 32;

const encoder = new TextEncoder();

export function sha256hex(text: string): string {
  return bytesToHex(sha256(encoder.encode(text)));
}

/** The streams of a cleaned seed. It is hashed, since the generator would make one stream of the seeds 1 and 11. */
export function streamsOf(seed: string): Streams {
  return (label) => {
    let generator: seedrandom.PRNG | undefined;
    return (n) => {
      if (n === 1) return 0;
      generator ??= seedrandom(sha256hex(`${seed}\n${label}`));
      // The highest few words are thrown away, since they would make the low numbers a little more likely.
      const fairWords = Math.floor(WORDS / n) * n;
      for (;;) {
        const unsignedWord = generator.int32() >>> 0;
        if (unsignedWord < fairWords) return unsignedWord % n;
      }
    };
  };
}

/** Says what a draw chose, for the audit. */
type Describe<T> = (chosen: T) => Pick<DrawRecord, "result" | "carriers" | "hours">;

/** Makes the random choices of one stream, and records each in the audit if there is one. */
export class Lottery {
  private readonly draw: Draw;

  constructor(
    streams: Streams,
    readonly stream: string,
    private readonly audit?: Audit,
  ) {
    this.draw = streams(stream);
  }

  /** The report's "choose randomly with equal likelihood". There must be a candidate. */
  choose<T>(stage: Stage, candidates: { length: number; at(index: number): T | undefined }, describe: Describe<T>): T {
    const { length } = candidates;
    const drawn = this.draw(length);
    const chosen = candidates.at(drawn)!;
    this.audit?.draws.push({ stream: this.stream, stage, candidates: length, drawn: drawn + 1, ...describe(chosen) });
    return chosen;
  }

  /** Chooses and removes one item at a time, until `count` are chosen. By default that puts all in random order. */
  inOrder<T>(stage: Stage, items: readonly T[], name: (item: T) => string, count = items.length): T[] {
    const [order, rest] = [[] as T[], [...items]];
    while (order.length < count) {
      const places = { length: rest.length, at: (place: number): number => place };
      const chosen = this.choose(stage, places, (place) => ({ result: name(rest[place]) }));
      order.push(rest.splice(chosen, 1)[0]);
    }
    return order;
  }
}
