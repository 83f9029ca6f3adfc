import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { checkpoint, type Job } from "../../common";
import { MAX_SHEET_CELLS } from "../../spreadsheet/limits";
import { holdsNul } from "../../hosts/file/refusals";
import { decodeText, ifGuessed, lineOfNul } from "./decode";
import { sheetNameOf, type CsvText } from "./import";
import { RecordReader } from "./parse";
import { CellCounter, rowBlanker, type UnwantedRows } from "./skim";

/** A file that need not be loaded whole. `read` gives the bytes of a range, or else all of them. */
export interface UnreadFile {
  name: string;
  size: number;
  read(range?: { start: number; end: number }): Promise<Uint8Array>;
}

export interface RowSink {
  /** A field may keep its whole piece of the file in memory, so copy any that is to stay. */
  take(fields: string[], row: number): void;
  /** It may stop once it has given so many rows. */
  enough?: number;
  /** These rows may come as blanks. */
  unwanted?: UnwantedRows;
}

const PIECE_BYTES = 2 ** 16;
const BYTES_A_REPORT = 16 * PIECE_BYTES;

/** The text of a file, a piece at a time. */
async function* piecesOf(file: UnreadFile): AsyncGenerator<{ text: string; end: number; encoding?: string }> {
  let encoding: string | undefined;
  let decoder = new TextDecoder();
  for (let start = 0, end = PIECE_BYTES; start < file.size; start = end, end += PIECE_BYTES) {
    const [bytes, stream] = [await file.read({ start, end }), end < file.size];
    let text = decoder.decode(bytes, { stream: stream && !!encoding });
    // Only a byte outside ASCII can tell the encoding, and the first may stand anywhere, even at the piece's end.
    if (!encoding && (text.length < bytes.length || text.includes("\uFFFD"))) {
      ({ encoding } = decodeText(await file.read({ start, end: end + PIECE_BYTES })));
      decoder = new TextDecoder(encoding);
      text = decoder.decode(bytes, { stream });
    }
    yield { text, end, encoding };
  }
}

async function readerOf(file: UnreadFile): Promise<RecordReader> {
  return new RecordReader(decodeText(await file.read({ start: 0, end: PIECE_BYTES })).text, sheetNameOf(file.name));
}

/** Gives a CSV file's rows to the sink, and says how they were read. */
export async function streamCsv(file: UnreadFile, sink: RowSink, job?: Job): Promise<Omit<CsvText, "records">> {
  const reader = await readerOf(file);
  const withoutUnwanted = sink.unwanted && rowBlanker(sink.unwanted, reader.delimiter);
  let guessedEncoding: string | undefined;
  for await (const { text, end, encoding } of piecesOf(file)) {
    if (text.includes("\0")) throw holdsNul(reader.rows + lineOfNul(text));
    guessedEncoding ??= encoding && ifGuessed({ text, encoding });
    reader.read(text, end >= file.size, sink.take, withoutUnwanted);
    if (reader.rows >= (sink.enough ?? Infinity)) break;
    if (end % BYTES_A_REPORT === 0) await checkpoint(job, `Reading ${file.name}`, Math.min(end / file.size, 1));
  }
  return { delimiter: reader.delimiter, guessedEncoding };
}

/** Whether a file has more cells than a sheet may have. Parsing it to find out would take several times as long. */
export async function hasTooManyCells(file: UnreadFile, job?: Job): Promise<boolean> {
  const counter = new CellCounter((await readerOf(file)).delimiter);
  for await (const { text } of piecesOf(file)) {
    counter.add(text);
    if (counter.cells > MAX_SHEET_CELLS) return true;
    job?.signal?.throwIfAborted();
  }
  // A quotation mark that is never closed hides the cells after it. Parsing the file refuses it, and names its row.
  if (counter.isInQuotes) await streamCsv(file, { take: () => {} }, job);
  return false;
}
