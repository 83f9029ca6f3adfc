import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { chardet } from "jschardet";
import { holdsNul, notASpreadsheet } from "../refusals";

const ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "windows-1252"];

export interface DecodedText {
  text: string;
  /** The encoding, if the text has letters that another encoding would have given otherwise. */
  guessedEncoding?: string;
}

/** The text of a file. All of it is looked at, since a long list of codes may have its only accent at the end. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const guess = chardet.detect(bytes, { includeEncodings: ENCODINGS, maxBytes: bytes.length + 1 });
  const encoding = (guess.encoding ?? "utf-8").replace(/^utf/, "UTF").replace("-SIG", "");
  const text = legacyHookDecode(bytes, encoding);
  if (text.includes("\0")) {
    // A picture or an archive has NUL characters too, but also a type of its own.
    const isOfKnownType = guess.encoding === null && guess.mimeType !== "application/octet-stream";
    throw isOfKnownType ? notASpreadsheet() : holdsNul(text.slice(0, text.indexOf("\0")).split("\n").length);
  }
  const isDoubtful = encoding.startsWith("UTF") ? text.includes("\uFFFD") : /[^\p{ASCII}]/u.test(text);
  return { text, guessedEncoding: isDoubtful ? encoding : undefined };
}
