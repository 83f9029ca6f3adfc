// Rows, columns and cells that could be misread with no word. All these files are synthetic.
import { readFileSync } from "node:fs";
import { cli, cliJson, scratch } from "../support/cli";
import { read } from "../support/file-host";
import { allocated, fileOf, sheetsOf, withCell } from "../support/files";
import { caseFile, refusalOf, slotsIn, table, warningsOf } from "../support/reading";
import { buildXlsx } from "../support/xlsx";

test.each([
  ["active.csv", "DL 0700, DL 0800", /"Active" is not used, but looks like a status/],
  ["quantity.csv", "DL 0700, DL 0800", /"Qty" is not used, but looks like a quantity/],
  ["eff-date.csv", "DL 0700, DL 0800", /"eff_date" differs/],
  ["footer-printed.csv", "DL 0700, DL 0800", /at the foot.*row 4/],
  ["footer-matrix-average.csv", /^[^V]*$/, /at the foot.*row 5/],
  ["pool-names.csv", /AVAILABLE/, /^carrier-placeholder.*"AVAILABLE".*"NOT ALLOCATED".*"RETURNED".*"FAA POOL"/],
  ["merged-carrier.xlsx", "QA 0700, QA 0830, QB 1130", /^/],
  ["struck-through.xlsx", "DL 0700, DL 0800, DL 0900", /struck through\. Row 3 /],
  ["mixed-encodings.csv", /AEROMÉXICO/, /read as Windows-1252.*"Aeroméxico" and "AeromÃ©xico"/],
  ["equals-quotes.csv", "QA 0700, QA 0830", /^/],
  ["pipes.csv", "QA 0700, QA 0830", /^/],
])("%s", async (name, slots, warning) => {
  expect(await slotsIn(caseFile(name))).toMatch(typeof slots === "string" ? new RegExp(`^${slots}$`) : slots);
  expect(await warningsOf(caseFile(name))).toMatch(warning);
});

