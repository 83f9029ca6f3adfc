import { advanceChecklist, drawChecklist } from "../../src/use-cases/share/advance-checklist";
import { pickStandings } from "../../src/use-cases/share/collect-picks";
import { verify } from "../../src/use-cases/share/verify";
import { cli, dataFile } from "../support/cli";
import { hostOf, sheetsOf, taskOn, written } from "../support/files";

// Verify passes only what a reader would see as true.

const fixture = (name) => dataFile(`../fixtures/format-1/${name}.xlsx`);
let drawn;
beforeAll(async () => {
  const host = await hostOf(fixture("checklist-collecting"));
  const task = await taskOn(host);
  const agreed = pickStandings(task.opened, task.choices).map(({ doubt }) => doubt);
  await advanceChecklist(task, { to: "close the picks", agreed });
  await drawChecklist(task, "7272");
  drawn = await host.read();
});

/** What Verify says once `change` has had its way with a copy of the workbook's cells. */
async function verdictAfter(name, change) {
  const workbook = structuredClone(drawn);
  const sheet = workbook.sheets.find((it) => it.name === name);
  const cellWith = (pattern, offset = 0) => {
    const cells = sheet.rows.find((row) => row?.some((cell) => pattern.test(`${cell?.value}`)));
    return cells[cells.findIndex((cell) => pattern.test(`${cell?.value}`)) + offset];
  };
  const retype = (pattern, text) => void (cellWith(pattern).value = cellWith(pattern).value.replace(pattern, text));
  change({ workbook, sheet, cellWith, retype });
  const { status, differences } = await verify(await taskOn({ read: async () => workbook }));
  return [status, ...differences.map(({ message }) => message)].join("\n");
}

const drop = (workbook, pattern) => void (workbook.sheets = workbook.sheets.filter(({ name }) => !pattern.test(name)));

test.each([
  [
    "a formula in a result column",
    "Slots",
    ({ cellWith }) => (cellWith(/^Limited$/, 2).formula = "=2+2"),
    /Slots!G\d+: This cell holds the formula/,
  ],
  [
    "a formula on a sheet",
    "QUOTA",
    ({ cellWith }) => (cellWith(/^0700/, 6).formula = "=K1"),
    /QUOTA!G\d+: This cell holds the formula/,
  ],
  [
    "a row of words",
    "Limited slots",
    ({ sheet }) => sheet.rows.push([{ value: "XX1" }, { value: "Step 3" }]),
    /!A\d+: The procedure gives no such row/,
  ],
  [
    "a line of text",
    "Limited slots",
    ({ sheet }) => sheet.rows.unshift([{ value: "XX1 reverts too" }]),
    /!A1: The procedure gives no such row/,
  ],
  [
    "a row under Run",
    "Run",
    ({ sheet }) => sheet.rows.push([{ value: "Redrawn" }]),
    /Run!A\d+: The procedure gives no such row/,
  ],
  ["a hidden row", "Limited slots", ({ sheet }) => (sheet.hiddenRows = [8]), /!A9: This row is hidden/],
  [
    "a merge over a figure",
    "Limited slots",
    ({ sheet }) => (sheet.merges = [{ top: 8, bottom: 9, left: 5, right: 5 }]),
    /!F10: This cell is hidden under/,
  ],
  [
    "a figure in a sentence",
    "Limited slots",
    ({ retype }) => retype(/2 are assumed/, "0 are assumed"),
    /!A\d+: This cell is "Of the 4/,
  ],
  [
    "the source of picks",
    "Run",
    ({ retype }) => retype(/^YY: 2 picks are assumed.*/, "YY: 2 picks came from its own form."),
    /Run!A\d+: This cell is "YY/,
  ],
  [
    "the checklist's stage",
    "Checklist",
    ({ retype }) => retype(/^Drawn$/, "Picks are closed"),
    /Checklist!B\d+: This cell is "Picks are closed"/,
  ],
  [
    "a seed in the record",
    "Checklist",
    ({ retype }) => retype(/Drew with the seed "7272"/, 'Drew with the seed "7"'),
    /Checklist!A\d+: This cell is/,
  ],
  ["a blank for a 0", "Carriers", ({ cellWith }) => (cellWith(/^0$/).value = " "), /Carriers!\w+: This cell is " "/],
  [
    "a seed that shows as another",
    "Run",
    ({ cellWith }) => (cellWith(/^Seed$/, 1).format = ';;;"1234"'),
    /Run!B\d+: This cell's number format/,
  ],
  ...["Slots", "Limited slots"].map((name): any => [
    `a double of a hidden column on ${name}`,
    name,
    ({ sheet }) => {
      const header = sheet.rows.find((row) => row?.some((cell) => cell?.value === "Reversion year"));
      sheet.hiddenColumns = [header.findIndex((cell) => cell?.value === "Reversion year")];
      header[9] = { value: "Reversion year" };
    },
    /!J\d+: This column is not ours/,
  ]),
  [
    "a double of a hidden sheet",
    "Limited slots",
    ({ workbook, sheet }) => {
      workbook.sheets.push({ ...sheet, name: "Limited slots (allocation)" });
      sheet.hidden = true;
    },
    /This sheet is not ours/,
  ],
  ["a deleted checklist", "Checklist", ({ workbook }) => drop(workbook, /Checklist/), /The sheet Checklist is missing/],
])("%s fails", async (_, sheet, change, message) => {
  const verdict = await verdictAfter(sheet, change);
  expect(verdict).toMatch(/^results changed/);
  expect(verdict).toMatch(message);
});

