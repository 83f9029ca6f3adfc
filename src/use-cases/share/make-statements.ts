import { groupBy } from "../../common/collections";
import type { Job } from "../../common/job";
import { fileNames } from "../../sharing/file-names";
import { planStatement } from "../../sharing/statement";
import type { Plan } from "../../workbook/plans/plan";
import type { Calculator } from "../calculations";
import type { NamedFile } from "../open-file";
import type { Opened } from "../open-workbook";
import { makeFiles } from "./make-files";
import { verifiedRun } from "./verify";

/** A workbook for each carrier, with its own counts and Limited slots and nothing of another's. */
export async function makeStatements(opened: Opened, calculate: Calculator, job?: Job): Promise<NamedFile[]> {
  const { settings, carriers, allocation } = (await verifiedRun(opened, calculate, job)).result;
  const limited = groupBy(allocation?.slots.filter(({ step }) => step) ?? [], ({ carrier }) => carrier);
  const planOf = (at: number): Plan =>
    planStatement(carriers[at], limited.get(carriers[at].carrier) ?? [], settings, allocation);
  return makeFiles(fileNames(carriers.map(({ carrier }) => carrier)), planOf, job);
}
