import { notASpreadsheet } from "../refusals";

/** The encodings that chardet may choose among, as it names them: Unicode and Western. */
const ENCODINGS = ["UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1"];

/** chardet is slow, so it is shown only this much of a file, around the place where plain ASCII ends. */
const SAMPLE_BYTES = 1 << 16;

export interface DecodedText {
  text: string;
  /** The encoding, if the text has letters that another encoding would have given otherwise. */
  guessedEncoding?: string;
}

/** The text of a file. The libraries load on first use, since the pane in Excel never reads a file as text. */
export async function decodeText(bytes: Uint8Array): Promise<DecodedText> {
  const [{ analyse }, { TextDecoder }] = await Promise.all([
    import("chardet"),
    import("@exodus/bytes/encoding-lite.js"),
  ]);
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_BYTES / 2);
  const guess = analyse(bytes.subarray(start, start + SAMPLE_BYTES)).find(({ name }) => ENCODINGS.includes(name));
  // chardet knows Western text by its words, and so has no guess for a list of codes with one accent in it.
  const decoder = new TextDecoder(guess?.name ?? "windows-1252");
  const text = decoder.decode(bytes);
  if (text.includes("\0")) throw notASpreadsheet();
  const isDoubtful = decoder.encoding.startsWith("utf") ? text.includes("\uFFFD") : /[^\p{ASCII}]/u.test(text);
  return {
    text,
    guessedEncoding: isDoubtful ? decoder.encoding.replace("utf", "UTF").replace("win", "Win") : undefined,
  };
}
