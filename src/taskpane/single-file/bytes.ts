/** The bytes of slot-allocator.html, to send to a carrier. The single file cannot read its own, and gives undefined. */
export async function singleFileBytes(): Promise<Uint8Array | undefined> {
  const { SINGLE_FILE } = await import("./text");
  return SINGLE_FILE === undefined ? undefined : new TextEncoder().encode(SINGLE_FILE);
}
