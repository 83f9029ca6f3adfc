// What must hold of reading for any list, schedule or table of turnarounds. The tables are synthetic.
import seedrandom from "seedrandom";
import { fromTo, orProblems, timeName } from "../../src/common";
import { heldIn } from "../../src/slot-list/checks/doubt";
import { settingsOf } from "../../src/use-cases/choices";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { Questions, readListOfDraw, readSlotTable, stateWithMapping } from "../../src/use-cases/read-slots";
import { allocated, edited, fileOf, hostOf } from "../support/files";
import { randomCases } from "../support/quick";
import { answering, withChoice } from "../support/reading";

const SHAPES = {
  list: { header: ["Carrier", "Flight", "Time"], cells: ({ carrier, number, time }) => [carrier, number, time(0)] },
  schedule: {
    header: ["Airline", "Flight", "Origin", "Destination", "Departure time", "Arrival time"],
    cells: ({ carrier, number, time, other }) =>
      number % 2
        ? [carrier, number, "LGA", other, time(0), time(80)]
        : [carrier, number, other, "LGA", time(-80), time(0)],
  },
  turnarounds: {
    header: ["Airline", "Arr flight", "STA", "Dep flight", "STD"],
    cells: ({ carrier, number, time }) => [carrier, number, time(0), number + 500, time(40)],
  },
};

const HARMLESS = {
  "Late fee": (index) => 100 + index * 7,
  Gate: (index) => `C${index % 4}`,
  Wifi: (index) => "YN"[index % 2],
  Seats: (index) => [76, 150, 180][index % 3],
  Remarks: (index) => ["", "new crew", "check catering"][index % 3],
  Terminal: (index) => "BC"[index % 2],
};

/** A table with a few faults in it, and the rows that are sound. Each sound row has a time of its own. */
function randomTable(shape, seed, { hasFaults = true } = {}) {
  const random = seedrandom(`${shape} ${seed}`);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const flight = (index, minutes, carrier = pick(["QA", "RB", "SC"])) =>
    SHAPES[shape].cells({
      carrier,
      number: 100 + index,
      other: pick(["ORD", "BOS", "ATL", "MIA"]),
      time: (later) => timeName(minutes + later).replace(/(\d\d):?(\d\d)/, "$1:$2"),
    });
  const sound = fromTo(0, pick([7, 11, 15])).map((index) => flight(index, 480 + index * 10 + (index > 5) * 200));
  const header = [...SHAPES[shape].header, "Status", "Equipment", "Active"];
  const fine = (cells) => [...cells, pick(["Scheduled", "Delayed", "Landed"]), pick(["320", "738"]), "Y"];
  const faults = [
    fine(pick(sound)),
    fine(flight(50, 150)),
    fine(flight(51, 1000)).with(-3, "Cancelled"),
    fine(flight(52, 1050)).with(-2, "BUS"),
    fine(flight(53, 1100)).with(-1, "N"),
  ].filter(() => hasFaults && random() < 0.5);
  return { rows: [header, ...sound.map(fine), ...faults], soundRows: sound.length, random, pick };
}

const withColumn = (rows, place, name, values = HARMLESS[name]) =>
  rows.map((row, index) => row.toSpliced(place, 0, index === 0 ? name : values(index)));

const openRows = async (rows) => openWorkbook(await hostOf(fileOf("xlsx", rows)));
const slotsOf = ({ slots }) => slots.map(({ carrier, time, row, unused }) => [row, carrier, time, !!unused].join());
const codesAsked = (opened, choices = { answers: {}, settings: {} }) =>
  orProblems(() => readSlotTable(opened, choices)).error?.problems.map(({ code }) => code) ?? [];

