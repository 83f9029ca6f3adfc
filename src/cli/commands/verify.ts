import { checkStatement, isConfirmed, verdictOnStatement } from "../../use-cases/share/make-statements";
import { VERDICTS } from "../../use-cases/share/verdicts";
import { CANNOT_PROVE, describeDifference, noRun, publishedValues, verify } from "../../use-cases/share/verify";
import { readNamedFile } from "../files";
import { EXIT, lines } from "../terminal";
import type { FileCommand } from "./file-command";

export const verifyCommand: FileCommand = async ({ flags, terminal, ...task }) => {
  const verification = await verify(task);
  if (!verification) throw noRun();
  const { status, differences, drawn, scope = [] } = verification;
  const published = drawn ? publishedValues(drawn).map(([label, value]) => `${label}: ${value}`) : [];
  terminal.out(
    lines([VERDICTS[status], ...differences.map(describeDifference), "", ...published, "", ...scope, CANNOT_PROVE]),
  );
  if (status !== "verified") return EXIT.notVerified;
  if (typeof flags.statement !== "string") return EXIT.ok;
  const checked = await checkStatement(task, await readNamedFile(flags.statement));
  terminal.out(lines(["", verdictOnStatement(checked), ...checked.differences.map(({ message }) => message)]));
  return isConfirmed(checked) ? EXIT.ok : EXIT.notVerified;
};
