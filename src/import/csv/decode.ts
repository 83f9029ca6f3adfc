import { getBOMEncoding, legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { chardet } from "jschardet";
import { holdsNul, notASpreadsheet, unsupported } from "../../hosts/file/refusals";

const ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "windows-1252"];

export interface DecodedText {
  text: string;
  encoding: string;
}

/** The text of a file. All of it is looked at, since a long list of codes may have its only accent at the end. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const guess = chardet.detect(bytes, { includeEncodings: ENCODINGS, maxBytes: bytes.length + 1 });
  const named = (guess.encoding ?? "utf-8").replace(/^utf/, "UTF").replace("-SIG", "");
  const encoding = getBOMEncoding(bytes)?.toUpperCase() ?? named;
  const text = legacyHookDecode(bytes, encoding);
  if (text.includes("\0")) {
    // A picture or an archive has NUL characters too, but also a type of its own.
    const isOfKnownType = guess.encoding === null && guess.mimeType !== "application/octet-stream";
    throw isOfKnownType ? notASpreadsheet() : holdsNul(lineOfNul(text));
  }
  if (/^\s*(?:<\?xml|<!doctype|<html|<table|MIME-Version:)/i.test(text)) throw unsupported("a web page or XML");
  return { text, encoding };
}

export function lineOfNul(text: string): number {
  return text.slice(0, text.indexOf("\0")).split("\n").length;
}

/** The encoding, if the text has letters that another encoding would have given otherwise. */
export function ifGuessed({ text, encoding }: DecodedText): string | undefined {
  return (encoding.startsWith("UTF") ? text.includes("\uFFFD") : /\P{ASCII}/u.test(text)) ? encoding : undefined;
}
