/** LibreOffice as a second reader and calculator of what we write. */
import { execFile, spawnSync } from "node:child_process";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { IS_QUICK } from "./quick";

const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

let installed: boolean | undefined;

/**
 * A test that is skipped where `soffice` is not installed, unless `REQUIRE_LIBREOFFICE` is set: then it fails.
 * `npm run test:quick` skips it too, since each conversion takes seconds.
 */
export function testWithLibreOffice(name: string, body: () => Promise<void>): void {
  installed ??= !IS_QUICK && spawnSync("soffice", ["--version"]).status === 0;
  if (installed) test(name, body);
  else if (process.env.REQUIRE_LIBREOFFICE) test(name, () => Promise.reject(new Error("soffice is not on the PATH.")));
  else test.skip(`${name} (needs LibreOffice)`, body);
}

/** The workbook as LibreOffice saves it, after calculating every formula afresh. */
export async function resave(bytes: Uint8Array): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), "slot-allocator-libreoffice-"));
  try {
    const [profile, input, output] = ["profile", "book.xlsx", "out"].map((name) => join(folder, name));
    await mkdir(join(profile, "user"), { recursive: true });
    await writeFile(join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    await writeFile(input, bytes);
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless"];
    await promisify(execFile)("soffice", [...options, "--convert-to", "xlsx", "--outdir", output, input], {
      timeout: 120_000,
    });
    return new Uint8Array(await readFile(join(output, "book.xlsx")));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
