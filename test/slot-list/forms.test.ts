// Lists as analysts keep them. Each must give the clean list's allocation, or a message that names the cause.
import { cli, cliJson, dataFile, scratch } from "../support/cli";
import { allocated, edited, fileOf, sheetsOf, written } from "../support/files";
import { csvOf, LGA, minutesOf, pad, rowsOf } from "../support/lists";
import { buildXlsx } from "../support/xlsx";
import { testAtFullSize } from "../support/quick";

const [HEADER, ...ROWS] = rowsOf(LGA).filter((_, at) => at % 3 === 0);
const FLAGS = ["--seed", "demo", "--base", "3", "--percent", "30"];

async function outcome(path, ...flags) {
  const { slots, carriers, hours, warnings } = await cliJson("allocate", path, ...FLAGS, ...flags);
  return { figures: { slots, carriers, hours }, said: warnings.map(({ message }) => message).join("\n") };
}

const referenceOutcomes = new Map();

const expectSame = async (path, reference, ...flags) => {
  const actual = await outcome(path, ...flags);
  if (!referenceOutcomes.has(reference)) referenceOutcomes.set(reference, await outcome(fileOf("csv", reference)));
  expect(actual.figures).toEqual(referenceOutcomes.get(reference).figures);
  return actual.said;
};

async function refusal(path, ...flags) {
  const { status, out, err } = await cli("allocate", path, ...FLAGS, ...flags);
  expect({ status, out }).toEqual({ status: 2, out: "" });
  return err;
}

const CLEAN = [HEADER, ...ROWS];
const withTimes = (write) => [
  HEADER,
  ...ROWS.map(([id, carrier, time]) => [id, carrier, write(Math.floor(minutesOf(time) / 60), minutesOf(time) % 60)]),
];
const half = (minute) => minute - (minute % 30);
const withColumn = (header, cell, [head, ...rows] = CLEAN) => [
  [...head, header],
  ...rows.map((row, at) => [...row, cell(row, at)]),
];
const byCarrier = [...new Set(ROWS.map(([, carrier]) => carrier))].map((carrier) =>
  ROWS.filter((row) => row[1] === carrier),
);
const subtotalled = (line) => [HEADER, ...byCarrier.flatMap((rows) => [...rows, line(rows[0][1], rows.length)])];

