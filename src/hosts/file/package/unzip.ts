import { Inflate } from "fflate";
import { sum } from "../../../common/collections";
import { MAX_UNPACKED_BYTES } from "../../../workbook/limits";
import { checkpoint, type Job } from "../../../common/job";
import { damaged, encrypted, tooLarge, unsupported } from "../refusals";
import { crc32, DEFLATED, SIGNATURES, STORED, type Part } from "./zip-format";

interface Entry {
  path: string;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

/** Deflate shrinks by 1,032 to 1 at most, so a piece unpacks to 17 MB or less. */
const PIECE_BYTES = 1 << 14;
const SEE_ZIP64 = 0xffffffff;

/**
 * Unpacks an archive. Unlike fflate's own reader it holds each part to its declared size and checksum, so that a
 * damaged file is never misread and one that understates its size is stopped at once.
 */
export async function unzip(archive: Uint8Array, job?: Job): Promise<Part[]> {
  const entries = readDirectory(archive);
  const total = sum(entries.map(({ size, packed }) => Math.max(size, packed.length)));
  if (total > MAX_UNPACKED_BYTES) throw tooLarge();

  const parts: Part[] = [];
  let done = 0;
  for (const entry of entries) {
    const bytes = await unpack(entry, (filled) => checkpoint(job, "Opening the file", (done + filled) / (total || 1)));
    parts.push({ path: entry.path, bytes });
    done += entry.size;
  }
  return parts;
}

async function unpack(entry: Entry, pause: (filled: number) => Promise<void>): Promise<Uint8Array> {
  const { path, method, size, packed } = entry;
  if (method !== STORED && method !== DEFLATED) throw unsupported("packed in an unusual way");
  const bytes = new Uint8Array(size);
  const arrived: Uint8Array[] = [];
  const inflater = new Inflate((piece) => arrived.push(piece));
  let filled = 0;
  let crc = 0;
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    await pause(filled);
    const next = packed.subarray(at, at + PIECE_BYTES);
    try {
      if (method === STORED) arrived.push(next);
      else inflater.push(next, at + PIECE_BYTES >= packed.length);
    } catch (error) {
      throw damaged(`${path}: ${(error as Error).message}`);
    }
    for (const piece of arrived.splice(0)) {
      if (filled + piece.length > size) throw damaged(`${path} is larger than it claims to be`);
      bytes.set(piece, filled);
      filled += piece.length;
      crc = crc32(piece, crc);
    }
  }
  if (filled !== size || crc !== entry.crc) throw damaged(`${path} fails its checksum`);
  return bytes;
}

/** The offsets are those of sections 4.3 and 4.5.3 of the zip specification, PKWARE's APPNOTE. */
function readDirectory(archive: Uint8Array): Entry[] {
  const slice = (at: number, length: number): Uint8Array => {
    if (at < 0 || at + length > archive.length) throw damaged("it ends too soon");
    return archive.subarray(at, at + length);
  };
  const uint = (at: number, length: number): number => slice(at, length).reduceRight((high, byte) => high * 256 + byte);

  let end = archive.length - 22;
  const earliest = end - 0xffff;
  while (uint(end, 4) !== SIGNATURES.end) if (--end < earliest) throw damaged("it ends too soon");
  const end64 = end >= 20 && uint(end - 20, 4) === SIGNATURES.zip64Locator ? uint(end - 12, 8) : undefined;
  const count = end64 === undefined ? uint(end + 10, 2) : uint(end64 + 32, 8);
  let at = end64 === undefined ? uint(end + 16, 4) : uint(end64 + 48, 8);

  const entries: Entry[] = [];
  while (entries.length < count) {
    if (uint(at, 4) !== SIGNATURES.directoryEntry) throw damaged("its list of parts is broken");
    if (uint(at + 8, 2) & 1) throw encrypted();
    const name = slice(at + 46, uint(at + 28, 2));
    const extrasEnd = at + 46 + name.length + uint(at + 30, 2);
    let extra = at + 46 + name.length;
    while (extra < extrasEnd && uint(extra, 2) !== 1) extra += 4 + uint(extra + 2, 2);
    let wideField = extra + 4;
    const [size, packedSize, header] = [24, 20, 42].map((offset) => {
      if (uint(at + offset, 4) !== SEE_ZIP64 || extra >= extrasEnd) return uint(at + offset, 4);
      wideField += 8;
      return uint(wideField - 8, 8);
    });

    const localName = slice(header + 30, uint(header + 26, 2));
    const path = decodePath(name);
    if (path !== decodePath(localName)) throw damaged("its list of parts is broken");
    const packed = slice(header + 30 + localName.length + uint(header + 28, 2), packedSize);
    entries.push({ path, method: uint(at + 10, 2), crc: uint(at + 16, 4), size, packed });
    at = extrasEnd + uint(at + 32, 2);
  }
  if (uint(at, 4) === SIGNATURES.directoryEntry) throw damaged("its list of parts is broken");
  return entries;
}

function decodePath(name: Uint8Array): string {
  return new TextDecoder().decode(name).replaceAll("\\", "/");
}
