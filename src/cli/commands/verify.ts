import {
  CANNOT_PROVE,
  describeDifference,
  noRun,
  publishedValues,
  VERDICTS,
  verify,
} from "../../use-cases/share/verify";
import { EXIT, lines } from "../terminal";
import type { FileCommand } from "./file-command";

export const verifyCommand: FileCommand = async ({ terminal, ...task }) => {
  const verification = await verify(task);
  if (!verification) throw noRun();
  const { status, differences, result, scope = "" } = verification;
  const published = result ? publishedValues(result).map(([label, value]) => `${label}: ${value}`) : [];
  terminal.out(
    lines([VERDICTS[status], ...differences.map(describeDifference), "", ...published, "", scope, CANNOT_PROVE]),
  );
  return status === "verified" ? EXIT.ok : EXIT.notVerified;
};
