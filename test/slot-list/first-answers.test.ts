// A table gives the right slots with no question, or once the first answer to each question is taken.
import { readFileSync } from "node:fs";
import { groupBy, timeName } from "../../src/common";
import { openHost } from "../../src/use-cases/open-file";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { cliAsking, dataFile } from "../support/cli";
import { fileOf } from "../support/files";
import { answering, caseFile, refusalOf, table } from "../support/reading";

const openedFile = async (path) => openWorkbook(await openHost(readFileSync(path), path));

/** Such as `QX 07 08, QY 10`. */
function hoursByCarrier({ slots }) {
  return [...groupBy(slots, ({ carrier }) => carrier)]
    .map(([carrier, own]) => [carrier, ...own.map(({ time }) => timeName(time).slice(0, 2)).sort()].join(" "))
    .sort()
    .join(", ");
}

test.each([
  ["departure-side-unknown.csv", [], "QX 08 14 15, QY 09 10 17"],
  ["route-times-unknown.csv", [], "QX 07 12, QY 15 16"],
  ["two-header-rows.xlsx", [], "QX 07 08 09 10, QY 11 12 13 14"],
  ["through-flight.csv", ["repeated-flights"], "QX 07 14, QY 09 17"],
  ["trains-and-buses.csv", ["not-flights"], /^QX \d\d \d\d, QY \d\d \d\d$/],
  ["ordinary-statuses.csv", [], /^QX( \d\d){3}, QY( \d\d){3}$/],
  ["harmless-flag.csv", [], /^QX( \d\d){3}, QY( \d\d){3}$/],
  ["two-doubts-one-code.csv", ["status-unknown"], "QX 07 09, QY 10 11 13"],
  ["needless-id-question.csv", [], /^(\D+\d\d){3}$/],
  ["offset-after-space.csv", [], "QX 07 08, QY 10"],
  ["numbered-columns.csv", [], "QX 07 08 09 10, QY 11 12 13 14"],
  ["numbers-read-as-weekdays.csv", [], /^QX( \d\d){3}, QY( \d\d){3}$/],
])("%s", async (name, questions, hours) => {
  const { reading, codes } = answering(await openedFile(caseFile(name)));
  expect(codes).toEqual(questions);
  expect(hoursByCarrier(reading)).toMatch(typeof hours === "string" ? new RegExp(`^${hours}$`) : hours);
});

test("a column of fees does not switch off the question about Active", async () => {
  const { reading, asked } = answering(await openedFile(caseFile("active-beside-late-fee.csv")));
  expect(asked.map(({ choice }) => choice.label)).toEqual(["Count only rows where Active is 1"]);
  expect(reading.slots.filter(({ carrier }) => carrier === "AA")).toHaveLength(30);
});

test("a flight under another spelling of its airline is a repeat", async () => {
  const opened = await openedFile(caseFile("repeat-under-other-spelling.csv"));
  const { reading, codes } = answering(opened, { settings: { groups: "DL=Delta", hours: "0000-2359" } });
  expect([codes, hoursByCarrier(reading)]).toEqual([["repeated-flights"], "AA 09 23, DL 07 08"]);
});

test("the same flight and route at two times is asked about", async () => {
  const rows = table("Airline,Flight,Destination,Time|QX,1,ORD,7:00|QX,1,ORD,9:00|QX,2,BOS,8:00|QY,3,BOS,8:00");
  expect(answering(await openedFile(fileOf("csv", rows))).codes).toEqual(["repeated-flights"]);
});

test("yesterday's flight that lands after midnight is no repeat of today's", async () => {
  const rows = table(`Date,Airline,Flight,Origin,Destination,Departure time,Arrival time
    |2008-04-16,QX,1,ORD,LGA,22:00,0:10|2008-04-17,QX,1,ORD,LGA,21:00,23:10|2008-04-17,QX,2,LGA,BOS,8:00,9:00`);
  const choices = { answers: { day: "2008-04-17" }, settings: { hours: "0000-2359" } };
  const { reading, codes } = answering(await openedFile(fileOf("csv", rows)), choices);
  expect([codes, hoursByCarrier(reading)]).toEqual([[], "QX 00 08 23"]);
});

