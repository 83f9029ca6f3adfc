// A carrier reads Checks and What-if as part of the result, so Verify vouches for them in a clean copy.
import { readFileSync } from "node:fs";
import { describeCell } from "../../src/common";
import { verify } from "../../src/use-cases/share/verify";
import { cli, dataFile } from "../support/cli";
import { read } from "../support/file-host";
import { sheetsOf, taskOn, written } from "../support/files";
import { position } from "../support/xlsx";

const fixture = (format, name) => dataFile(`../fixtures/format-${format}/${name}.xlsx`);
const paths: Record<string, string> = { 2: fixture(2, "clean-copy"), 3: fixture(3, "clean-copy") };
const copies: Record<string, any> = {};
beforeAll(async () => {
  paths.today = await written("clean-copy", fixture(3, "checklist-drawn"));
  for (const [format, path] of Object.entries(paths)) copies[format] = await read(readFileSync(path));
});

/** What Verify says of a copy of the workbook in which `change` has edited one sheet. */
async function verdictAfter(original, name, change) {
  const sheets = original.sheets.map((sheet) => (sheet.name === name ? structuredClone(sheet) : sheet));
  const workbook = { ...original, sheets };
  const sheet = sheets.find((other) => other.name === name);
  const put = (address, cell) => void ((sheet.rows[position(address).row] ??= [])[position(address).column] = cell);
  change({ workbook, sheet, put });
  const { status, differences } = await verify(await taskOn({ read: async () => workbook }));
  return [status, ...differences.map(({ message }) => message)].join("\n");
}

describe.each(["Checks", "What-if"])("%s", (name) => {
  test.each(["today", "3", "2"])("each figure that is changed in a copy of format %s is named", async (format) => {
    const original = copies[format];
    expect(await verdictAfter(original, name, () => {})).toBe("verified");
    const figures = original.sheets
      .find((sheet) => sheet.name === name)
      .rows.flatMap((cells = [], row) => cells.map((cell, column) => ({ cell, row, column })))
      .filter(({ cell }) => typeof cell?.value === "number" || cell?.value === "Pass");
    expect(figures.length).toBeGreaterThan(20);
    for (const { cell, row, column } of figures.filter((_, at) => format === "today" || at % 5 === 0)) {
      const value = cell.value === "Pass" ? "FAIL" : cell.value + 1;
      // A formula may be typed over, replaced, or left in place with a false result.
      const forgeries = [
        { value },
        ...(cell.formula
          ? [
              { ...cell, formula: "=1" },
              { ...cell, value },
            ]
          : []),
      ];
      for (const forged of forgeries) {
        const verdict = await verdictAfter(original, name, ({ sheet }) => (sheet.rows[row][column] = forged));
        expect(verdict).toContain(`results changed\n${describeCell({ sheet: name, row, column })}: `);
      }
    }
  });

  test("it cannot escape by losing its mark", async () => {
    const unmark = ({ workbook }) => (workbook.names = workbook.names.filter(({ sheet }) => sheet !== name));
    expect(await verdictAfter(copies.today, name, unmark)).toContain(`The sheet ${name} is missing`);
  });
});

test.each([
  ["an emptied figure", ({ put }) => put("C12", undefined), "!C12: This cell is empty"],
  ["a disguised figure", ({ sheet }) => (sheet.rows[11][2].format = '"0"'), "!C12: This cell's number format"],
  ["another name", ({ put }) => put("A12", { value: "ZZ" }), "lost its row for XX"],
  ["a figure in a spare row", ({ put }) => put("B15", { value: 7 }), "!B15: This cell is"],
  ["a row of figures", ({ put }) => put("G30", { value: 7 }), "!G30: This row has figures"],
  ["a hidden row", ({ sheet }) => (sheet.hiddenRows = [11]), "!A12: This row is hidden"],
])("What-if with %s fails", async (_, change, message) => {
  expect(await verdictAfter(copies.today, "What-if", change)).toContain(message);
});

test.each([
  ["G12", "+5000", "+9000"],
  ["G12", "*100,", "*200,"],
  ["D7", "10,20", "10,30"],
])("format 2's What-if fails if the formula in %s has another number than %s", async (address, written, forged) => {
  const forge = ({ sheet }) => {
    const cell = sheet.rows[position(address).row][position(address).column];
    cell.formula = cell.formula.replace(written, forged);
  };
  expect(await verdictAfter(copies[2], "What-if", forge)).toContain(`!${address}: This cell has another formula`);
});

test("format 2's sheets fail under another title", async () => {
  const retitle = ({ put }) => put("A1", { value: "A trial" });
  expect(await verdictAfter(copies[2], "Carriers", retitle)).toContain('Carriers!A1: The title "A trial" is not');
});

test("a carrier may type in the shaded cells, add a row and a note, and sort Carriers", async () => {
  const typing = ({ put }) => {
    for (const [address, value] of Object.entries({ C7: 0.2, D12: 40, A14: "NEW", D14: 30, A30: "ZZ", D30: 9 }))
      put(address, { value });
    put("P12", { value: 5 });
  };
  for (const copy of Object.values(copies)) expect(await verdictAfter(copy, "What-if", typing)).toBe("verified");

  const sorted = structuredClone(copies.today);
  sorted.sheets.find(({ name }) => name === "Checks").rows[4][1].value = "FAIL";
  const sorting = ({ sheet: { rows } }) => {
    const first = rows.findIndex((cells) => cells?.[0]?.value === "XX");
    rows.splice(first, 2, rows[first + 1], rows[first]);
  };
  expect(await verdictAfter(sorted, "Carriers", sorting)).toBe("verified");
});

test("What-if in the organiser's own workbook is theirs to change", async () => {
  const own = await read(readFileSync(fixture(3, "checklist-drawn")));
  expect(await verdictAfter(own, "What-if", ({ put }) => put("G12", { value: 99 }))).toBe("verified");
});

test("a new draw in a clean copy brings Checks up to date", async () => {
  const again = await written("allocate", paths[3], "--limited", "XX=2", "--limited", "YY=2");
  expect((await sheetsOf(again)).Checks).toContainEqual(["XX", "set by hand", 2, "Pass", 4, "Pass"]);
  expect((await cli("verify", again)).out).toMatch(/Compared: .*Checks and What-if/);
});

test("a false result that is saved with a true formula of Holdings fails", async () => {
  const kept = await read(readFileSync(fixture(3, "kept-clean-copy")));
  expect(await verdictAfter(kept, "Holdings", () => {})).toBe("verified");
  expect(await verdictAfter(kept, "Holdings", ({ sheet }) => sheet.rows[7][1].value++)).toContain(
    "Holdings!B8: This cell's formula was saved with the result",
  );
});
