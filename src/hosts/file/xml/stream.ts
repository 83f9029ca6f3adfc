import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { SaxesParser } from "saxes";
import { checkpoint, type Job } from "../../../common";
import { damaged } from "../refusals";
import { localName } from "./markup";

/** Hears a part's XML from start to end. Element names come without their prefix. */
export interface XmlListener {
  open(name: string, attributes: Record<string, string | undefined>): void;
  text(text: string): void;
  close(name: string): void;
  /** The rest of the part is of no use. */
  readonly finished?: boolean;
}

const PIECE_BYTES = 1 << 18;

/** Reads a part that may be too large to hold as a tree, and checks that it is well formed. */
export async function streamXml(
  { path, bytes }: { path: string; bytes: Uint8Array },
  listener: XmlListener,
  activity: string,
  job?: Job,
): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on("opentag", ({ name, attributes }) => listener.open(localName(name), attributes));
  parser.on("closetag", ({ name }) => listener.close(localName(name)));
  parser.on("text", (text) => listener.text(text));
  parser.on("cdata", (text) => listener.text(text));
  parser.on("error", (error) => {
    throw damaged(`${path}: ${error.message.replace(/\.$/, "")}`);
  });

  const decode = partDecoder(path, bytes);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    await checkpoint(job, activity, at / bytes.length);
    parser.write(decode(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length));
    if (listener.finished) return;
  }
  parser.close();
}

/** Gives a function that decodes a part, whole or in consecutive pieces. A byte order mark is kept. */
export function partDecoder(path: string, [first, second]: Uint8Array): (piece: Uint8Array, last: boolean) => string {
  const encoding = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (piece, last) => {
    try {
      return decoder.decode(piece, { stream: !last });
    } catch {
      throw damaged(`${path} is not ${encoding.toUpperCase()} text`);
    }
  };
}
