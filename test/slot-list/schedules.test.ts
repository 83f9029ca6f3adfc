// Flight schedules as they are exported. All are synthetic but the one from BTS.
import { cli, cliJson, dataFile } from "../support/cli";
import { allocated, fileOf, hostOf, sheetsOf } from "../support/files";
import { minutesOf, rowsOf } from "../support/lists";
import { testAtFullSize } from "../support/quick";
import { caseFile, readSlots, refusalOf, slotsIn, table, warningsOf } from "../support/reading";

const BTS = dataFile("bts-lga-2008-04.csv");

describe("BTS's export", () => {
  test("gives the day's 738 operations, each at its own end's time", async () => {
    const { slots } = await cliJson("allocate", BTS, "--day", "2008-04-17", "--seed", "s");
    const tidy = await cliJson("allocate", dataFile("lga-2008-04-17.csv"), "--seed", "s");
    const windows = (list) => list.map(({ carrier, window }) => `${carrier} ${window}`).sort();
    expect(windows(slots)).toEqual(windows(tidy.slots));
    const reading = readSlots(await (await hostOf(BTS)).read(), { answers: { day: "2008-04-17" }, groups: {} });
    const read = reading.slots.map(
      ({ carrier, time, direction }) => `${carrier} ${time} ${direction[0].toUpperCase()}`,
    );
    const [, ...rows] = rowsOf("lga-2008-04-17.csv");
    expect(read.sort()).toEqual(
      rows.map(([, carrier, time, direction]) => `${carrier} ${minutesOf(time)} ${direction}`).sort(),
    );
  });

  test("asks which Thursday, and takes a departure time column for departures alone", async () => {
    expect(await refusalOf(BTS, "--day", "Thursday")).toContain("Choose among 2008-04-10 and 2008-04-17.");
    expect(await slotsIn(BTS, "--day", "17APR08", "--time-column", "CRSDepTime")).toBe(
      await slotsIn(BTS, "--day", "4/17/2008"),
    );
  });
});

test.each([
  ["route-both-ways.csv", ["--airport", "lga"], "QA 0700, QA 1200"],
  ["route-both-ways.csv", ["--airport", "ORD"], "QA 0830, QA 0900"],
  ["sta-or-std.csv", [], "QA 0700, QA 0800"],
  ["turnaround.csv", [], "QA 0700, QA 0800, QA 0900, QA 1000"],
  ["counts-by-direction.csv", [], [...Array(5).fill("DL 0700"), ...Array(5).fill("DL 0800")].join(", ")],
  ["local-and-utc.csv", ["--day", "2025-09-01"], "QA 0700"],
  ["flights-a-week.csv", ["--airport", "LGA", "--day", "Friday"], "QA 0700, QA 0900"],
  ["periods.csv", ["--day", "2008-04-17"], "QA 0700"],
  ["dates-as-text.csv", ["--day", "2019-07-25"], "QA 0700"],
  ["two-airports.csv", ["--airport", "JFK"], "DL 0800"],
])("%s with %j", async (name, flags, slots) => expect(await slotsIn(caseFile(name), ...flags)).toBe(slots));

test.each([
  ["route-both-ways.csv", /both LGA and ORD.*--airport/s],
  ["two-airports.csv", /LGA and JFK.*--airport/s],
  ["local-and-utc.csv", /2025-09-01 and 2025-09-02.*--day/s],
  ["days-of-op.csv", /Monday.*Saturday.*--day/s],
  ["periods.csv", /2008-04-01 and 2008-04-16.*--day/s],
])("%s gets a question", async (name, question) => expect(await refusalOf(caseFile(name))).toMatch(question));

