import { groupBy } from "../../common";
import { fileNames } from "../../sharing/file-names";
import { planStatement } from "../../sharing/statement";
import type { PickOrigin } from "../../workbook/formats/state";
import type { Plan } from "../../workbook/plans/plan";
import type { NamedFile } from "../open-file";
import type { ReadTask } from "../task";
import { makeFiles } from "./make-files";
import { verifiedRun } from "./verify";

/** A workbook for each carrier, with its own counts and Limited slots and nothing of another's. */
export async function makeStatements(task: ReadTask): Promise<NamedFile[]> {
  const { settings, carriers, allocation } = (await verifiedRun(task)).result;
  const limited = groupBy(allocation?.slots.filter(({ step }) => step) ?? [], ({ carrier }) => carrier);
  const originOf = (at: number): PickOrigin | undefined =>
    task.opened.state.lastRun?.pickOrigins?.find(({ carrier }) => carrier === carriers[at].carrier);
  const planOf = (at: number): Plan =>
    planStatement(
      carriers[at],
      limited.get(carriers[at].carrier) ?? [],
      settings,
      allocation && { ...allocation, origin: originOf(at) },
    );
  return makeFiles(fileNames(carriers.map(({ carrier }) => carrier)), planOf, task.job);
}