const FORMS: [string, any[][], (string | RegExp)?][] = [
  [
    "a title, an offset and notes",
    [
      ["LaGuardia slots"],
      ["Carrier", "all"],
      [],
      ...CLEAN.map((row) => [null, null, ...row]),
      [],
      [null, null, "Source: FAA", "Sept. 2013", "page 3"],
    ],
    /a note or title.*: row 121/,
  ],
  ["blank rows", [HEADER, [], ...ROWS.slice(0, 5), [], [], ...ROWS.slice(5)], "(blank): rows 2 and 8-9"],
  ["a total", [...CLEAN, ["Total", null, 115]], "(a total or subtotal): row 117"],
  [
    "subtotals beside the carrier",
    subtotalled((carrier, count) => [null, `${carrier} Total`, count]),
    "a total or subtotal",
  ],
  ["subtotals in front", subtotalled((carrier, count) => ["Subtotal", carrier, 700 + count]), "a total or subtotal"],
  [
    "Excel's Subtotal command",
    subtotalled((carrier, count) => [{ value: count, formula: "=SUBTOTAL(3,A2:A9)" }, `${carrier} Count`]),
    "a total or subtotal",
  ],
  [
    "section headings",
    [HEADER, ...byCarrier.flatMap((rows) => [[`Carrier ${rows[0][1]}`], ...rows])],
    "a note or title",
  ],
  [
    "page headers",
    [HEADER, ...ROWS.slice(0, 50), ["Page 1 of 2"], ["LaGuardia slots (continued)"], HEADER, ...ROWS.slice(50)],
    "(the header again): row 54",
  ],
  ["formulas", [HEADER, ...ROWS.map(([id, carrier, time]) => [id, { value: carrier, formula: "=LEFT(A2,2)" }, time])]],
  [
    "other wording and order",
    [["SLOT TIME", "Gate", " airline ", "Slot No."], ...ROWS.map(([id, carrier, time]) => [time, "C1", carrier, id])],
  ],
  [
    "a page number and a dated footer",
    [...CLEAN, [2], ["9/13/2013"], ["Printed", "9/13/2013", "10:42 AM"]],
    "rows 117-119",
  ],
  [
    "a holder beyond a spacer column",
    [
      ["Slot ID", "Operating air carrier", "Time", null, "Current Holder"],
      ...ROWS.map(([id, carrier, time]) => [id, "YX", time, null, carrier]),
    ],
    'from "Current Holder"',
  ],
  [
    "AM and PM in a column of their own",
    withColumn(
      "AM/PM",
      (_, at) => (ROWS[at][2] < "12" ? "AM" : "PM"),
      withTimes((h, m) => `${h % 12 || 12}:${pad(m)}`),
    ),
  ],
  [
    "times like 11:30-12:00 PM",
    withTimes(
      (h, m) =>
        `${h % 12 || 12}:${pad(half(m))}-${(m < 30 ? h : h + 1) % 12 || 12}:${m < 30 ? "30" : "00"} ${(m < 30 ? h : h + 1) < 12 ? "AM" : "PM"}`,
    ),
  ],
  ["times with an offset", withTimes((h, m) => `2013-09-13T${pad(h)}:${pad(m)}:00-04:00`)],
  ["a spacer column", CLEAN.map(([id, ...rest]) => [id, null, ...rest])],
  [
    "totals beside the list",
    CLEAN.map((row, at) => [
      ...row,
      null,
      null,
      null,
      null,
      ...([
        ["Carrier", "Slots"],
        ["DL", 5],
      ][at] ?? []),
    ]),
    "Not read: the table at Slots!H1",
  ],
  [
    "a holder and an operator",
    [["Slot", "Operator", "Holder", "Window"], ...ROWS.map(([id, carrier, time]) => [id, "YX", carrier, time])],
    'from "Holder", not "Operator"',
  ],
  ["a column headed UTC", [["Slot ID", "Carrier", "Time (UTC)"], ...ROWS], "are in UTC"],
  ["one date in every row", withColumn("Date", () => "2013-09-13")],
  ["times like 700-729", withTimes((h, m) => `${h}${pad(half(m))}-${h}${half(m) + 29}`)],
  ["times like 0700–0729", withTimes((h, m) => `${pad(h)}${pad(half(m))}–${pad(h)}${half(m) + 29}`)],
  ["times like 7:00", withTimes((h, m) => `${h}:${pad(m)}`)],
  ["times like 07:00:00", withTimes((h, m) => `${pad(h)}:${pad(m)}:59`)],
  ["times like 7:15 PM", withTimes((h, m) => `${h % 12 || 12}:${pad(m)} ${h < 12 ? "AM" : "PM"}`)],
  ["times like 0715", withTimes((h, m) => pad(h) + pad(m))],
  ["times like the number 715", withTimes((h, m) => h * 100 + m)],
  ["Excel times, a hair too small", withTimes((h, m) => ({ value: (h * 60 + m) / 1440 - 1e-12, format: "h:mm" }))],
  [
    "Excel date-times",
    withTimes((h, m) => ({
      value: 41530 + (h * 60 + m) / 1440,
      format: "m/d/yyyy h:mm",
      shown: `9/13/2013 ${h}:${pad(m)}`,
    })),
  ],
];