// Each of these has a departure from LGA at 07:00 and an arrival there at 12:05 on Thursday 17 April 2008, among others.
const EXPORTS = {
  Cirium: `Schedule Weekly Summary Report|||
    |Mkt Al,Op Al,Orig,Dest,Flight,Dep Time,Arr Time,Arr Flag,Eff Date,Disc Date,Op Days,Ops/Week
    |QA,QA,LGA,ORD,11,0700,0830,0,2008-04-01,2008-04-30,12.45..,4|QA,QA,LGA,ORD,11,0600,0730,0,2008-05-01,2008-05-31,1234567,7
    |QA,QA,BOS,LGA,12,1100,1205,0,2008-04-17,2008-04-17,...4...,1|QA,QA,SFO,LGA,14,2200,0610,1,2008-04-01,2008-04-30,...4...,1
    ||Notes:|Source: Cirium,all rights reserved|Airline,QA|Nonstop,,,,,Yes|Travel period: April 2008`,
  OAG: `Carrier Code,Flight No,Dep Airport Code,Arr Airport Code,Local Dep Time,Local Arr Time,Local Arr Day,Local Days Of Op,Effective From,Effective To,Frequency
    |QA,11,LGA,ORD,0700,0830,,   4   ,30/03/2008,25/10/2008,30|QA,12,HNL,LGA,1400,1205,+1,  3    ,30/03/2008,16/04/2008,3
    |QA,13,LGA,BOS,0900,1000,,     67,30/03/2008,25/10/2008,60`,
  "an airline's own": `Date-LT,Week-Day-LT,Type,Flight-Carrier,Std-UTC,Std-LT,Route,Sta-UTC,Sta-LT
    |17APR08,4,J,QA,11:00,07:00,LGA / YYZ,12:30,08:30|17APR08,4,J,QA,08:00,09:00,LGW / LGA,16:05,12:05|18APR08,5,J,QA,11:00,07:00,LGA / YYZ,12:30,08:30`,
  "later BTS": `FlightDate,Reporting_Airline,Tail_Number,Origin,OriginCityName,Dest,CRSDepTime,DepTime,DepDelay,CRSArrTime,ArrTime,Flights
    |2008-04-17,QA,N1,LGA,New York,ORD,700,745,45,830,NA,1.00|2008-04-17,QA,N2,BOS,Boston,LGA,1100,1130,30,1205,1240,1.00|2008-04-17,QA,N3,LAX,Los Angeles,LGA,1600,1600,0,2400,5,1.00
    |2008-04-15,QA,N1,LGA,New York,ORD,700,700,0,830,830,1.00`,
  "lower case, with a split date": `year,month,day,dep_time,sched_dep_time,arr_time,sched_arr_time,carrier,flight,origin,dest
    |2008,4,17,745,700,900,830,QA,1,LGA,ORD|2008,4,17,1,1100,2,1205,QA,2,BOS,LGA|2008,4,7,745,700,900,830,QA,1,LGA,ORD`,
  "squashed headers": `fl_date,uniquecarrier,origin,dest,crsdeptime,deptime,crsarrtime,arrtime
    |20080417,QA,KLGA,KORD,700,745,830,900|20080417,QA,KBOS,KLGA,1100,1130,1205,1300|20080418,QA,KLGA,KORD,800,745,930,900`,
  "From and To for both airports and dates": `Airline,From,To,Departs,Arrives,Valid from,Valid until,Days
    |QA,LGA,ORD,7:00 AM,8:30 AM,1 Apr 2008,open,Mon-Fri|QA,HNL,LGA,2:00 PM,12:05 PM+1,1 Apr 2008,30 Apr 2008,Wed|QA,LGA,BOS,9:00 AM,10:00 AM,1 May 2008,open,Daily`,
  "a period and days under unknown headers": `Airline,Sector,Dep,Arr,Ab,Bis,Verkehrstage
    |QA,LGAORD,0700,0830,01APR08,30APR08,12345..|QA,BOSLGA,1100,1205,01APR08,30APR08,1234567|QA,LGABOS,0900,1000,01APR08,30APR08,.....67|QA,LGABOS,0930,1030,01MAY08,30MAY08,1234567`,
  "dates with the times": `Airline,Origin,Destination,Departure Time (Actual),Departure Time (Scheduled),Scheduled Arrival
    |QA,LGA,ORD,2008-04-17 07:45,2008-04-17 07:00,2008-04-17 08:30|QA,HNL,LGA,,2008-04-16 14:00,2008-04-17 12:05|QA,SFO,LGA,,2008-04-17 22:00,2008-04-18 06:00`,
  "a date for each end": `Carrier,Dep Date,Dep Stn,STD,Arr Date,Arr Stn,STA
    |QA,Thu 17 Apr 2008,LGA,0700,17 Apr 2008,ORD,0830|QA,16 Apr 2008,HNL,1400,17 Apr 2008,LGA,1205|QA,17 Apr 2008,SFO,2200,18 Apr 2008,LGA,0600`,
  "a period in one cell, and a route under unknown headers": `Al,Source,Target,Dptr,Arvl,Period,Runs
    |QA,LGA,ORD,0700,0830,01APR08-30APR08,12345|QA,BOS,LGA,1100,1205,2008-04-01 - 2008-04-30,4|QA,BOS,LGA,1130,1235,01MAY08-30MAY08,12345|QA,LGA,BOS,1300,1400,01APR08-30APR08,67`,
  "a duration headed as a time": `AIRLINE,ORIGIN_AIRPORT,DESTINATION_AIRPORT,SCHEDULED_DEPARTURE,SCHEDULED_TIME,SCHEDULED_ARRIVAL,YEAR,MONTH,DAY
    |QA,LGA,ORD,0700,150,0830,2008,4,17|QA,BOS,LGA,1100,105,1205,2008,4,17`,
  "an operating carrier only where it differs": `Marketing Carrier,Operating Carrier,Departure Airport,Arrival Airport,Departure Time,Arrival Time,Arrival Day Offset,Operating Date
    |QA,,LGA,ORD,07:00,08:30,0,17-Apr-2008|QA,QX,HNL,LGA,11:00,12:05,1,16-Apr-2008`,
  "a column for each weekday": `Airline,Route,STD,STA,Mon,Tue,Wed,Thu,Fri,Sat,Sun
    |QA,LGA-ORD,0700,0830,1,1,1,1,1,0,0|QA,BOS-LGA,1100,1205,0,0,0,1,0,0,0|QA,LGA-BOS,0900,1000,0,0,0,0,0,1,1`,
  "directions with no route": `Date,Airline,Direction,Scheduled Departure Time,Scheduled Arrival Time
    |4/17/2008,QA,Outbound,07:00,08:30|4/17/2008,QA,Inbound,11:00,12:05|4/17/2008,QA,Inbound,22:00,06:00`,
  "whichever time is filled": `Date,Airline,STA,STD|17.04.2008,QA,-,07:00|17.04.2008,QA,12:05,|18.04.2008,QA,13:00,14:00`,
  "turnarounds with both far ends": `Day,Airline,Arr Flight,From,STA,Dep Flight,To,STD|Thu,QA,11,ORD,,12,BOS,0700|Thu,QA,13,MIA,1205,,BOS,|Fri,QA,15,ORD,0900,16,ORD,1000`,
};