test.each([
  ["half-empty-row.xlsx", /A3: The id is blank.*C3: The time is blank/s],
  ["formulas-never-calculated.xlsx", /C2: .*Open the file in Excel and save it/],
  ["summary-beside-list.xlsx", /Holdings!A1.*Ref # \(A\)/],
])("%s is not read", async (name, message) => {
  const said = await refusalOf(caseFile(name));
  expect(said).toMatch(message);
  expect(said).not.toMatch(/delete/i);
});

const LIST = "Slot ID,Carrier,Time|DL1,DL,07:00|AA1,AA,08:00|DL2,DL,09:00";
const READ = "DL 0700, AA 0800, DL 0900";
const withColumn = (header, values) => table(LIST).map((row, at) => [...row, table(`${header}|${values}`)[at][0]]);

describe.each(["csv", "xlsx"])("as %s", (kind) => {
  const file = (text) => fileOf(kind, typeof text === "string" ? table(text) : text);

  test.each([
    "Exported by,jsmith,14:32",
    "Run date 12/09/2008,OPS,0915",
    "Last updated,DL,14:32",
    "12 Sep 2008 report,Planning,10:00|Page 1,of 1,10:00",
    "|Generated,System,1200|Confidential,Do not copy,1200",
  ])("the footer %s is left out", async (footer) => {
    const path = file(`${LIST}|${footer}`);
    expect(await slotsIn(path)).toBe(READ);
    expect(await warningsOf(path)).toMatch(/^footer: .*at the foot.*rows? [56]/s);
  });

  test("a last row that is merely odd counts and is doubted, and one that was left out can be kept", async () => {
    expect(await warningsOf(file(`${LIST}|Slot office,J. Smith,14:32`))).toContain("could be a footer. Row 5 ");
    expect(await slotsIn(file(`${LIST}|Page one,QA,14:32`), "--keep-foot")).toBe(`${READ}, QA 1430`);
    expect(await warningsOf(file(`${LIST}|AC1,Air Canada,14:32|U1,Unused,15:00`))).not.toMatch(
      /doubted|left out|placeholder/,
    );
  });

  test.each([
    ["Carrier,0700,0730|DL,1,2|AA,2,1|Hourly average,2,2|Max,2,2", { DL: 3, AA: 3 }],
    ["Time,DL,AA,Mean|07:00,1,2,2|07:30,2,1,2", { DL: 3, AA: 3 }],
    ["Carrier,Slots|DL,5|AA,3|Peak Air,2|Average,3", { DL: 5, AA: 3, "PEAK AIR": 2 }],
    ["Carrier,Arrivals,Departures|DL,250,261|AA,3,", { DL: 511, AA: 3 }],
    ["Carrier,Time,Slots (Arr),Slots (Dep)|DL,0700,2,1", { DL: 3 }],
    ["Slot,Carrier,Time|,DL,|D1,DL,0700|,AA,|A1,AA,0800", { DL: 1, AA: 1 }],
  ])("the counts of %s", async (text, held) => {
    const { carriers } = await cliJson("counts", file(text));
    expect(Object.fromEntries(carriers.map((it) => [it.carrier, it.held]))).toEqual(held);
  });

  test.each([
    ["In service", "yes|no|yes", "a status"],
    ["Cancelled", "0|1|0", "a status"],
    ["State", "Active|Pending|Active", "a status"],
    ["Notes", "cancelled||active", "a reason not to count some rows"],
    ["Where", "LGA|JFK|LGA", "an airport"],
    ["Season", "S08|W08|S08", "a status"],
    ["Day type", "Busy|Quiet|Busy", "days"],
    ["When", "2008-04-17|2008-04-18|2008-04-17", "days"],
    ["No. of units", "1|2|1", "a quantity"],
  ])("a column %s is warned of", async (header, values, kind) => {
    expect(await warningsOf(file(withColumn(header, values)))).toContain(
      `"${header}" is not used, but looks like ${kind}`,
    );
  });

  test.each([
    ["Aircraft", "B738|A320|B738"],
    ["Terminal", "B|C|B"],
    ["Flight number", "11|12|11"],
    ["Notes", "shuttle||pending"],
    ["Seats", "150|76|150"],
    ["Other airport", "ORD|DCA|ORD"],
    ["Destination", "JFK|DCA|JFK"],
    ["Date acquired", "2001-01-01|2002-02-02|2001-01-01"],
    ["Active", "Y|Y|Y"],
    ["Qty", "1|1|1"],
  ])("a column %s is not", async (header, values) => {
    expect(await warningsOf(file(withColumn(header, values)))).toBe(await warningsOf(file(LIST)));
  });

  test("any column chooses rows, which the workbook remembers and Verify shows", async () => {
    const path = file(withColumn("Active", "Y|N|y"));
    expect(await slotsIn(path, "--only", "Carrier=AA", "--only", "Carrier=DL", "--only", "D=N")).toBe("AA 0800");
    expect(await refusalOf(path, "--only", "Active=Yes")).toContain(
      'No row has "Yes" under "Active". That column holds "Y" and "N"',
    );
    expect(await refusalOf(path, "--only", "Live=Y")).toContain('no column "Live"');
    const out = await allocated(path, "--only", "active=Y");
    expect(await slotsIn(out)).toBe("DL 0700, DL 0900");
    expect(await warningsOf(out)).not.toContain("column-unused");
    expect(await slotsIn(out, "--only", "none")).toBe(READ);
    expect((await cli("verify", out)).out).toMatch(/^Verified.*where Active is Y/s);
    expect((await cli("verify", await withCell(out, "Slots", "D3", "Y"))).out).toContain("AA1 was not in the run");
  });

  test("a column of ids with mistakes in it is offered, and they are listed", async () => {
    const path = file("Kennung,Carrier,Time|K1,QA,0700|K2,QA,0800|K2,QA,0900|,QA,0930|K5,QA,1000");
    expect(await refusalOf(path)).toMatch(/A4 repeats "K2" and A5 is blank.*Kennung \(A\)/);
    expect(await refusalOf(path, "--id-column", "A")).toMatch(/A4: The id "K2" is also in.*A5: The id is blank/s);
    expect(await refusalOf(file("Flight,Carrier,Time|Q1,QA,0700|Q2,QA,0800|Q2,QA,0900"))).toBe("");
  });
});

test("the command line says what it read, in three lines, and warns of twice the cap", async () => {
  const { err } = await cli("allocate", fileOf("csv", table(`${LIST}|DL3,DL,09:10`)), "--seed", "s", "--cap", "1");
  expect(err.split("\n").slice(0, 3)).toEqual([
    "Read 4 slots from Slots!A1: Slot ID (A) = slot id; Carrier (B) = carrier; Time (C) = time.",
    "First rows: row 2 is DL1 DL 0700; row 3 is AA1 AA 0800; row 4 is DL2 DL 0900.",
    "Slots held per hour, against a cap of 1: 07h 1, 08h 1, 09h 2 (over).",
  ]);
  expect(err).not.toContain("several-days");
});

test("a list is not passed over for totals with no question, whatever its header, and is named when it is", async () => {
  const sheets = [
    { name: "Summary", rows: table("Carrier,Slots|QA,2") },
    { name: "Liste", rows: table("Nr,Wer,Wann|K1,QA,07:00|K2,QA,08:00") },
  ];
  const path = scratch("a.xlsx", buildXlsx({ sheets }));
  expect((await cli("counts", path)).err).toMatch(/Liste!A1 and Summary!A1.*--sheet/s);
  const beside = scratch("b.xlsx", buildXlsx({ sheets: [sheets[1], { name: "Slots", rows: table(LIST) }] }));
  expect(await warningsOf(beside)).toContain("Not read: the table at Liste!A1");
});

test.each([
  ["1AIRLINE STANDARD SCHEDULE DATA SET\n3 QA   110101J30MAR0825OCT081234567 LGA07000700-0400  ORD08300830-0500"],
  ["SCR\nS08\n17APR\nLGA\nNQA11 QA12 30MAR25OCT 1234567 150738 ORD0700 0800ORD JJ\nSI THANKS, REGARDS"],
])("a message is told what we take", async (text) => {
  expect(await refusalOf(scratch("a.txt", text))).toMatch(/takes a table.*flight schedule.*SSIM/);
});

describe("merged cells", () => {
  const merged = (text, merges) => fileOf("xlsx", table(text), { merges });

  test("stand in each row that they cover, though not in a tall row or across a note", async () => {
    expect(
      await slotsIn(
        merged("Slot,Carrier,Time|A,QA,0700|B,,|C,QB,0800|,,|A note", [
          "B2:B3",
          "C2:C3",
          "A4:A5",
          "B4:B5",
          "C4:C5",
          "A6:C6",
        ]),
      ),
    ).toBe("QA 0700, QA 0700, QB 0800");
  });

  test("are written beside, and verify", async () => {
    expect((await cli("verify", await allocated(caseFile("merged-carrier.xlsx")))).status).toBe(0);
  });

  test("do not count a number twice", async () => {
    expect(await refusalOf(merged("Carrier,Time,Slots|QA,0700,2|QB,0700,", ["C2:C3"]))).toContain(
      "C3: This number is merged",
    );
  });
});

test.each(["Airport", "A/D"])("a formula that was never calculated is refused under %s", async (header) => {
  const rows = withColumn(header, "D|D|D");
  rows[2][3] = { value: null, formula: "=1+1" };
  expect(await refusalOf(fileOf("xlsx", rows))).toContain("D3: This formula was saved without its result");
});

test("a CSV file's numbers and dates are numbers and dates in the workbook, and its ids are text", async () => {
  const out = await allocated(caseFile("amounts.csv"));
  const [, first, ...more] = (await read(readFileSync(out))).sheets[0].rows;
  expect(first.slice(3, 5)).toEqual([
    { value: 1250.5, format: "0.00" },
    { value: 39555, format: "yyyy-mm-dd", text: "2008-04-17" },
  ]);
  expect([first, ...more].reduce((sum, cells) => sum + (cells[3].value as number), 0)).toBe(5100.75);
  const ids = await sheetsOf(
    await allocated(fileOf("csv", table("Slot,Carrier,Time|1001,QA,0700|1.10,QA,0700|2008-04-17,QA,0700|K1,QA,0700"))),
  );
  expect(ids.Slots.map(([id]) => id)).toEqual(["Slot", "1001", "1.10", "2008-04-17", "K1"]);
});

test("values in a second currency are named by cell, and those with no sign are not", async () => {
  const list = (last) => table(`Slot ID,Carrier,Time,Value|A1,QA,07:00,€1.2M|A2,QA,08:00,900000|A3,QA,09:00,${last}`);
  expect(await warningsOf(fileOf("csv", list("$2M")))).toMatch(/value-currency: Slots!D4: .*not in €/);
  expect(await warningsOf(fileOf("csv", list("€2M")))).not.toContain("value-currency");
});
