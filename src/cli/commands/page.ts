import { createHash } from "node:crypto";
import { join } from "node:path";
import { refusal } from "../../common";
import { readBytes } from "../files";
import type { Flags } from "../flags/values";
import { saveFiles } from "../save";
import { lines, type Terminal } from "../terminal";

/** The bytes of slot-allocator.html, from the build beside this program. */
export function singleFileBytes(): Promise<Buffer> {
  return readBytes(join(__dirname, "../../../web/slot-allocator.html"));
}

/** Writes the browser mode as one file, and prints the SHA-256 that a recipient can hold it against. */
export async function pageCommand(flags: Flags, terminal: Terminal): Promise<void> {
  const out = `${flags.out}`;
  if (!/\.html?$/i.test(out)) throw refusal("usage", "The page is a web page. Give --out a name that ends in .html.");
  const page = await singleFileBytes();
  await saveFiles({ command: "page", flags, terminal }, [{ path: out, bytes: page }]);
  terminal.err(lines([`Wrote ${out}. Its SHA-256 is:`]));
  terminal.out(lines([createHash("sha256").update(page).digest("hex")]));
}