describe.each(["csv", "xlsx"])("as %s", (kind) => {
  const file = (text) => fileOf(kind, table(text));

  test.each(Object.entries(EXPORTS))("%s", async (_, text) => {
    expect(await slotsIn(file(text), "--day", "2008-04-17")).toBe("QA 0700, QA 1200");
    expect(await warningsOf(file(text), "--day", "April 17, 2008")).not.toMatch(/column-unused|row-doubted/);
    expect(await refusalOf(file(text))).toMatch(/not all for the same day|^$/);
  });

  test.each([
    ["a landing an hour before the take-off, further west", "2008-04-17,DTW,LGA,0800,0700", "QA 0700"],
    ["a landing three hours before it", "2008-04-17,DTW,LGA,1000,0700", "QA 0700"],
    ["a landing more than three hours before it", "2008-04-16,DTW,LGA,1001,0700", "QA 0700"],
    ["a landing at 2400", "2008-04-16,DTW,LGA,2200,2400", "QA 0000"],
    ["a take-off at 2400", "2008-04-16,LGA,DTW,2400,0130", "QA 0000"],
  ])("%s", async (_, row, slots) => {
    const path = file(`Carrier,Date,Origin,Dest,STD,STA|QA,${row}|QB,2008-04-15,LGA,BOS,0900,1000`);
    expect(await slotsIn(path, "--day", "2008-04-17")).toBe(slots);
  });

  test("airports are offered commonest first, and rows for others are named", async () => {
    const path = file(
      "Carrier,Origin,Dest,STD,STA|QA,JFK,ORD,0600,0700|QA,LGA,BOS,0700,0800|QA,MIA,LGA,0600,0900|QA,LGA,ORD,1000,1100",
    );
    expect(await refusalOf(path)).toContain("Choose among LGA, ORD, JFK, MIA and BOS.");
    expect(await warningsOf(path, "--airport", "LGA")).toContain("(not at LGA): row 2");
    expect(await refusalOf(path, "--airport", "DCA")).toContain('No row is for the airport "DCA"');
  });

  test("one time column needs no airport, and rows that share a day need no day", async () => {
    expect(await slotsIn(file("Slot,Carrier,Time,Origin,Dest|A,QA,0700,LGA,ORD|B,QA,0900,ORD,LGA"))).toBe(
      "QA 0700, QA 0900",
    );
    expect(await slotsIn(file("Slot,Carrier,Time,Days|A,QA,0700,12345|B,QA,0900,Daily"))).toBe("QA 0700, QA 0900");
  });

  test("arrivals whose time no column has are left out, and named", async () => {
    const path = file("Carrier,Origin,Dest,Dep Time|QA,LGA,ORD,0700|QA,BOS,LGA,0900");
    expect(await slotsIn(path)).toBe("QA 0700");
    expect(await warningsOf(path)).toContain("(an arrival at LGA, for which no column has the time): row 3");
  });

  test("of a marketing and an operating carrier, one is taken and the other offered", async () => {
    const path = file("Mkt Al,Op Al,Dep Time|QA,QX,0700");
    expect(await warningsOf(path)).toMatch(/taken from "Op Al", not "Mkt Al".*whose base.*--carrier-column "Mkt Al"/);
    expect(await slotsIn(path, "--carrier-column", "Mkt Al")).toBe("QA 0700");
  });

  test("dates that could be either way round are asked about, where it matters", async () => {
    const path = file("Carrier,Date,STD|QA,04/10/2008,0700|QA,10/04/2008,0900");
    expect(await refusalOf(path, "--day", "2008-04-10")).toMatch(/could be 2008-04-10 or 2008-10-04.*--date-order/s);
    expect(await slotsIn(path, "--day", "2008-04-10", "--date-order", "mdy")).toBe("QA 0700");
    expect(await slotsIn(path, "--day", "2008-04-10", "--date-order", "dmy")).toBe("QA 0900");
    expect(await slotsIn(path, "--day", "4/10/2008")).toBe("QA 0700");
    const settled = file("Carrier,Date,STD|QA,04/10/2008,0700|QA,10/04/2008,0900|QA,13/04/2008,1000");
    expect(await slotsIn(settled, "--day", "2008-04-10")).toBe("QA 0900");
    expect(await slotsIn(settled, "--day", "10/04/2008")).toBe("QA 0900");
  });

  test("flights a week are not days", async () => {
    const path = file("Carrier,STD,Frequency|QA,0700,7|QA,0900,5|QA,1000,14");
    expect(await slotsIn(path)).toBe("QA 0700, QA 0900, QA 1000");
    expect(await warningsOf(path)).toContain('"Frequency" is not used');
  });

  test.each([
    ["QA,2008-04-17,,LGA2,0700,0800", "C4: The airport is blank"],
    ["QA,2008-04-17,BOS,LGA,0700,", "F4: The time is blank. Fill it in.\n"],
    ["QA,2008-04-31,LGA,BOS,0700,0800", 'B4: "2008-04-31" is not a date'],
  ])("the row %s is refused", async (row, message) => {
    const path = file(
      `Carrier,Date,Origin,Dest,STD,STA|QA,2008-04-17,LGA,ORD,0700,0800|QA,2008-04-17,MIA,LGA,0700,0900|${row}`,
    );
    expect(await refusalOf(path, "--day", "2008-04-17")).toContain(message);
  });

  test("turnarounds go to the list sheet, which follows the day that is chosen", async () => {
    const out = await allocated(
      file("Slot,Airline,STA,STD,Day|T1,QA,0700,0800,Mon|T2,QA,0900,1000,Tue"),
      "--day",
      "Mon",
    );
    const listed = async (path) => (await sheetsOf(path))["Slot list"].map((row) => row.slice(0, 4).join());
    expect(await listed(out)).toEqual(["Slot ID,Carrier,Time,A/D", "T1_A,QA,07:00,A", "T1_D,QA,08:00,D"]);
    expect((await cli("verify", out)).out).toMatch(/^Verified.*on Monday/s);
    const tuesday = await allocated(out, "--day", "Tue");
    expect((await listed(tuesday)).slice(1)).toEqual(["T2_A,QA,09:00,A", "T2_D,QA,10:00,D"]);
    expect((await cli("verify", tuesday)).status).toBe(0);
  });

  test("the workbook remembers the airport and the day, and Run and Verify show them", async () => {
    const out = await allocated(file(EXPORTS.Cirium), "--day", "2008-04-17", "--airport", "LGA");
    expect(await slotsIn(out)).toBe("QA 0700, QA 1200");
    expect((await cli("verify", out)).out).toMatch(/^Verified.*at LGA, on 2008-04-17.*Arr Time \(G\) = arrival time/s);
    expect((await sheetsOf(out)).Run.flat().join(" ")).toMatch(/at LGA, on 2008-04-17.*Arr Time \(G\) = arrival time/);
  });
});

test.each([false, true])("Excel's own dates and times, with the 1904 system %s", async (date1904) => {
  const day = (offset) => ({ value: 39555 + offset - (date1904 ? 1462 : 0), format: "m/d/yyyy" });
  const time = (hour) => ({ value: hour / 24, format: "h:mm" });
  const rows = [
    ["Airline", "From", "To", "Orig", "Dest", "STD", "STA"],
    ["QA", day(-9), day(0), "LGA", "ORD", time(7), time(9)],
    ["QA", day(-9), day(-1), "SFO", "LGA", time(22), time(6)],
    ["QA", day(1), day(9), "LGA", "ORD", time(8), time(10)],
  ];
  expect(await slotsIn(fileOf("xlsx", rows, {}, { date1904 }), "--day", "2008-04-17")).toBe("QA 0600, QA 0700");
});

testAtFullSize("the limit on slots applies to those that count", async () => {
  const rows = Array.from({ length: 101_000 }, (_, at) => ["QA", "07:00", at === 0 ? "Mon" : "Tue"]);
  expect(await slotsIn(fileOf("csv", [["Carrier", "STD", "Day"], ...rows]), "--day", "Mon")).toBe("QA 0700");
});