describe.each(["csv", "xlsx"])("as %s", (kind) => {
  test.each(FORMS.map(([name, rows, says]) => ({ name, rows, says })))("$name", async ({ rows, says }) => {
    const said = await expectSame(fileOf(kind, rows), CLEAN);
    if (says) expect(said).toMatch(says);
    else expect(said).toBe((await outcome(fileOf("csv", CLEAN))).said);
  });

  test.each([
    ["x", "no"],
    ["Yes", "-"],
    [true, false],
    ["✓", 0],
    ["X", "–"],
  ])("picks marked %p, and others %p", async (yes, no) => {
    const marked = (on, off) => withColumn("Picked?", (_, at) => (at % 9 === 0 ? on : off));
    await expectSame(fileOf(kind, marked(yes, no)), marked("x", null));
  });

  test.each([
    ["Unused", "yes", "no"],
    ["Status", "Unallocated", "Active"],
  ])("a column %s", async (header, on, off) => {
    const reference = [
      HEADER,
      ...ROWS.map(([id, carrier, time], at) => [id, at % 10 === 0 ? "Unused" : carrier, time]),
    ];
    const blanked = reference.map((row) => row.map((cell) => (cell === "Unused" ? null : cell)));
    await expectSame(
      fileOf(
        kind,
        withColumn(header, ([, carrier]) => (carrier ? off : on), blanked),
      ),
      reference,
    );
  });

  test.each([
    ["Frequency", ["1234500", "12345.7", "X6", "Daily", "Mon-Fri"], "0000060", "fri", "Monday"],
    ["Day", ["Friday", "Fri"], "Sat", "5", "Friday and Saturday"],
    [
      "Date",
      [{ value: 41530, format: "m/d/yyyy", shown: "2013-09-13" }],
      { value: 41531, format: "m/d/yyyy", shown: "2013-09-14" },
      "2013-09-13",
      "2013-09-13 and 2013-09-14",
    ],
  ])(
    "days in a column %s are asked for, and filtered before ids are compared",
    async (header, days, other, day, offered) => {
      const path = fileOf(kind, [
        ...withColumn(header, (_, at) => days[at % days.length]),
        ...ROWS.slice(0, 3).map((row) => [...row, other]),
      ]);
      expect(await refusal(path)).toMatch(new RegExp(`Slots!D1.*${offered}.*--day`, "s"));
      expect(await expectSame(path, CLEAN, "--day", day)).toContain("rows 117-119");
      expect((await cli("verify", await allocated(path, "--day", day))).status).toBe(0);
    },
  );

  test("unknown headers are mapped by flags, which the workbook remembers", async () => {
    const path = fileOf(kind, [["Ref", "Who", "When"], ...ROWS]);
    expect(await refusal(path)).toMatch(/Slots!B1: No column is headed as the carrier.*Who \(B\).*--carrier-column/s);
    const flags = ["--carrier-column", "who", "--time-column", "C"];
    expect(await refusal(path, ...flags)).toMatch(/Ref \(A\).*--id-column HEADER or --make-ids/s);
    await expectSame(await allocated(path, ...flags, "--id-column", "Ref"), CLEAN);
  });

  const made = byCarrier.flatMap((rows) =>
    rows.map(([, carrier, time], at) => [`${carrier}_${at + 1}`, carrier, time]),
  );
  const windowOf = (time) => time.slice(0, 2) + pad(half(Number(time.slice(3))));
  const windows = [...new Set(ROWS.map(([, , time]) => windowOf(time)))];
  const inWindow = (rows, window) => rows.filter(([, , time]) => windowOf(time) === window);
  const across = windows.map((window) => `${window}-${pad(Number(window) + 29, 4)}`);
  const grid = (rows) => [
    ["Table 1"],
    across,
    ...Array.from({ length: 9 }, (_, at) => windows.map((window) => inWindow(rows, window)[at]?.[0] ?? null)),
  ];
  const matrix = [
    ["Carrier", ...across, "Total"],
    ...byCarrier.map((rows) => [rows[0][1], ...windows.map((it) => inWindow(rows, it).length || null), rows.length]),
  ];

  test("ids are made where there are none, whatever the order of the rows, and then stay", async () => {
    const path = fileOf(
      kind,
      [HEADER, ...ROWS.toReversed()].map((row) => row.slice(1)),
    );
    expect(await expectSame(path, [HEADER, ...made])).toContain("no slot ids");
    const out = await allocated(path);
    expect((await sheetsOf(out)).Slots[0]).toEqual([
      "Carrier",
      "Time",
      "Slot ID",
      "Category",
      "Step",
      "Reversion year",
    ]);
    expect(
      (await cli("verify", await edited(out, "Slots", ([head, ...rows]) => [head, ...rows.reverse()]))).status,
    ).toBe(0);
  });

  test.each([
    ["the report's grid", grid(made)],
    ["a matrix of counts", [...matrix, ["Total", ...windows.map((it) => inWindow(ROWS, it).length)]]],
    ["a matrix with an empty corner", [[null, ...matrix[0].slice(1)], ...matrix.slice(1)]],
    [
      "a matrix with the times down",
      matrix[0].slice(0, -1).map((_, column) => matrix.map((row, at) => (at + column === 0 ? "Window" : row[column]))),
    ],
    [
      "a count to a row",
      [
        ["Carrier", "Time", "Slots"],
        ...byCarrier.flatMap((rows) => windows.map((it) => [rows[0][1], it, inWindow(rows, it).length])),
      ],
    ],
  ])("%s is read into a new list sheet", async (_, rows) => {
    const path = fileOf(kind, rows);
    await expectSame(path, [HEADER, ...made]);
    const out = await allocated(await allocated(path));
    const sheets = await sheetsOf(out);
    expect(sheets.Slots).toEqual((await sheetsOf(path)).Slots);
    expect(sheets["Slot list"][0]).toEqual([...HEADER, "Pick", "Category", "Step", "Reversion year"]);
    await expectSame(out, [HEADER, ...made]);
    expect((await cli("verify", out)).status).toBe(0);
  });

  test("a grid's id that does not show where its code ends is asked about", async () => {
    const joined = made.map(([id, ...rest]) => [id.replace("_", ""), ...rest]);
    const path = fileOf(kind, grid(joined));
    expect(await refusal(path)).toMatch(/"[BF]\d+" does not show where its carrier code ends.*--code/s);
    await expectSame(path, [HEADER, ...joined], "--code", "B6", "--code", "F9");
  });

  test("an edited grid is read again, until its list has been edited too", async () => {
    const out = await allocated(
      fileOf(kind, [
        ["700-729", "730-759"],
        ["XX1", "YY1"],
      ]),
    );
    const grown = await edited(out, "Slots", (rows) => [...rows, ["XX2"]]);
    expect((await cli("verify", grown)).out).toContain("XX2 was not in the run");
    const again = await allocated(grown);
    expect((await sheetsOf(again))["Slot list"].map((row) => [row[0], row[4]])).toEqual([
      ["Slot ID", "Category"],
      ["XX1", "Common"],
      ["XX2", "Common"],
      ["YY1", "Common"],
    ]);
    const both = await edited(grown, "Slot list", (rows) => void (rows[1][3] = "x"));
    expect(await refusal(both)).toMatch(/which-table.*both have been changed since/);
    expect((await outcome(both, "--sheet", "Slot list")).said).toContain("which has been edited");
    expect(await refusal(both, "--sheet", "Slots", "--out", both)).toMatch(/Slot list.*--overwrite/s);
  });

  test("one airline under several names is warned of, until they are grouped", async () => {
    const names = ["DL", "DAL", "Delta Air Lines, Inc.", "ＤＬ"];
    const path = fileOf(kind, [
      HEADER,
      ...ROWS.map(([id, carrier, time], at) => [id, carrier === "DL" ? names[at % 4] : carrier, time]),
    ]);
    expect((await outcome(path)).said).toContain("DL, ＤＬ, DAL and DELTA AIR LINES, INC. seem to be one airline");
    const group = ["--group", 'DL=DAL,ＤＬ,"Delta Air Lines, Inc."'];
    expect(await expectSame(await allocated(path, ...group), CLEAN)).not.toContain("one airline");
  });

  test("totals alone give the counts, and say that the rest needs times", async () => {
    const path = fileOf(kind, [
      ["Summer 2025"],
      [],
      ["Holder", "Total slots"],
      ...rowsOf("lga-holders-2025.csv").slice(1),
      ["Total", "1,141"],
      ["Source: FAA"],
    ]);
    expect(await cliJson("counts", path)).toEqual(await cliJson("counts", dataFile("lga-holders-2025.csv")));
    expect(await refusal(path)).toContain("The rest needs a list of slots with times");
  });

  test.each([
    [["A1", "DL", "2400"], 'C3: "2400" is past the end of the day'],
    [["A1", "DL", "700-759"], 'C3: "700-759" is not one half hour'],
    [["A1", "DL", "715-744"], "not one half hour"],
    [["A1", "DL", 7.15], 'C3: "7.15" is not a time'],
    [["A1", "DL", 7], "C3: 7 could be an hour"],
    [["A1", "DL", "soon"], 'C3: "soon" is not a time'],
    [["A1", "DL"], "C3: The time is blank"],
    [["A1"], "B3: The carrier is blank"],
    [[null, null, "07:00"], "A3: The id is blank"],
    [["a0", "DL", "07:00"], 'A3: The id "a0" is also in Slots!A2'],
    [[0.9, "9E", "07:00"], "A3: Excel has turned this id into the number 0.9"],
    [["A1", "#N/A", "07:00"], "B3: This cell shows the error #N/A"],
    [["A1", "DL", "07:00", -1], 'D3: "-1" is not a pick'],
    [["A1", "DL", "07:00", 1.5], 'D3: "1.5" is not a pick'],
  ])("the row %j is refused", async (row, message) => {
    expect(await refusal(fileOf(kind, [[...HEADER, "Pick"], ["A0", "DL", "06:00"], row]))).toContain(message);
  });

  test("all problems are listed at once", async () => {
    const err = await refusal(fileOf(kind, [HEADER, ...ROWS.map(([id, carrier], at) => [id, carrier, `x${at}`])]));
    expect(err.match(/Slots!C\d+/g)).toHaveLength(ROWS.length);
  });

  const lines = (text) =>
    text
      .split("|")
      .map((line) => line.split(",").map((cell) => (/^[1-9]\d*$/.test(cell) ? Number(cell) : cell || null)));

  test.each([
    ["Carrier,Slots,Operated|DL,511,500|AA,300,330", { DL: 511, AA: 300 }],
    ["Holder,Operator,Slots 2025|DL,DL,300|DL,9E,200|DL,Subtotal,500|All carriers,,500", { DL: 500 }],
    ["Holder,Note,Slots|DL,total includes 9E,511|AA,,327", { DL: 511, AA: 327 }],
    ["Time,DL,AA,Cap,Available|0700,2,1,38,35", { DL: 2, AA: 1 }],
    ["Flight,Carrier,Time|100,DL,0700|100,AA,0730||,Carrier,Flights|,DL,511", { DL: 1, AA: 1 }],
    ["Time,Carrier,Qty|0700,DL,2|0700,AA,1|0700,Total,3", { DL: 2, AA: 1 }],
    ["Carrier,Name,0700,0730|DL,Delta,1,2|Carrier,Name,1000,1030|DL,Delta,4,0|All,,5,2", { DL: 7 }],
  ])("the counts of %s", async (text, held) => {
    const { carriers } = await cliJson("counts", fileOf(kind, lines(text)));
    expect(Object.fromEntries(carriers.map((it) => [it.carrier, it.held]))).toEqual(held);
  });

  test.each([
    [
      "700-729,730-759|XX1,YY1|Page 1|800-829,830-859|XX3,YY3|900-929|XX4",
      [],
      "XX1 0700, YY1 0730, XX3 0800, YY3 0830, XX4 0900",
    ],
    ["Slot,Carrier,Time,Peak|1,DL,1000,PM|2,DL,1700,PM", [], "1 1000, 2 1700"],
    ["Slot,OP_CARRIER,DEP_TIME,CRS_DEP_TIME|1,DL,0745,0700", [], "1 0700"],
    [
      "Slot,Carrier,Time,Date|1,DL,0700,9/13/2013|2,DL,0800,09/13/2013|3,DL,0900,9/14/2013",
      ["--day", "09/13/2013"],
      "1 0700, 2 0800",
    ],
    [
      "Slot,Carrier,Time,Days|1,DL,0700,Mon|2,DL,0800,MTWTF|3,DL,0900,MWF|4,DL,0930,TuTh",
      ["--day", "Wed"],
      "2 0800, 3 0900",
    ],
    ["Slot,Operator,Time,,Code,Airline|1,DL,0700,,AA,American|2,AA,0730", [], "1 0700, 2 0730"],
    ["Slot hours,06:00,21:59||Slot,Carrier,Time|1001,DL,0700", [], "1001 0700"],
    ["Slot,Carrier,Time,M,T,W,T,F,S,S|A1,DL,0700,x,,x|A1,DL,0800,,x", ["--day", "Tue"], "A1 0800"],
    ["Slot,Carrier,Time,Days Operated|A1,DL,0700,1111100|A1,DL,0800,10|A1,DL,0900,1", ["--day", "Sun"], "A1 0900"],
    [
      "Slot,Carrier,Time,Date|A1,DL,0700,2001-01-01|A2,DL,0800,2002-02-02",
      ["--day-column", "none"],
      "A1 0700, A2 0800",
    ],
  ])("the slots of %s", async (text, flags, slots) => {
    const { figures } = await outcome(fileOf(kind, lines(text)), ...flags);
    expect(figures.slots.map(({ id, window }) => `${id} ${window}`).join(", ")).toBe(slots);
  });

  test.each([
    ["Slot,Carrier,Time|A1,DL,0700|,,,A2,DL,0800|A3,DL,0900", "though not beside it): row 3"],
    ["Slot,Carrier,Time|A1,DL,0700|A2,TBD,0800|A3,-,0800", '"TBD" is in row 3; "-" is in row 4'],
    ["Slot,Carrier,Time,Effective date|1,DL,0700,1/5/2025|2,DL,0700,3/2/2025", "whatever its period"],
    ["Carrier,Time,Total|DL,0700,150", "Each row counts as this many slots"],
    [`${CLEAN.join("|")}|S1,DL,511|Printed,FAA,10:42 AM`, /bare number.*511.*at the foot.*row 118/s],
    ["Slot,Carrier,Time|A1,DL,0700|A2,DL*,0800", "DL and DL* seem to be one airline"],
  ])("warning %#", async (text, warning) => expect((await outcome(fileOf(kind, lines(text)))).said).toMatch(warning));

  test("a slot that is all in one cell is refused, and a bad day hides no other problem", async () => {
    expect(await refusal(fileOf(kind, lines("Slot,Carrier,Time|A1,DL,0700|A2 DL 0800")))).toContain(
      "B3: The carrier is blank",
    );
    const path = fileOf(kind, lines("Slot,Carrier,Time,Day|A1,DL,0700,Mon|A2,DL,0700,Tue|A3,,0700,"));
    expect(await refusal(path, "--day", "Mon")).toMatch(/D4: The day is blank.*B4: The carrier is blank/s);
  });

  test("totals ask which count and which day, and are found again when rows are inserted", async () => {
    const path = fileOf(kind, lines("Holder,Day,Slots (summer),Slots (winter),Total|DL,Mon,250,261,511|DL,Tue,1,1,2"));
    expect((await cli("counts", path)).err).toMatch(/More than one column could be the number of slots.*Total \(E\)/);
    expect((await cli("counts", path, "--count-column", "E")).err).toContain("Monday and Tuesday");
    const out = await written("counts", path, "--count-column", "E", "--day", "Mon");
    const moved = await edited(out, "Slots", (rows) => [["Summer"], [], ...rows.map((row) => [null, ...row])]);
    expect((await cliJson("counts", moved)).carriers).toMatchObject([{ held: 511 }]);
    expect((await cli("verify", moved)).status).toBe(0);
  });

  test("a slot with Total in its name is a slot", async () => {
    const { figures } = await outcome(fileOf(kind, [HEADER, ["T1", "Total Air", 700], ["Total 2", "DL", "07:00"]]));
    expect(figures.slots).toHaveLength(2);
  });

  test("a header that was sorted in among the slots is refused", async () => {
    expect(await refusal(fileOf(kind, ROWS.toSpliced(50, 0, HEADER)))).toContain("the header is in row 51");
  });

  test("a list with no header is refused", async () =>
    expect(await refusal(fileOf(kind, ROWS))).toContain("looks like a slot, not a header"));

  test("two columns with an equal claim are asked about", async () => {
    expect(
      await refusal(
        fileOf(
          kind,
          withColumn("Window", () => "0700"),
        ),
      ),
    ).toMatch(/More than one column could be the time.*--time-column/s);
  });
});