describe.each(Object.keys(SHAPES))("a random %s", (shape) => {
  const seeds = (count) => fromTo(1, randomCases(count));

  test("a harmless column changes no slot, and removes no question", async () => {
    for (const seed of seeds(12)) {
      const { rows, pick } = randomTable(shape, seed);
      const [place, name] = [pick(fromTo(0, rows[0].length)), pick(Object.keys(HARMLESS))];
      const renamed = withColumn(rows, place, pick(Object.keys(HARMLESS)), HARMLESS[name]);
      const plain = await openRows(rows);
      for (const other of [await openRows(withColumn(rows, place, name)), await openRows(renamed)]) {
        expect([seed, ...codesAsked(other)]).toEqual(expect.arrayContaining([seed, ...codesAsked(plain)]));
        expect([seed, slotsOf(answering(other).reading)]).toEqual([seed, slotsOf(answering(plain).reading)]);
      }
    }
  });

  test("a stored mapping gives the slots of a fresh import with the same answers, or asks", async () => {
    const outcomes = new Set();
    for (const seed of seeds(25)) {
      const { rows, pick } = randomTable(shape, seed);
      const first = await openRows(rows);
      const { reading, choices } = answering(first);
      const column = pick([...rows[0].keys()]);
      const later = await openRows(
        pick([
          () => withColumn(rows, column, pick(Object.keys(HARMLESS))),
          () => withColumn(rows, column, "AM/PM", () => "PM"),
          () => withColumn(rows, column, "Unused", (index) => (index % 3 ? "" : "x")),
          () => withColumn(rows, column, "Holder", () => "ZZ"),
          () => rows.with(0, rows[0].with(column, "Other")),
          () => rows.with(2, rows[2].with(-3, pick(["Withdrawn", "Vacant", "Denied", "Boarding"]))),
          () => rows.map((row) => row.toReversed()),
        ])(),
      );
      const state = stateWithMapping(first.state, reading);
      const stored = orProblems(() => readSlotTable({ ...later, state }, { ...choices, answers: {} }));
      outcomes.add(!stored.value);
      if (!stored.value) continue;
      const fresh = orProblems(() => readSlotTable(later, choices));
      const freshList = fresh.value ?? fresh.error.provisional;
      expect([seed, slotsOf(stored.value)]).toEqual([seed, freshList ? slotsOf(freshList) : fresh.error.message]);
    }
    expect(outcomes.size).toBe(2);
  });

  test("no sorting, copying or clearing gives a flight's id to another flight without a question", async () => {
    const { rows, random, pick } = randomTable(shape, 1, { hasFaults: false });
    const drawn = await allocated(fileOf("xlsx", rows), "--base", "0", "--percent", "50");
    const read = async (path) => {
      const opened = await openWorkbook(await hostOf(path));
      return orProblems(() => readListOfDraw(opened, opened.record));
    };
    const describe = ({ carrier, flight, time }) => [carrier, flight, time].join();
    const flights = new Map((await read(drawn)).value.slots.map((slot) => [slot.id, describe(slot)]));
    const width = rows[0].length;
    const edits = [
      (body) => body.toSorted(() => random() - 0.5),
      (body) => body.toSpliced(pick([...body.keys()]), 0, pick(body).with(0, "TD")),
      (body) => body.toSpliced(pick([...body.keys()]), 0, pick(body)),
      (body) => body.map((row) => (random() < 0.5 ? row.slice(0, width) : row)),
      (body) => body.toSpliced(pick([...body.keys()]), 1),
    ];
    let checked = 0;
    for (const seed of seeds(15)) {
      const path = await edited(drawn, "Slots", ([header, ...body]) => [header, ...pick(edits)(pick(edits)(body))]);
      const { value, error } = await read(path);
      if (error) expect(error).toBeInstanceOf(Questions);
      // While the question is open, the slots are those that its first answer gives.
      for (const slot of (value ?? error.provisional).slots.filter(({ id }) => flights.has(id))) {
        if (error?.questions.some(({ code }) => code === "ids-repeated")) continue;
        expect([seed, slot.id, describe(slot)]).toEqual([seed, slot.id, flights.get(slot.id)]);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(0);
  });

  test("first answers leave out just the faults, each answer gives its count, and any answers end", async () => {
    for (const seed of seeds(15)) {
      const { rows, soundRows, pick } = randomTable(shape, seed);
      const opened = await openRows(rows);
      const { reading, choices } = answering(opened);
      const slotsInRow = shape === "turnarounds" ? 2 : 1;
      expect([seed, heldIn(reading, settingsOf(choices))]).toEqual([seed, soundRows * slotsInRow]);

      const { asked } = answering(opened, {}, pick);
      let given = { answers: {}, settings: {} };
      for (const { choice } of asked) {
        given = withChoice(given, choice);
        const { value, error } = orProblems(() => readSlotTable(opened, given));
        const list = value ?? error.provisional;
        const count = list && heldIn(list, settingsOf(given));
        expect([seed, choice.label, count]).toEqual([seed, choice.label, choice.slots]);
      }
    }
  });
});
