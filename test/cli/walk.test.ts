// Runs the shell lines of docs/walkthrough.md as they stand on that page, but with fewer runs for the briefs.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { choicesInForce } from "../../src/use-cases/choices-in-force";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { saveScenario } from "../../src/use-cases/what-if/save-scenario";
import { cliAsking, dataFile, scratch } from "../support/cli";
import { hostOf, sheetsOf, taskOn } from "../support/files";

const LIST = "lga-2008-04-17.csv";
const PAGE = readFileSync(join(__dirname, "../../docs/walkthrough.md"), "utf8");
const [DRAW, TRADE] = [...PAGE.matchAll(/```sh\n([^`]+)```/g)].map(([, block]) => block.trim().split("\n"));

test("the ten-minute walk, line by line", async () => {
  const folder = dirname(scratch(LIST, readFileSync(dataFile(LIST))));
  const isPath = (word, before) => /\.(csv|xlsx)$/.test(word) || before === "--out-dir";
  /** What each command printed, by its name. */
  const run = async (lines) => {
    const printed: Record<string, string> = {};
    for (const line of lines) {
      const [, ...words] = line.split(" ");
      const args = words.map((word, at) => (isPath(word, words[at - 1]) ? join(folder, word) : word));
      const { status, out, err } = await cliAsking(...args, ...(words[0] === "brief" ? ["--runs", "100"] : []));
      expect({ line, status, err }).toEqual({ line, status: 0, err });
      printed[words[0]] = out + err;
    }
    return printed;
  };

  // A reader who starts again finds the files of the first time in the way.
  for (const printed of [await run(DRAW), await run(DRAW)]) {
    expect(printed.allocate).toMatch(/\b49\b/);
    expect(printed.verify).toMatch(/Verified[^]*DL's statement agrees/);
  }

  const day = join(folder, "day.xlsx");
  const host = await hostOf(day);
  const [[sheet, rows]] = Object.entries(await sheetsOf(day));
  const row = rows.findIndex(([id]) => id === "AA_317D");
  await host.apply({ steps: [{ kind: "writeCell", sheet, row, column: 1, value: "DL" }] });
  const choices = { answers: {}, settings: choicesInForce(await openWorkbook(host)).settings };
  await saveScenario(await taskOn(host, choices), "Deal", [{ kind: "move", from: "AA", to: "DL", count: 40 }]);
  writeFileSync(day, await host.save());

  const printed = await run(TRADE);
  expect(printed.changes).toMatch(/AA_317D.*AA.*DL/);
  expect(printed.keep).toContain("1 slot changed hands");
  expect(printed.holdings).toContain("2011-03-01");
  expect(printed.brief).toContain("raises your loss");
});
