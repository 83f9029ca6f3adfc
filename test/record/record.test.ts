// A draw is a record: it outlives edits to the table, and all that follows is built from it.
import { readFileSync } from "node:fs";
import { slotsInRow, whyThisSlot } from "../../src/use-cases/explain-slot";
import { removeResults } from "../../src/use-cases/remove-results";
import { verify } from "../../src/use-cases/share/verify";
import { cli, cliJson, dataFile, scratch } from "../support/cli";
import { values } from "../support/file-host";
import { allocated, edited, fileOf, hostOf, sheetsOf, taskOn, withCell, written } from "../support/files";
import { rowsOf, SYNTHETIC } from "../support/lists";
import { caseFile, table } from "../support/reading";
import { removalWarnings, typeInto, valuesOn, writeRun } from "../support/typing";

const copyOf = (path) => scratch("book.xlsx", readFileSync(path));
const published = async (path) => (await cli("verify", path)).out.split("\n").slice(0, 6);
const FLIGHTS = table("Carrier,Time,Day|QA,7:00,Mon|QA,8:00,Mon|RB,9:00,Mon|QA,10:00,Mon|QA,7:30,Tue|RB,8:30,Tue");
const idsIn = async (path) =>
  (await sheetsOf(path)).Slots.slice(1)
    .map((row) => row[3] ?? "-")
    .join(" ");

test("a statement that was sent under an earlier title is called that, and one with another option is not", async () => {
  const first = await allocated(fileOf("xlsx", FLIGHTS), "--day", "Mon", "--title", "Draft");
  const folder = scratch("statements");
  await cli("statements", first, "--out-dir", folder);
  const [final, sent] = [await allocated(first, "--title", "Final"), `${folder}/QA.xlsx`];
  expect((await cli("verify", final, "--statement", sent)).out).toContain('A3 has another title, "Draft, Monday"');
  const forged = await withCell(sent, "Statement", "A3", "Final, Monday. Drawn under Option 2.");
  expect((await cli("verify", final, "--statement", forged)).out).toContain("does not agree");
});

const TURNAROUNDS = table("Carrier,Arr Time,Dep Time|QA,7:00,7:45|QA,8:00,8:45|RB,9:00,9:45");

test("a note beside our list hides no change to the table behind it, and is named before the list is made again", async () => {
  const noted = await withCell(await allocated(fileOf("xlsx", TURNAROUNDS)), "Slot list", "K3", "check this");
  expect((await cli("verify", noted)).status).toBe(0);
  const grown = await edited(noted, "Slots", (rows) => void rows.push(["RB", "10:00", "10:45"]));
  expect(await cli("verify", grown)).toMatchObject({ status: 1, out: expect.stringContaining("RB_3 was not in") });
  expect(await cli("allocate", grown, "--out", grown)).toMatchObject({
    status: 2,
    err: expect.stringContaining('K3 ("check this")'),
  });
});

test("a trade that is typed into a table of turnarounds says that a Limited slot would escape", async () => {
  const drawn = await allocated(fileOf("xlsx", TURNAROUNDS), "--base", "0", "--percent", "100");
  const { err } = await cli("changes", await withCell(drawn, "Slots", "A2", "RB"));
  expect(err).toContain("QA_1 and QA_2 are Limited, and a slot that is added in its place is not.");
});

test("an id that is typed over a made one stays the user's, even once it has been drawn", async () => {
  const typed = await withCell(await allocated(fileOf("xlsx", FLIGHTS), "--day", "Mon"), "Slots", "D2", "KEEP_ME");
  const warnings = await removalWarnings(await taskOn(await hostOf(await allocated(typed))));
  expect(warnings).toMatchObject([{ code: "left-behind", message: expect.stringContaining('D2 ("KEEP_ME")') }]);
});

test("the clean copy has the record's fingerprints, whatever its last rows look like", async () => {
  const result = await allocated(caseFile("spare-rows.csv"), "--unused", "Spare", "--picks", "random");
  expect(await published(await written("clean-copy", result))).toEqual(await published(result));
});

test("a made id stays with its slot, a number is never used twice, and another day starts anew", async () => {
  const first = await allocated(fileOf("xlsx", FLIGHTS), "--day", "Monday");
  expect(await idsIn(first)).toBe("QA_1 QA_2 RB_1 QA_3 - -");
  const shorter = await allocated(await edited(first, "Slots", (rows) => rows.toSpliced(4, 1)));
  const longer = await allocated(
    await edited(shorter, "Slots", (rows) =>
      rows.toSpliced(1, 0, ["QA", "6:00", "Mon"]).with(3, rows[2].with(0, "RB")),
    ),
  );
  expect(await idsIn(longer)).toBe("QA_4 QA_1 QA_2 RB_1 - -");
  expect(await idsIn(await allocated(longer, "--day", "Tuesday"))).toBe("- - - - QA_1 RB_1");
});