test.each([
  ['"3"', false],
  ["\\3", false],
  ["3", false],
  [";;;", false],
  ['0"1"', false],
  ['[=1]"x";0', false],
  ["0%", false],
  ["0,", false],
  ["d", false],
  ["[$1]0", false],
  ["*10", false],
  ["[$€-407]0", true],
  ["[$-409]0", true],
  ["0", true],
  ["#,##0.00", true],
  ['"Year "0', true],
  ["[Red]General", true],
  ["@", true],
  ['_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', true],
])("a year with the number format %s passes: %s", async (format, passes) => {
  const verdict = await verdictAfter("Slots", ({ cellWith }) => (cellWith(/^XX3$/, 6).format = format));
  expect(verdict).toMatch(passes ? /^verified$/ : /Slots!G4: This cell's number format/);
});

test("text can be disguised too; a filter on our sheet, a hidden slot and a note beside our table are no faults", async () => {
  expect(await verdictAfter("Slots", ({ cellWith }) => (cellWith(/^Limited$/).format = ';;;"Common"'))).toContain(
    "number format",
  );
  const filter = { hiddenRows: [8], filteredRows: [{ top: 5, bottom: 20, left: 0, right: 5 }] };
  expect(await verdictAfter("Limited slots", ({ sheet }) => Object.assign(sheet, filter))).toBe("verified");
  expect(await verdictAfter("Slots", ({ sheet }) => (sheet.hiddenRows = [3]))).toBe("verified");
  expect(await verdictAfter("QUOTA", ({ sheet }) => (sheet.rows[30] = Object.assign([], { 12: { value: 5 } })))).toBe(
    "verified",
  );
});

test("with the hidden sheets gone, the fingerprint still shows that a carrier was changed", async () => {
  const verdict = await verdictAfter("Slots", ({ workbook, cellWith }) => {
    drop(workbook, /^Allocator/);
    cellWith(/^XX1$/, 1).value = "YY";
  });
  expect(verdict).toMatch(/^out of date\nThe slots or settings do not give the slots fingerprint on Run/);
});

test.each([
  ["verify-added-row", 1, "'Limited slots'!A10: The procedure gives no such row"],
  ["verify-formula", 1, "holds the formula =2+2"],
  ["newer-procedure", 2, "newer Slot Allocator"],
])("%s does not verify", async (name, status, message) => {
  const run = await cli("verify", dataFile(`cases/${name}.xlsx`));
  expect([run.status, run.out + run.err]).toEqual([status, expect.stringContaining(message)]);
});

test("a new effective date after the draw is recorded, and Verify shows the date", async () => {
  const path = await written("allocate", fixture("checklist-drawn"), "--effective-date", "2010-01-01");
  expect((await sheetsOf(path)).Checklist.flat().join(" ")).toContain(
    "Changed the effective date from 2008-12-09 to 2010-01-01.",
  );
  expect(await cli("verify", path)).toMatchObject({
    status: 0,
    out: expect.stringContaining("Effective date: 2010-01-01"),
  });
});
