import { damaged } from "../refusals";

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
