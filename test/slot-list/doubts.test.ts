// A doubt that could change who holds how many slots, or when, is a question.
import { readFileSync } from "node:fs";
import { fromTo, sum } from "../../src/common";
import { cli, cliAsking, cliJson, dataFile, scratch } from "../support/cli";
import { allocated, edited, fileOf, sheetsOf, withCell, written } from "../support/files";
import { caseFile, refusalOf, table, warningsOf } from "../support/reading";
import { parts, patch } from "../support/xlsx";

const counts = (path, ...flags) => cliAsking("counts", path, "--base", "0", "--json", ...flags);
const heldBy = async (path, ...flags) => {
  const { status, out, err } = await counts(path, ...flags);
  if (status !== 0) throw new Error(err);
  return Object.fromEntries(JSON.parse(out).carriers.map(({ carrier, held }) => [carrier, held]));
};
const codesAsked = async (path, ...flags) =>
  [...(await counts(path, ...flags)).err.matchAll(/^Question \((.+?)\)/gm)].map(([, code]) => code);
const csv = (text) => fileOf("csv", table(text));

/** Each answer that a question prints: its flags, as a shell would split them, and the number of slots that it promises. */
function answersIn(err) {
  return [...err.matchAll(/^ {2}(--.+?) {4}.*\((\d+) slots?\)$/gm)].map(([, flags, slots]) => ({
    flags: flags.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", "")),
    slots: Number(slots),
  }));
}

test.each([
  ["period-other-header.csv --time-column time --day 2027-08-11 --make-ids", "column-unused", { QA: 3, RB: 3, SC: 4 }],
  ["code-shares.csv --make-ids", "code-shares", { QA: 7, RB: 3 }],
  ["pasted-twice.csv", "repeated-flights", { QA: 6, RB: 3 }],
  ["empty-origin.csv", "turnarounds", { QA: 6, RB: 3 }],
  ["one-airline-three-names.csv", "carrier-aliases", { DL: 8, AA: 2 }],
  ["flight-as-carrier.csv --carrier-column Flight_Number", "flight-as-carrier", { QA: 9, "7R": 5 }],
  ["notes-say-withdrawn.csv", "column-unused", { QA: 4, RB: 4 }],
  ["struck-through.xlsx", "struck-through", undefined],
  ["pool-names.csv", "carrier-placeholder", undefined],
  ["active.csv", "column-unused", undefined],
  ["quantity.csv", "column-unused", undefined],
  ["footer-printed.csv", "footer", undefined],
  ["actual-only.csv", "actual-times", undefined],
  ["utc-only.csv", "utc", undefined],
  ["iso-z.csv", "utc", undefined],
  ["../lga-2008-04-17.csv", "outside-hours", undefined],
])("%s asks about %s, and each answer gives the slots that it promises", async (line, code, likeliest) => {
  const [name, ...flags] = line.split(" ");
  const asked = await counts(caseFile(name), ...flags);
  expect([asked.status, asked.out, await codesAsked(caseFile(name), ...flags)]).toEqual([2, "", [code]]);
  const answers = answersIn(asked.err);
  expect(answers.map((it) => it.flags.join(" "))).toContain(`--accept ${code}`);
  for (const answer of answers)
    expect(sum(Object.values(await heldBy(caseFile(name), ...flags, ...answer.flags)))).toBe(answer.slots);
  if (likeliest) expect(await heldBy(caseFile(name), ...flags, ...answers[0].flags)).toEqual(likeliest);
  expect((await counts(caseFile(name), ...flags, "--accept", code)).err).toContain(`Warning (${code})`);
});

const FLIGHTS = "Carrier,Flight,Origin,Dest,Dep Time,Arr Time";

