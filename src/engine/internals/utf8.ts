const encoder = new TextEncoder();
const shared = new Uint8Array(1024);
const MOST_BYTES_PER_CHARACTER = 3;

/** A text's UTF-8 bytes, good until the next call. Short texts share a buffer: a new one costs more than their hash. */
export function borrowUtf8(text: string): Uint8Array {
  if (text.length * MOST_BYTES_PER_CHARACTER > shared.length) return encoder.encode(text);
  return shared.subarray(0, encoder.encodeInto(text, shared).written);
}
