import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { refusal } from "../../common";
import { readBytes, writeWhole } from "../files";
import { replacesOther } from "../replaced-files";
import { lines, warn, type Terminal } from "../terminal";

/** The bytes of slot-allocator.html, from the build beside this program. */
export function singleFileBytes(): Promise<Buffer> {
  return readBytes(join(__dirname, "../../../web/slot-allocator.html"));
}

/** Writes the browser mode as one file, and prints the SHA-256 that a recipient can hold it against. */
export async function pageCommand(out: string, terminal: Terminal): Promise<void> {
  if (!/\.html?$/i.test(out)) throw refusal("usage", "The page is a web page. Give --out a name that ends in .html.");
  const page = await singleFileBytes();
  const isOther = existsSync(out) && !(await readBytes(out)).includes("<title>Slot Allocator</title>");
  await writeWhole(out, page);
  warn(terminal, isOther ? [replacesOther(out)] : []);
  terminal.err(lines([`Wrote ${out}. Its SHA-256 is:`]));
  terminal.out(lines([createHash("sha256").update(page).digest("hex")]));
}
