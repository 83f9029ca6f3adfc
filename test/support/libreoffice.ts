/** LibreOffice as a second reader and calculator of what we write. */
import { execFile, spawnSync } from "node:child_process";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { scratch } from "./cli";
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

/** The workbook as LibreOffice saves or prints it, after calculating every formula afresh. */
export async function resave(bytes: Uint8Array, format: "xlsx" | "pdf" = "xlsx"): Promise<Uint8Array> {
  // Making a profile takes longer than a conversion, so each of Jest's processes keeps its own.
  const profile = join(process.env.SCRATCH_FOLDER!, `libreoffice-${process.pid}`);
  await mkdir(join(profile, "user"), { recursive: true });
  await writeFile(join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const input = scratch("book.xlsx", bytes);
  const output = join(dirname(input), "out");
  const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless"];
  await promisify(execFile)("soffice", [...options, "--convert-to", format, "--outdir", output, input], {
    timeout: 120_000,
  });
  return new Uint8Array(await readFile(join(output, `book.${format}`)));
}