test.each([
  [
    "a schedule pasted twice, with no flight numbers",
    "Carrier,Origin,Dest,Dep Time|QA,LGA,ORD,7:00|RB,LGA,ATL,8:00|QA,LGA,ORD,7:00",
    "repeated-flights",
  ],
  [
    "one flight in two spellings",
    `${FLIGHTS}|QA,QA12,LGA,ORD,7:00,9:00|RB,5,LGA,ATL,8:00,9:50|QA,0012,LGA,ORD,7:00,9:00`,
    "repeated-flights",
  ],
  [
    "code shares with one route and both times",
    `${FLIGHTS}|QA,12,LGA,ORD,7:00,9:00|RB,7012,LGA,ORD,7:00,9:00|RB,5,LGA,ATL,8:00,9:50`,
    "code-shares",
  ],
  ["code shares with one aircraft", "Carrier,Time,Tail|QA,7:00,N1|RB,7:00,N1|RB,8:00,N2", "code-shares"],
  [
    "code shares with one time, under a carrier that never flies alone",
    "Carrier,Flight,Origin,Dest,Dep Time|QA,12,LGA,ORD,7:00|RB,7012,LGA,ORD,7:00|QA,5,LGA,ATL,8:00",
    "code-shares",
  ],
  [
    "a flight at two times",
    `Carrier,Flight,Origin,Dest,Dep Time${fromTo(1, 20)
      .map((it) => `|QA,${it},LGA,ORD,7:${10 + it}`)
      .join("")}|QA,3,LGA,ORD,9:00`,
    "repeated-flights",
  ],
  ["one flight number among the carriers", "Carrier,Time|UA,7:00|UA 455,8:00|DL,9:00", "carrier-aliases"],
  ["a later time under a header that we do not know", "Carrier,Time,Return|QA,7:00,7:50|QA,8:00,8:45", "column-unused"],
  ["rows under a heading", "Slot ID,Carrier,Time|S1,QA,7:00|S2,QA,8:00|Withdrawn slots|S3,QA,9:00", "row-doubted"],

  ["a name with its code", "Carrier,Time|DL,7:00|Delta (DL),8:00|DL,9:00", "carrier-aliases"],
  ["flags under a header that we do not know", "Carrier,Time,Gilt|QA,7:00,1|QA,8:00,0|QA,9:00,1", "column-unused"],
  ["numbers of slots under such a header", "Carrier,Time,N|QA,7:00,1|QA,8:00,3|QA,9:00,1", "column-unused"],
  ["a status that we do not know", "Carrier,Time,Status|QA,7:00,Active|QA,8:00,Cancelled", "status-unknown"],
  ["a carrier that may be a total", "Carrier,Time|QA,7:00|Total Linhas,8:00|QA,9:00", "footer"],
  ["a last row of totals", "Carrier,Slots|QA,30|RB,20|LGA,50", "total-doubted"],
  [
    "a word on a few rows, in any language",
    `Carrier,Time,Zustand${"|QA,7:00,gut".repeat(9)}|QA,8:00,weg`,
    "column-unused",
  ],
  ["one word of status among others", "Carrier,Time,Phase|QA,7:00,Final|QA,8:00,Proposed", "column-unused"],
  ["seasons", "Carrier,Time,Book|QA,7:00,Summer 2026|QA,8:00,Winter 2026", "column-unused"],
  ["a note on days", "Carrier,Time,Notes|QA,7:00|QA,8:00,Saturdays only", "column-unused"],
  ["LaGuardia among other places", "Carrier,Time,Where|QA,7:00,LaGuardia|QA,8:00,Logan", "column-unused"],
  ["a name that starts with another", "Carrier,Time|Quay,7:00|Quay AG,8:00|Quay,9:00", "carrier-aliases"],
  ["a code with its name", "Carrier,Time|DL,7:00|DL - Delta,8:00|DL,9:00", "carrier-aliases"],
  ["a mistyped name", "Carrier,Time|AA,7:00|Amercian,8:00|AA,9:00", "carrier-aliases"],
  ["a placeholder with a number", "Carrier,Time|QA,7:00|T.B.D. 2,8:00|QA,9:00", "carrier-placeholder"],
  ["bare flight numbers", "Carrier,Time|1001,7:00|1002,8:00|1003,9:00", "flight-as-carrier"],
  ["a title that says UTC", "All times UTC|Carrier,Time|QA,7:00|QA,8:00", "utc"],
  ["a column that says actual", "Carrier,Time,Basis|QA,7:00,Actual|QA,8:00,Actual", "actual-times"],
  ["a crowded hour", `Carrier,Time${"|QA,7:00".repeat(151)}`, "several-days"],
])("%s is asked about", async (_, text, code) => {
  expect(await codesAsked(csv(text), "--make-ids")).toEqual([code]);
});

