import type { Scenario } from "../../record/scenario";
import { FIELDS } from "../../settings/settings-text";
import { openWorkbook } from "../../use-cases/open-workbook";
import { caseOf, realCase } from "../../use-cases/what-if/case";
import { describeChange } from "../../use-cases/what-if/describe-scenario";
import { makeHypothetical } from "../../use-cases/what-if/make-hypothetical";
import { scenarioNamed } from "../../use-cases/what-if/save-scenario";
import { refuseSameFile } from "../files";
import { choicesOf } from "../flags/choices";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { lines, warn } from "../terminal";
import type { FileCommand, Invocation } from "./file-command";

/** The saved scenario that `--scenario` names, if it is given. */
export function scenarioOfFlags(invocation: Invocation): Scenario | undefined {
  const name = textOfFlag(invocation.flags, "--scenario");
  return name === undefined ? undefined : savedScenario(invocation, name);
}

/** The saved scenario of this name, with a warning for each flag that it overrules. */
export function savedScenario({ flags, opened, terminal }: Invocation, name: string): Scenario {
  const scenario = scenarioNamed(opened, name);
  for (const change of scenario.changes) {
    const flag = change.kind === "setting" && FIELDS[change.name].flag;
    if (!flag || textOfFlag(flags, flag) === undefined) continue;
    const message = `${flag} applies to the real list alone, since ${scenario.name} has "${describeChange(change)}".`;
    warn(terminal, [{ code: "set-aside", message }]);
  }
  return scenario;
}

/** With `--scenario`, runs the command on that scenario's hypothetical workbook in place of the input. */
export function onScenario(command: FileCommand): FileCommand {
  return async (invocation) => {
    const { input, flags, terminal, job } = invocation;
    const scenario = scenarioOfFlags(invocation);
    if (!scenario) return command(invocation);
    if (flags.out !== undefined) refuseSameFile(input.path, `${flags.out}`);

    const real = realCase(invocation.opened, invocation.choices);
    const of = caseOf(real, scenario);
    warn(terminal, printReading(terminal, real.reading, real.settings));
    terminal.err(lines([`${of.name} is hypothetical: ${of.changes.join(" ")}`]));
    const host = await makeHypothetical(invocation, of);
    const opened = await openWorkbook(host, job);
    // Another scenario's workbook, or the real result, is no earlier output of this command.
    const name = `${invocation.command} --scenario ${scenario.name}`;
    return command({ ...invocation, command: name, host, opened, choices: choicesOf({}, opened) });
  };
}
