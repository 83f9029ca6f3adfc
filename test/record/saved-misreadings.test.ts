// Format 1's release misread these files, and wrote these workbooks. Each verifies by that reading, and is now read rightly.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { cli, cliJson } from "../support/cli";
import { allocated, withCell, written } from "../support/files";
import { refusalOf } from "../support/reading";

const fixture = (name) => join(__dirname, "../fixtures/format-1/misread", `${name}.xlsx`);
const verified = async (path) => (await cli("verify", path)).out;

test.each([
  ["footer-printed", [], 2],
  ["footer-matrix-average", [], 20],
  ["counts-by-direction", [], 10],
  ["merged-carrier", [], 3],
  ["two-airports", ["--airport", "LGA"], 1],
  ["days-of-op", ["--day", "Friday"], 1],
  ["route-both-ways", ["--airport", "LGA"], 2],
  ["flights-a-week", ["--airport", "LGA"], 2],
  ["local-and-utc", ["--day", "2025-09-01"], 1],
  ["bts", ["--day", "2008-04-17"], 10],
])("%s", async (name, flags, slots) => {
  expect(await verified(fixture(name))).toMatch(/^Verified.*may rest on a misreading/s);
  const again = await allocated(fixture(name), ...flags);
  expect((await cliJson("allocate", again)).slots).toHaveLength(slots);
  expect(await verified(again)).toMatch(/^Verified(?!.*misreading)/s);
});

test.each(["half-empty-row", "formulas-never-calculated"])("%s verifies, but is not run again", async (name) => {
  expect(await verified(fixture(name))).toMatch(/^Verified/);
  expect(await refusalOf(fixture(name))).toMatch(/^Error: Slots!/);
});

test("an answer that took one time of a turnaround stands, with a warning that offers both", async () => {
  expect(await verified(fixture("turnaround"))).toMatch(/^Verified/);
  expect((await cli("allocate", fixture("turnaround"))).err).toMatch(/"STA" is not used.*--time-column none/);
  expect(
    (await cliJson("allocate", await allocated(fixture("turnaround"), "--time-column", "none"))).slots,
  ).toHaveLength(4);
});

test("a change to a row that was misread is still found", async () => {
  const changed = await withCell(fixture("footer-printed"), "footer-printed", "C4", "15:00");
  expect(await verified(changed)).toContain("'footer-printed'!C4: The window of Printed 12/09/2008");
});

test("a run with no Limited slot verifies, and a new one warns of the column that it passed over", async () => {
  expect(await verified(fixture("active"))).toMatch(/^Verified/);
  expect((await cli("allocate", fixture("active"))).err).toContain('"Active" is not used');
});

const ofFormat2 = join(__dirname, "../fixtures/format-2/misread");

test.each(readdirSync(ofFormat2))("format 2's %s verifies, and its clean copy holds the same draw", async (name) => {
  const [original, copy] = [
    await verified(join(ofFormat2, name)),
    await verified(await written("clean-copy", join(ofFormat2, name))),
  ];
  expect(original).toMatch(/^Verified/);
  expect(copy.split("\n").slice(0, 6)).toEqual(original.split("\n").slice(0, 6).with(5, copy.split("\n")[5]));
});

test("a new draw on a workbook that format 2 misread detects afresh", async () => {
  const held = async (name) => (await cliJson("counts", join(ofFormat2, name))).carriers.length;
  expect(await held("status-comes-first.xlsx")).toBe(5);
  const { slots } = await cliJson("allocate", join(ofFormat2, "red-eyes-first.xlsx"));
  expect(slots.map(({ window }) => window).join(" ")).toBe("0600 0730 0830 0930 1100 1200 1300 1430 1530 1630");
  expect(await verified(join(ofFormat2, "red-eyes-first.xlsx"))).toContain("may rest on a misreading");
});

const ofFormat3 = join(__dirname, "../fixtures/format-3/misread");

test.each(readdirSync(ofFormat3))("format 3's %s verifies", async (name) => {
  expect(await verified(join(ofFormat3, name))).toMatch(/^Verified/);
});