test("results stay ours when an id is retyped and a row deleted, and a formula over one is named", async () => {
  const rows = rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3));
  const drawn = await allocated(fileOf("xlsx", rows), "--base", "0", "--percent", "50");
  const path = await edited(drawn, "Slots", (rows) => rows.with(5, rows[5].with(0, "XX99")).toSpliced(2, 1));
  expect((await cli("allocate", path, "--out", path)).status).toBe(0);

  const host = await hostOf(drawn);
  await typeInto(host, "Slots", { D3: { formula: "=D2", value: (await valuesOn(host, "Slots"))[2][3] } });
  await expect(writeRun(host)).rejects.toThrow('D3 ("=D2")');
  expect((await removalWarnings(await taskOn(host))).at(-1).message).toMatch(/are yours, and stay where they are: D3/);
  await expect(removeResults(await taskOn(host))).rejects.toThrow("the seed (demo), the settings");
});

test("a new column that would have had a role is asked about, and never taken unasked", async () => {
  const drawn = await allocated(dataFile(SYNTHETIC));
  const withColumn = (header, value) =>
    edited(drawn, "lga-synthetic", (rows) =>
      rows.map((row, at) => [...row, ...Array(6 - row.length).fill(null), at ? value(at) : header]),
    );
  const holders = await withColumn("Holder", () => "ZZ");
  expect(await cli("verify", holders)).toMatchObject({ status: 1, out: expect.stringContaining('"Holder" could now') });
  expect((await cliJson("allocate", holders, "--carrier-column", "Carrier")).fingerprints).toEqual(
    (await cliJson("allocate", drawn)).fingerprints,
  );
  expect((await cli("verify", await withColumn("Pick", (at) => (at === 30 ? "x" : null)))).out).toMatch(
    /out of date.*"Pick" was not used/s,
  );
});

test("Verify answers its two questions apart", async () => {
  const drawn = await allocated(dataFile(SYNTHETIC));
  const answers = async (path) => (await cli("verify", path)).out.match(/(?<=\? )(Yes|No)/g);
  expect(await answers(await withCell(drawn, "lga-synthetic", "B2", "DL"))).toEqual(["Yes", "No"]);
  expect(await answers(await withCell(drawn, "QUOTA", "B8", 1))).toEqual(["No", "Yes"]);
});

test("the saved cases of format 2 are written and verified rightly", async () => {
  const inPlace = (name, ...flags) => {
    const path = copyOf(caseFile(name));
    return cli("allocate", path, "--out", path, "--json", ...flags);
  };
  expect(await inPlace("formula-over-ours.xlsx")).toMatchObject({
    status: 2,
    err: expect.stringContaining("What-if would be lost: G13"),
  });
  expect((await inPlace("whatif-column-inserted.xlsx", "--option", "2")).status).toBe(0);
  const { assumed, slots } = JSON.parse((await inPlace("recorded-picks-table-changed.xlsx")).out);
  expect(
    slots.filter(({ id, carrier, step }) => carrier === "AA" && step === 2 && !assumed.includes(id)).length,
  ).toBeGreaterThan(0);
  expect((await cli("verify", caseFile("titles-changed.xlsx"))).out).toContain("'Limited slots'!A1: The title");
});

test("each row of BTS's day explains its own slot, and a pick says where it came from", async () => {
  const host = await hostOf(dataFile("../fixtures/format-2/from-schedule.xlsx"));
  const task = await taskOn(host);
  const { drawn, reading } = await verify(task);
  const [sheet] = task.opened.workbook.sheets;
  const rows = values(sheet);
  const ids = rows.map(
    (cells, row) => slotsInRow(task.opened, drawn, reading, { sheet: sheet.name, row, column: 0 }, cells)[0] ?? null,
  );
  expect(ids.slice(1)).toEqual(rows.slice(1).map((cells) => cells[13] ?? null));

  const proposed = (await verify(await taskOn(await hostOf(dataFile("../fixtures/format-2/from-turnarounds.xlsx")))))
    .drawn;
  const pick = proposed.allocation.slots.find(({ step, assumed }) => step === 2 && !assumed);
  expect(whyThisSlot(proposed, pick.id)).toContain("The mark came from Slot Allocator's proposal");
});
