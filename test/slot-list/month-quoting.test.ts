// However its fields are quoted, a file that is read in pieces has the cells and the rows that it has when read whole.
import seedrandom from "seedrandom";
import { cellsIn, parseCsv, RecordReader } from "../../src/import/csv/parse";
import { CellCounter, rowBlanker } from "../../src/import/csv/skim";
import { cliAsking, scratch } from "../support/cli";
import { randomCases } from "../support/quick";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import could not be changed
const limits = require("../../src/spreadsheet/limits");
const realLimit = limits.MAX_SHEET_CELLS;
afterEach(() => Object.assign(limits, { MAX_SHEET_CELLS: realLimit }));

/** A month with a column of awkward notes, in a random place and under a random way of quoting. */
function randomMonth(seed, length) {
  const random = seedrandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const [delimiter, newline] = [pick([",", ";", "\t", "|"]), pick(["\n", "\r\n", "\r"])];
  const [quotedShare, place] = [pick([0, 0.3, 1]), pick([0, 1, 3, 5, 7])];
  const likeARow = ["2008-04-10", "DL", "1", "ATL", "ORD", "07:00", "09:00", "x", "y"].join(delimiter);
  const lines = ["gate change", "", 'the 6" step', '"', '""', `a${delimiter}b`, "Withdrawn by the carrier", "é"];
  const note = () =>
    pick([
      () => pick(lines),
      () => `${pick(lines)}\n${pick(lines)}`,
      () => `See below\n${pick([...lines, likeARow])}\n${pick(lines)}`,
    ])();
  const field = (text) => {
    const needsQuotes = text.startsWith('"') || text.includes("\n") || text.includes(delimiter);
    return needsQuotes || random() < quotedShare ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const flights = Array.from({ length }, (_, at) => {
    const ends = [at % 5 === 0 ? "LGA" : "ATL", pick(["ORD", "DFW", "DEN"])];
    const [hour, minute] = [10 + (at % 9), 10 + (at % 49)];
    const flight = [`2008-04-${10 + (at % 3)}`, pick(["DL", "US", "AA"]), `${at + 1}`, ...ends];
    return [...flight, `${hour}:${minute}`, `${hour + 2}:${minute}`].toSpliced(place, 0, note());
  });
  const header = ["Date", "Carrier", "Flight", "Origin", "Dest", "STD", "STA"].toSpliced(place, 0, "Notes");
  const rows = [header, ...flights];
  const text = rows.map((row) => row.map(field).join(delimiter)).join("\n") + pick(["", "\n"]);
  const places = ["Origin", "Dest"].map((name) => header.indexOf(name));
  return { rows, text: text.replaceAll("\n", newline), places, random };
}

test("cut anywhere, it has as many cells, and every row is whole unless it is another airport's", () => {
  let blanked = 0;
  for (let seed = 0; seed < randomCases(400); seed++) {
    const { rows, text, places, random } = randomMonth(`${seed}`, 30);
    expect(parseCsv(text, "month").records).toEqual(rows);

    const reader = new RecordReader(text, "month");
    const counter = new CellCounter(reader.delimiter);
    const withoutUnwanted = rowBlanker({ columns: places, without: "LGA" }, reader.delimiter);
    const streamed = [];
    for (let start = 0, end; start < text.length; start = end) {
      end = start + 1 + Math.floor(random() ** 3 * 600);
      counter.add(text.slice(start, end));
      reader.read(text.slice(start, end), end >= text.length, (fields) => streamed.push(fields), withoutUnwanted);
    }
    const isBlanked = (at) => `${streamed[at]}` === "" && !rows[at].includes("LGA");
    blanked += rows.filter((_, at) => isBlanked(at)).length;
    expect([seed, counter.cells]).toEqual([seed, cellsIn(rows.flat())]);
    expect([seed, streamed]).toEqual([seed, rows.map((row, at) => (isBlanked(at) ? [""] : row))]);
  }
  expect(blanked).toBeGreaterThan(100);
});

test("one cell past the limit, it gives the question and the result of the file that is opened whole", async () => {
  let asked = 0;
  for (let seed = 0; seed < randomCases(12); seed++) {
    const { rows, text } = randomMonth(`whole ${seed}`, 300);
    const path = scratch("month.csv", text);
    const outcomeUnder = async (MAX_SHEET_CELLS) => {
      Object.assign(limits, { MAX_SHEET_CELLS });
      const command = ["allocate", path, "--airport", "LGA", "--day", "2008-04-11", "--seed", "s", "--base", "0"];
      const { status, err } = await cliAsking(...command);
      const accepted = await cliAsking(...command, "--accept", "all", "--json");
      const { warnings, ...result } = JSON.parse(accepted.out);
      const wasKept = warnings.some(({ code }) => code === "one-day-kept");
      return { status, choices: err.match(/^ {2}--.*/gm), result, wasKept };
    };
    const whole = await outcomeUnder(realLimit);
    expect([seed, whole.result.slots.length]).toEqual([seed, 20]);
    expect([seed, await outcomeUnder(cellsIn(rows.flat()) - 1)]).toEqual([seed, { ...whole, wasKept: true }]);
    if (whole.status === 2) asked++;
  }
  expect(asked).toBeGreaterThan(0);
});
