import fc from "fast-check";
import { InputError } from "../../src/common";
import { readFrequency } from "../../src/slot-list/cells/frequency";
import { readTime } from "../../src/slot-list/cells/time";
import { Fault, isFilled, readPick } from "../../src/slot-list/cells/values";
import { formatSettings, parseSettings } from "../../src/settings/settings-text";
import { pad } from "../support/lists";
import { holds } from "../support/random-lists";
import { readSlots } from "../support/reading";

const minute = fc.nat(1439);

const TIME_FORMS = [
  (h, m) => ({ value: `${h}:${pad(m)}` }),
  (h, m) => ({ value: ` ${pad(h)}:${pad(m)}:45\u00A0` }),
  (h, m) => ({ value: pad(h) + pad(m) }),
  (h, m) => ({ value: `${h % 12 || 12}:${pad(m)}${h < 12 ? " a.m." : "PM"}` }),
  (h, m) => ({ value: `2013-09-13T${pad(h)}:${pad(m)}:00` }),
  (h, m) => ({ value: h * 100 + m, format: "0000" }),
  (h, m) => ({ value: (h * 60 + m) / 1440, format: "h:mm" }),
  (h, m) => ({ value: (h * 3600 + m * 60 + 45) / 86400, format: "h:mm:ss" }),
  (h, m) => ({ value: Number(((h * 60 + m) / 1440).toFixed(4)) }),
  (h, m) => ({ value: 41530 + (h * 60 + m) / 1440, format: "m/d/yy h:mm" }),
];

test("every minute of the day reads back exactly, in every form", () => {
  for (const form of TIME_FORMS) {
    const read = Array.from(
      { length: 1440 },
      (_, time) => (readTime(form(Math.floor(time / 60), time % 60)) as any).minutes,
    );
    expect(read).toEqual([...read.keys()]);
  }
});

test("a window reads as its start exactly when it is one half hour", () => {
  holds(
    fc.tuple(
      fc.oneof(
        minute,
        fc.nat(47).map((it) => it * 30),
      ),
      fc.constantFrom(14, 29, 30, 59),
      fc.constantFrom("-", "–", " - ", " to "),
    ),
    ([start, length, dash]) => {
      const name = (time) => pad(Math.floor(time / 60)) + pad(time % 60);
      const isHalfHour = start % 30 === 0 && [29, 30].includes(length);
      expect(readTime({ value: name(start) + dash + name(start + length) })).toEqual(
        isHalfHour ? { minutes: start } : expect.any(Fault),
      );
    },
  );
});

const junk = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."0123456789:-. apmT/") }),
  fc.string({ unit: "binary" }),
  fc.double({ noNaN: true }),
  fc.integer({ min: -5, max: 3000 }),
  fc.boolean(),
);
const junkCell = fc.record({ value: junk, format: fc.constantFrom(undefined, "h:mm", "m/d/yy", "0000", "[h]:mm") });

test("any other cell gives a time of day or a fault, never a crash", () => {
  holds(
    junkCell,
    (cell) => {
      const time = readTime(cell);
      expect(
        time instanceof Fault || (Number.isInteger(time.minutes) && time.minutes >= 0 && time.minutes < 1440),
      ).toBe(true);
    },
    3000,
  );
});

const tables = fc
  .record({
    slots: fc.array(fc.tuple(fc.constantFrom("DL", "9E", "Air Canada"), minute, fc.nat(TIME_FORMS.length - 3)), {
      minLength: 1,
      maxLength: 12,
    }),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    header: fc.tuple(
      fc.constantFrom("Slot ID", "slot", "Slot No."),
      fc.constantFrom("CARRIER", "Airline", "Holder"),
      fc.constantFrom("Time", "Window", "slot_time"),
    ),
    top: fc.nat(4),
    left: fc.nat(4),
    between: fc.array(fc.constantFrom("blank", "header", "total", "note", "nothing"), { minLength: 12, maxLength: 12 }),
  })
  .map(({ slots, order, header, top, left, between }) => {
    const line = (cells) => [
      ...Array(left),
      ...order.map((at) =>
        typeof cells[at] === "object" || cells[at] === undefined ? cells[at] : { value: cells[at] },
      ),
    ];
    const extras = {
      blank: [[]],
      header: [[...header, "Gate"]],
      total: [["Total", undefined, 12]],
      note: [["See the FAA's order"]],
      nothing: [],
    };
    const body = slots.flatMap(([carrier, time, form], at) => [
      [`S${at}`, carrier, TIME_FORMS[form](Math.floor(time / 60), time % 60), "C1"],
      ...extras[between[at]],
    ]);
    return {
      rows: [...Array(top).fill([]), ...[[...header, "Gate"], ...body].map(line)],
      slots: slots.map(([carrier, time], at) => ({ id: `S${at}`, carrier, time })),
    };
  });