test("Schiphol's layout is known by its headers", async () => {
  const rows = table(`flightName,mainFlight,prefixIATA,prefixICAO,airlineCode,scheduleDate,scheduleTime,flightDirection
    |QX101,QX101,QX,QXE,164,2024-05-01,07:05:00,D|QX102,QX102,QX,QXE,164,2024-05-01,09:10:00,A
    |QY7,QY7,QY,BCS,31,2024-05-01,11:00:00,D|QY8,QY8,QY,BCS,31,2024-05-01,12:00:00,A`);
  const { reading, codes } = answering(await openedFile(fileOf("csv", rows)));
  expect([codes, hoursByCarrier(reading)]).toEqual([[], "QX 07 09, QY 11 12"]);
});

test("a day of BTS's export raises only the questions of its day and its hours", async () => {
  const opened = await openedFile(dataFile("bts-lga-2008-04.csv"));
  expect(answering(opened).codes).toEqual(["which-day", "outside-hours"]);
});

test("a column of numbers is never offered as the carrier", async () => {
  const refusal = await refusalOf(fileOf("csv", table("Who,Time,Passengers|Blue,7:00,106|Red,8:00,147")));
  expect(refusal.match(/--carrier-column (?!HEADER)\w+/g)).toEqual(["--carrier-column Who"]);
});

test("a column of many airports is first taken for the other end of each flight", async () => {
  const flights = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter, index) => [
    "QX",
    `${7 + (index % 12)}:00`,
    `QQ${letter}`,
  ]);
  const { reading, codes } = answering(
    await openedFile(fileOf("csv", [["Airline", "Time", "iata"], ["QX", "9:30", "JFK"], ...flights])),
  );
  expect([codes, reading.slots.length]).toEqual([["column-unused"], 27]);
});

test("flight numbers under an unknown header still show a repeat", async () => {
  const rows = table("Airline,Time,fnr|QX,7:00,QX 1|QX,7:00,QX 2|QY,9:00,QY 3|QX,7:00,QX 1");
  const { reading, codes } = answering(await openedFile(fileOf("csv", rows)), { answers: { columns: { id: "none" } } });
  expect([codes, hoursByCarrier(reading)]).toEqual([["repeated-flights"], "QX 07 07, QY 09"]);
});

test("no answer offers to count only the rows that are withdrawn or vacant", async () => {
  const rows = table("Carrier,Time,Status|QX,7:00,Amber|QX,8:00,Withdrawn|QY,9:00,Vacant|QY,10:00,Active");
  const [{ question }] = answering(await openedFile(fileOf("csv", rows))).asked;
  const offered = question.choices.flatMap(({ answers }) => answers.only?.map(({ value }) => value) ?? []);
  expect(offered.sort()).toEqual(["Active", "Amber"]);
});

test("a header that is one field short is refused with that cause", async () => {
  expect(await refusalOf(caseFile("header-one-short.csv"))).toContain("Every row has one more field than the header");
});

test("five mistakes are named at once, though the id column is in question", async () => {
  expect((await refusalOf(caseFile("five-with-ref-header.xlsx"))).match(/^Error: \w+![A-Z]+\d+/gm)).toHaveLength(5);
});

test("--leave-out footer leaves a footer out", async () => {
  const rows = table("Carrier,Time|QX,7:00|QX,8:00|QY,9:00|QY,10:00||J. Smith,12:30");
  const { out, err } = await cliAsking("counts", fileOf("csv", rows), "--leave-out", "footer", "--json");
  expect(JSON.parse(out || err).carriers.map(({ carrier }) => carrier)).toEqual(["QX", "QY"]);
});