test("a strike inside a cell's text is seen", async () => {
  const plain = readFileSync(fileOf("xlsx", table("Slot ID,Carrier,Time|S1,QA,7:00|S2,RB,8:00")));
  const part = Object.entries(parts(plain)).find(([, xml]) => />S2</.test(xml))![0];
  const struck = patch(plain, part, /<t(?: [^>]*)?>S2<\/t>/, "<r><rPr><strike/></rPr><t>S2</t></r>");
  expect(await codesAsked(scratch("list.xlsx", struck))).toEqual(["struck-through"]);
});

test("a last row with Total as its id is asked about", async () => {
  expect(await codesAsked(csv("Slot ID,Carrier,Time|S1,QA,7:00|S2,QA,8:00|Total,QA,12:00"))).toEqual(["row-doubted"]);
});

test.each([
  [
    "rivals that leave for one city at one minute",
    "Carrier,Flight,Origin,Dest,Dep Time|QA,12,LGA,ORD,7:00|RB,7012,LGA,ORD,7:00|RB,7013,LGA,ATL,8:00",
    { QA: 1, RB: 2 },
  ],
  ["the time that was asked for", "Carrier,Time,Requested|QA,7:00,7:30|QA,8:00,8:30", { QA: 2 }],
  ["turnarounds headed In and Out", "Carrier,In,Out|QA,7:00,7:50|RB,8:00,8:45", { QA: 2, RB: 2 }],
])("%s raise no question", async (_, text, held) => {
  expect(await heldBy(csv(text), "--make-ids")).toEqual(held);
});

test.each([
  "cases/status-comes-first.csv",
  "cases/red-eyes-first.csv --airport LGA",
  "cases/utf8-with-notes.csv",
  "cases/spare-rows.csv --unused Spare",
  "cases/turnaround.csv",
  "bts-lga-2008-04.csv --day 2008-04-17 --hours 0600-2159",
  "lga-synthetic.csv --accept utc",
  "lga-holders-2025.csv",
])("%s gets no question and no warning", async (line) => {
  const [name, ...flags] = line.split(" ");
  expect(await counts(dataFile(name), ...flags)).toMatchObject({
    status: 0,
    err: expect.not.stringContaining("Warning"),
  });
});

test("ordinary columns, and one carrier at one time twice, get no question", async () => {
  const rows =
    "Carrier,Time,Aircraft,Terminal,Gate,Notes|QA,7:00,B738,1,12,shuttle|QA,7:00,A320,1,14,new in May|RB,8:00,E175,2,1,see Pat";
  expect(await heldBy(csv(rows))).toEqual({ QA: 2, RB: 1 });
  expect(await codesAsked(csv(`Carrier,Time${"|QA,7:00".repeat(150)}`), "--cap", "8")).toEqual([]);
});

test.each([
  "Local time (UTC-5)|Carrier,Time|QA,7:00|QA,8:00",
  "Made at 14:32 UTC|Carrier,Time|QA,7:00|QA,8:00",
  "Carrier,Time,State,Hub,Pier|QA,7:00,IL,ORD,1|QA,8:00,GA,ATL,1|QA,9:00,GA,ATL,2",
  `Carrier,Time,Concourse,Info${"|QA,7:00,B".repeat(9)}|QA,8:00,C,call Pat`,
  "Carrier,Time|American,7:00|American Eagle,8:00|Air France,9:00|Air India,9:00|Carrier A,9:00|Carrier B,9:00",
  `${FLIGHTS}|QA,1,LGA.,ORD,7:00,9:00|QA,2,ＬＧＡ,ATL,8:00,9:50|QA,3,BOS,LGA,8:00,9:50`,
])("%s gets no question", async (text) => {
  expect(await counts(csv(text))).toMatchObject({ status: 0 });
});

