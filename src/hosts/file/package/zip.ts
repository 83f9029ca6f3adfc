import { deflateSync } from "fflate";
import { sum } from "../../../common/collections";
import { checkpoint, type Job } from "../../../common/job";
import { tooLarge } from "../refusals";
import { crc32, DEFLATED, SIGNATURES, type Part } from "./zip-format";

const VERSION = 20;
const UTF8_NAME = 1 << 11;
/** 1 January 1980, the earliest day that a zip can state. A fixed date makes equal parts give equal bytes. */
const DATE = 0x21;
const MAX_PARTS = 0xffff;

/** Packs parts one at a time, so that saving shows progress and can be cancelled. */
export async function zip(parts: Part[], job?: Job): Promise<Uint8Array> {
  if (parts.length >= MAX_PARTS) throw tooLarge("has too many parts to be saved");
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [index, { path, bytes }] of parts.entries()) {
    await checkpoint(job, "Saving the file", index / parts.length);
    const name = new TextEncoder().encode(path);
    const packed = deflateSync(bytes, { level: 3 });
    const description = [
      ...fields(2, VERSION, name.length > path.length ? UTF8_NAME : 0, DEFLATED, 0, DATE),
      ...fields(4, crc32(bytes), packed.length, bytes.length),
      ...fields(2, name.length, 0),
    ];
    const header = Uint8Array.from([...fields(4, SIGNATURES.localHeader), ...description, ...name]);
    const start = [...fields(4, SIGNATURES.directoryEntry), ...fields(2, VERSION)];
    directory.push(
      Uint8Array.from([...start, ...description, ...fields(2, 0, 0, 0), ...fields(4, 0, offset), ...name]),
    );
    body.push(header, packed);
    offset += header.length + packed.length;
  }
  const end = [
    ...fields(4, SIGNATURES.end),
    ...fields(2, 0, 0, parts.length, parts.length),
    ...fields(4, lengthOf(directory), offset),
    ...fields(2, 0),
  ];
  return concatenate([...body, ...directory, Uint8Array.from(end)]);
}

/** Numbers of `width` bytes each, low byte first. */
function fields(width: 2 | 4, ...values: number[]): number[] {
  return values.flatMap((value) => Array.from({ length: width }, (_, byte) => (value >>> (8 * byte)) & 0xff));
}

function lengthOf(pieces: Uint8Array[]): number {
  return sum(pieces.map((piece) => piece.length));
}

function concatenate(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(lengthOf(pieces));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
