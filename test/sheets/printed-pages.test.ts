// What holds for every sheet that we write.
import { fromTo } from "../../src/common";
import { FileHost } from "../../src/hosts/file/file-host";
import { paginated } from "../../src/spreadsheet/pagination";
import { STYLES } from "../../src/spreadsheet/styles";
import { previewIt, selectPreview, writePreview } from "../../src/taskpane/store/allocate";
import { makeBrief } from "../../src/taskpane/store/brief";
import { writeOdds } from "../../src/taskpane/store/odds";
import { makeFilesToSend, takeStep } from "../../src/taskpane/store/share";
import { editAssumptions, editSettings, editTitle } from "../../src/taskpane/store/subject";
import { compareOnOnePage, writeSweep } from "../../src/taskpane/store/what-if-runs";
import { cli, dataFile } from "../support/cli";
import { edited, fileOf, hostOf, rowOf, sheetsOf, written } from "../support/files";
import { SYNTHETIC } from "../support/lists";
import { paneOn } from "../support/store";
import { valuesOn } from "../support/typing";

let [steps, host, summary] = [];

beforeAll(async () => {
  const file = await hostOf(dataFile(SYNTHETIC));
  const apply = jest.spyOn(FileHost.prototype, "apply");
  const { store, now } = await paneOn(file);
  editSettings(store, { seed: "demo", effectiveDate: "2008-12-09", base: "15" });
  editAssumptions(store, { peakValue: "7654321", offPeakValue: "1M", peakHours: "6,17" });
  editTitle(store, "Board paper");
  store.setState({ runs: "10" });
  await previewIt(store);
  await writePreview(store, now(selectPreview), true);
  await makeBrief(store);
  await writeOdds(store);
  await writeSweep(store);
  await compareOnOnePage(store);
  for (const kind of ["Statements", "Allocation"] as const) await makeFilesToSend(store, kind);
  for (const step of [{ to: "fix" }, { to: "draw Step 1", seed: "one" }] as const) await takeStep(store, step);
  await makeFilesToSend(store, "Pick forms");
  steps = apply.mock.calls.flatMap(([plan]) => plan.steps).filter((it: any) => it.kind === "writeSheet" && !it.hidden);
  apply.mockRestore();
  host = file;
  summary = await valuesOn(host, "Summary");
});

const namesWhere = (isFaulty) => [...new Set(steps.filter(isFaulty).map(({ name }) => name))];

test("every page gives the title, the caveat, the option, the date and the fingerprint", () => {
  expect(namesWhere(() => true)).toEqual(
    expect.arrayContaining(["Summary", "Brief", "Comparison", "Statement", "Picks", "Checks", "Checklist"]),
  );
  expect(namesWhere(({ pageHeader }) => !/synthetic sample.*Board paper$/i.test(pageHeader))).toEqual([]);
  expect(
    namesWhere(({ pageFooter }) => !/^Option.*\d{4}-\d\d-\d\d\. Fingerprint [\da-f]{8}$/.test(pageFooter)),
  ).toEqual([]);
});

test("a header is aligned as its column is", () => {
  const alignOf = (cell) => STYLES[cell.style ?? "plain"].align ?? (typeof cell.value === "number" ? "right" : "left");
  const isMisaligned = (cell, below) =>
    /^header/.test(cell?.style) && cell.value !== "" && below && below.value !== "" && alignOf(cell) !== alignOf(below);
  expect(
    namesWhere(({ rows }) =>
      rows.some((cells, row) => cells.some((cell, column) => isMisaligned(cell, rows[row + 1]?.[column]))),
    ),
  ).toEqual([]);
});

test("flags and warning codes stand on Run alone", () => {
  expect(namesWhere(({ rows }) => rows.flat().some((cell) => /(^| )--[a-z]|picks-assumed/.test(cell?.value)))).toEqual([
    "Run",
  ]);
});

test("the summary is the first of ours, and has a link to each of the others", async () => {
  const [, first, ...others] = (await host.read()).sheets.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const links = steps
    .findLast(({ name, rows }) => name === "Summary" && rows.flat().some((it) => it?.link === "Brief"))
    .rows.flat()
    .flatMap((it) => it?.link ?? []);
  expect([first, links.sort()]).toEqual(["Summary", others.sort()]);
});

test("it gives the answer and what that rests on, and no money", () => {
  const text = summary.map(([it]) => it).join(" ");
  expect(text).toContain("98 of the 1,176 slots become Limited");
  expect(text).toContain("though 0600 is a peak hour");
  expect(text).toContain("depart from Option 1: Base 15");
  expect(JSON.stringify(summary)).not.toMatch(/\$|7654321/);
});

test("it names 20 carriers and sums the rest, and Verify checks it", async () => {
  const counted = await written(
    "counts",
    fileOf("csv", [["Carrier", "Slots"], ...fromTo(1, 23).map((at) => [`C${at}`, 20 + 10 * at])]),
  );
  expect(rowOf((await sheetsOf(counted)).Summary, "3 others")).toEqual(["3 others", 120, 6, 0.05]);
  const changed = await edited(counted, "Summary", (rows) => void (rowOf(rows, "C23")[2] = 1));
  expect([(await cli("verify", counted)).status, (await cli("verify", changed)).status]).toEqual([0, 1]);
});

test("Carriers credits a small carrier with no more base than it holds", async () => {
  const rows = await valuesOn(host, "Carriers");
  expect([rowOf(rows, "WN")[2], rowOf(rows, "DL").at(-1)]).toEqual([3, 25 / 268]);
});

test("a table that fits on a page starts a new one rather than break", () => {
  const table = (length) => [...fromTo(1, length).map((value) => [{ value }]), []];
  const breaks = (...lengths) =>
    paginated({ kind: "writeSheet", name: "A", widths: [10], rows: lengths.flatMap(table), onePage: true }).pageBreaks;
  expect([breaks(20, 20), breaks(30, 30, 10), breaks(100)]).toEqual([undefined, [31], []]);
});