test("a few rows that are not at the airport of all the others are named", async () => {
  const text = `${FLIGHTS}${"|QA,1,LGA,ORD,7:00,9:00|QA,2,ATL,LGA,7:00,9:00".repeat(6)}|QA,3,LAG,BOS,8:00,9:50`;
  expect((await counts(csv(text))).err).toContain("LGA is in all but row 14.");
});

test("all that can be asked come at once", async () => {
  const doubtful = csv("Carrier,Time (UTC),Active|DL,23:00,Y|Delta,8:00,N|TBD,9:00,Y|DL,9:00,Y");
  expect(await codesAsked(doubtful)).toEqual([
    "outside-hours",
    "carrier-aliases",
    "carrier-placeholder",
    "utc",
    "column-unused",
  ]);
  const month = csv(`Date,${FLIGHTS}|2008-04-16,QA,1,LGA,ORD,7:00,9:00|2008-04-17,QA,2,JFK,ATL,8:00,9:50`);
  expect(await codesAsked(month)).toEqual(["which-airport", "which-day"]);
});

test("an answer is remembered and recorded, outlives a sort, and is asked again only on new evidence", async () => {
  const out = scratch("out.xlsx");
  await cliAsking(
    "allocate",
    caseFile("notes-say-withdrawn.csv"),
    "--leave-out",
    "column-unused",
    "--base",
    "0",
    "--out",
    out,
  );
  const sorted = await edited(out, "notes-say-withdrawn", ([header, ...rows]) => [header, ...rows.reverse()]);
  expect([await heldBy(sorted), (await cli("verify", sorted)).status]).toEqual([{ QA: 4, RB: 4 }, 0]);
  expect(JSON.stringify((await sheetsOf(out)).Run)).toContain("left out (by your answer on");

  const more = await withCell(out, "notes-say-withdrawn", "D2", "cancelled");
  expect((await counts(more)).err).toMatch(/Row 2 says "cancelled"\.$/m);
  expect((await cli("verify", more)).status).toBe(1);
  expect((await cliAsking("statements", more, "--out-dir", scratch("statements"))).err).toContain('"cancelled"');
});

test("a shared file gives the kind of a doubt, and nothing of the user's columns", async () => {
  const result = await allocated(csv("Carrier,Time,Secret plan|QA,7:00,go|QA,8:00,withdrawn|QA,9:00,go"));
  const copy = await written("clean-copy", result);
  expect(JSON.stringify(await sheetsOf(result))).toContain("Secret plan");
  expect(JSON.stringify(parts(readFileSync(copy)))).not.toContain("Secret");
  expect(JSON.stringify((await sheetsOf(copy)).Run)).toContain("a column that may say which rows count");
});

test("a weekly list says which days it stands for, hidden rows are counted, and a later list is named", async () => {
  expect(await warningsOf(csv("Carrier,Time,Days|QA,7:00,12345..|QA,8:00,1.3.5.7"))).toContain(
    "Every row runs on Monday, Wednesday and Friday",
  );
  const hidden = fileOf("xlsx", table("Carrier,Time|QA,7:00|QA,8:00|QA,9:00"), { hiddenRows: [2, 3] });
  expect(await warningsOf(hidden)).toContain("has 2 hidden or filtered rows");
  expect(await warningsOf(caseFile("second-list-unnamed.xlsx"))).toContain("Not read: the table at Mine!A1");
  expect(await refusalOf(caseFile("arrivals-without-times.csv"), "--airport", "LGA")).toContain(
    "LGA's rows are arrivals, and only departure times are given",
  );
});

test("an hour is counted by its held slots", async () => {
  const { err } = await counts(dataFile("lga-synthetic.csv"));
  const over = (await cliJson("allocate", dataFile("lga-synthetic.csv"))).outlook[0].hours.length;
  expect([over, err.match(/\(over\)/g).length, /12h \d+ \(over/.test(err)]).toEqual([16, 4, false]);
});