describe("only in xlsx", () => {
  test("an Excel table with totals, hidden rows and a filter, on a later sheet", async () => {
    const slots = {
      name: "Summer '13",
      origin: "C4",
      rows: [...CLEAN, ["Count", null, 115]],
      table: { name: "T", ref: "C4:E120", totals: true },
      hiddenRows: [6, 7],
    };
    const path = scratch("a.xlsx", buildXlsx({ sheets: [{ name: "Notes", rows: [["Read me", "first"]] }, slots] }));
    expect(await expectSame(path, CLEAN)).toContain("hidden or filtered rows");
  });

  test("date-times in the 1904 system, for two days", async () => {
    const at = (day) => withTimes((h, m) => ({ value: day + (h * 60 + m) / 1440, format: "m/d/yyyy h:mm" }));
    const path = fileOf("xlsx", [...at(40068), ...at(40069).slice(1, 4)], {}, { date1904: true });
    await expectSame(path, CLEAN, "--day", "2013-09-13");
  });

  test("two lists are asked about, and the answer is remembered", async () => {
    const path = scratch(
      "a.xlsx",
      buildXlsx({
        sheets: [
          { name: "Old", rows: CLEAN.slice(0, 9) },
          { name: "New", rows: CLEAN },
        ],
      }),
    );
    expect(await refusal(path)).toMatch(/Old!A1 and New!A1.*--sheet/s);
    const out = await allocated(path, "--sheet", "new");
    await expectSame(out, CLEAN);
    const { Old, New } = await sheetsOf(await allocated(out, "--sheet", "Old"));
    expect([Old[0].length, New[0].length]).toEqual([6, 3]);
  });

  test.each([
    [{ value: 41276, format: "d-mmm" }, "turned this id into a date"],
    [{ value: 90, format: "0.00E+00" }, "turned this id into the number 90"],
    [{ value: null, formula: "=B2" }, "saved without its result"],
  ])("the id %j is refused", async (id, message) => {
    expect(await refusal(fileOf("xlsx", [HEADER, [id, "DL", "07:00"]]))).toMatch(new RegExp(`Slots!A2: .*${message}`));
  });

  test("a number shown as 0012 is the id 0012", async () => {
    expect(
      (await outcome(fileOf("xlsx", [HEADER, [{ value: 12, format: "0000" }, "DL", 700]]))).figures.slots[0].id,
    ).toBe("0012");
  });
});

