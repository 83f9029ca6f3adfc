import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { checkpoint, fromTo, type Job } from "../../common";
import { MAX_SHEET_CELLS } from "../../spreadsheet/limits";
import { holdsNul } from "../../hosts/file/refusals";
import { decodeText, ifGuessed, lineOfNul } from "./decode";
import { sheetNameOf, type CsvText } from "./import";
import { RecordReader } from "./parse";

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
  /** A row is not wanted if it has something in each of these columns, and this word nowhere. It may come as a blank. */
  unwanted?: { columns: number[]; without: string };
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
  const skipped = sink.unwanted && linesOf(sink.unwanted, reader.delimiter);
  let guessedEncoding: string | undefined;
  for await (const { text, end, encoding } of piecesOf(file)) {
    if (text.includes("\0")) throw holdsNul(reader.rows + lineOfNul(text));
    guessedEncoding ??= encoding && ifGuessed({ text, encoding });
    reader.read(text, end >= file.size, sink.take, skipped);
    if (reader.rows >= (sink.enough ?? Infinity)) break;
    if (end % BYTES_A_REPORT === 0) await checkpoint(job, `Reading ${file.name}`, Math.min(end / file.size, 1));
  }
  return { delimiter: reader.delimiter, guessedEncoding };
}

/** Whether a file has more cells than a sheet may have. Parsing it to find out would take several times as long. */
export async function hasTooManyCells(file: UnreadFile, job?: Job): Promise<boolean> {
  const [quote, lineFeed, carriageReturn, delimiter] = [...`"\n\r${(await readerOf(file)).delimiter}`].map((it) =>
    it.charCodeAt(0),
  );
  let [cells, isQuoted, isInCell] = [0, false, false];
  const count = (text: string): void => {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) isQuoted = !isQuoted;
      else if (code === lineFeed || code === carriageReturn || (code === delimiter && !isQuoted))
        isQuoted = isInCell = false;
      else if (!isInCell) {
        cells++;
        isInCell = true;
      }
    }
  };
  for await (const { text } of piecesOf(file)) {
    count(text);
    if (cells > MAX_SHEET_CELLS) return true;
    job?.signal?.throwIfAborted();
  }
  return false;
}

/** Matches only lines that are plainly one such row. Passing them over takes far less time than parsing them. */
function linesOf({ columns, without }: NonNullable<RowSink["unwanted"]>, delimiter: string): RegExp {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const field = `(?:"[^"\\n]*"|[^"\\n${mark}]*)`;
  const first = fromTo(0, Math.max(...columns)).map((at) => (columns.includes(at) ? `(?="?\\w)${field}` : field));
  return new RegExp(`\\n(?![^\\n]*${without})${first.join(mark)}(?:[^"\\n]*|(?:${mark}${field})*)(?=\\n)`, "gi");
}
