import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import seedrandom from "seedrandom";

/** Gives 0 to n - 1, each equally likely. */
export type Draw = (n: number) => number;

/** Gives the stream of draws that has this label. Each stage of the procedure has its own. */
export type Streams = (label: string) => Draw;

const WORDS = 2 ** 32;
const utf8 = new TextEncoder();
/** A new buffer would cost more than hashing a short text. */
const scratch = new Uint8Array(1024);

export function sha256hex(text: string): string {
  const fits = text.length * 3 <= scratch.length;
  return bytesToHex(sha256(fits ? scratch.subarray(0, utf8.encodeInto(text, scratch).written) : utf8.encode(text)));
}

/** The streams of a cleaned seed. The hash is needed: given raw, RC4 makes one stream of the seeds `1` and `11`. */
export function streamsOf(seed: string): Streams {
  return (label) => {
    let generator: seedrandom.PRNG | undefined;
    return (n) => {
      if (n === 1) return 0;
      generator ??= seedrandom(sha256hex(`${seed}\n${label}`));
      for (;;) {
        const word = generator.int32() >>> 0;
        const drawn = word % n;
        // The same as word < WORDS - (WORDS % n), without a second division.
        if (word - drawn + n <= WORDS) return drawn;
      }
    };
  };
}

/** Chooses and removes until the list is empty. `onDraw` is told of each choice. */
export function randomOrder<T>(
  items: readonly T[],
  draw: Draw,
  onDraw?: (candidates: readonly T[], drawn: number) => void,
): T[] {
  const rest = [...items];
  return items.map(() => {
    const drawn = draw(rest.length);
    onDraw?.(rest, drawn);
    return rest.splice(drawn, 1)[0];
  });
}