describe("only in CSV", () => {
  const rows = [...withTimes((h, m) => `${pad(h)}${pad(half(m))}–${pad(h)}${half(m) + 29}`), ["É1", "Aéro", "0700"]];
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  test.each([
    ["semicolons and a BOM", `\uFEFF${csvOf(rows, ";")}`],
    ["tabs in UTF-16", utf16(csvOf(rows, "\t"))],
    ["big-endian UTF-16", utf16(csvOf(rows)).swap16()],
    ["Windows-1252", Buffer.from(csvOf(rows).replaceAll("–", "\x96"), "latin1")],
  ])("%s", async (_, content) => void (await expectSame(scratch("a.csv", content), rows)));

  test("an id that Excel saved as a date is doubted", async () => {
    expect((await outcome(fileOf("csv", [HEADER, ["2-Jan", "DL", 700]]))).said).toContain(
      "may have turned an id into a date",
    );
  });

  const refusalOfList = (slots, carriers) => {
    const list = Array.from({ length: slots }, (_, at) => [`S${at}`, `C${at % carriers}`, "07:00"]);
    return refusal(fileOf("csv", [HEADER, ...list]));
  };

  testAtFullSize("100,001 slots are past the limit", async () => {
    expect(await refusalOfList(100_001, 1)).toContain("has 100,001 slots, and the limit is");
  });

  test("2,001 carriers are past the limit", async () => {
    expect(await refusalOfList(2001, 2001)).toContain("has 2,001 carriers, and the limit is");
  });
});
