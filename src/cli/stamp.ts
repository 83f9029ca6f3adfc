// A workbook that the command line writes ends in a stamp: a digest of the command, the input's path and the workbook's
// own bytes. It stands in the zip's comment, so it is no part of any sheet, and a program that saves the file drops it.

import { createHash } from "node:crypto";

/** A zip ends in the length of its comment, in two bytes, and then that comment. */
const NO_COMMENT = Buffer.from([0, 0]);
const DIGEST_LENGTH = 64;
const STAMP = /^@\0[\da-f]{64}$/;

export function withoutStamp(bytes: Uint8Array): Buffer {
  const all = Buffer.from(bytes);
  const start = all.length - DIGEST_LENGTH - NO_COMMENT.length;
  const isStamped = start > 0 && STAMP.test(all.toString("latin1", start));
  return isStamped ? Buffer.concat([all.subarray(0, start), NO_COMMENT]) : all;
}

/** `origin` names the command and its input. */
export function withStamp(workbook: Uint8Array, origin: string): Buffer {
  const bare = withoutStamp(workbook);
  const digest = createHash("sha256").update(origin).update(bare).digest("hex");
  return Buffer.concat([bare.subarray(0, -NO_COMMENT.length), Buffer.from([DIGEST_LENGTH, 0]), Buffer.from(digest)]);
}

/** Whether a workbook has this origin, and has not been changed since. */
export function hasStamp(workbook: Buffer, origin: string): boolean {
  return withStamp(workbook, origin).equals(workbook);
}
