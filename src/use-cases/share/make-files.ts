import { checkpoint, type Job } from "../../common";
import { FileHost } from "../../hosts/file/file-host";
import type { Plan } from "../../spreadsheet/plan";
import type { NamedFile } from "../open-file";

/** Makes a workbook for each name. Each starts blank, so it holds nothing but what its plan writes. */
export async function makeFiles(names: string[], planOf: (index: number) => Plan, job?: Job): Promise<NamedFile[]> {
  const files = [];
  for (const [index, name] of names.entries()) {
    await checkpoint(job, `Making ${name}`, index / names.length);
    const host = FileHost.blank();
    await host.apply(planOf(index));
    files.push({ name, bytes: await host.save() });
  }
  return files;
}