function read(rows): any {
  const sheet = { name: "Slots", rows, tables: [], hidden: false, protected: false, hasHiddenRows: false };
  return readSlots(
    { sheets: [sheet], names: [], structureProtected: false, savedAsCsv: false },
    { answers: {}, groups: {}, assumeIds: true },
  );
}

test("generated tables read back exactly", () => {
  holds(tables, ({ rows, slots }) => void expect(read(rows).slots).toMatchObject(slots), 500);
});

test("a damaged table gives a clear error, or names each slot row that it left out", () => {
  holds(
    fc.tuple(
      tables,
      fc.array(fc.tuple(fc.nat(20), fc.subarray([0, 1, 2, 3, 4, 5, 6, 7]), fc.option(junkCell, { nil: undefined })), {
        minLength: 1,
        maxLength: 4,
      }),
    ),
    ([{ rows, slots }, damage]) => {
      const damaged = rows.map((cells) => [...cells]);
      for (const [row, columns, cell] of damage) for (const column of columns) (damaged[row] ??= [])[column] = cell;
      try {
        const reading = read(damaged);
        const named = reading.notices.flatMap(({ message }) => [
          ...(/: rows? (.*)/.exec(message)?.[1].matchAll(/(\d+)(?:-(\d+))?/g) ?? []),
        ]);
        const isNamed = (row) => named.some(([, first, last = first]) => first <= row + 1 && row + 1 <= last);
        const isRead = (row) => reading.slots.some((slot) => slot.row === row);
        const slotRows = [...rows.keys()].filter((row) =>
          rows[row].some((cell) => slots.some(({ id }) => id === cell?.value)),
        );
        expect(slotRows.filter((row) => damaged[row].some(isFilled) && !isRead(row) && !isNamed(row))).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        for (const { message } of error.problems) expect(message).toMatch(/Slots/);
      }
    },
    2000,
  );
});

test.each([
  ["1234500", "12345"],
  ["12345.7", "123457"],
  ["X6", "123457"],
  ["X67", "12345"],
  ["60", "6"],
  ["1111100", "12345"],
  ["MTWTF..", "12345"],
  ["1-5", "12345"],
  ["1-5,7", "123457"],
  ["1-3-5-7", "1357"],
  ["10", "6"],
  ["M-F", "12345"],
  ["Ex Sat", "123457"],
  ["T", undefined],
  ["MTWTF", "12345"],
  ["TuTh", "24"],
  ["TS", undefined],
  ["Sat-Mon", "167"],
  ["Tue, Thu", "24"],
  ["54", undefined],
  ["often", undefined],
])("the frequency %s", (text, days) => expect(readFrequency(text)?.join("")).toBe(days));

test.each([
  ["3E+00", 3],
  ["2.0", 2],
  ["６", 6],
  ["0.0", undefined],
])("the pick %s", (value, pick) => expect(readPick({ value })).toBe(pick));

test("settings survive being written as text, whatever the carriers are called", () => {
  const name = fc.string({ unit: fc.constantFrom(...'AB1=,"@<'), minLength: 1 });
  holds(fc.uniqueArray(name, { minLength: 4, maxLength: 4 }), ([a, b, c, d]) => {
    const settings = {
      ...parseSettings({ hours: "6:00-21:59", percent: "12.5%", offPeak: "6, 21" }),
      groups: { [a]: [b, c] },
      limited: { [a]: 3 },
      extraBase: { [d]: 0 },
      unused: [d],
    };
    expect(parseSettings(formatSettings(settings))).toEqual(settings);
  });
});
