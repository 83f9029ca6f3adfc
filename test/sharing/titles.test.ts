// Files for carriers have the title that is typed, and no label from the user's own columns.
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sharedSubject } from "../../src/sharing/shared-subject";
import { headingOfFiles, makeFilesToSend, selectFiles, takeStep } from "../../src/taskpane/store/share";
import { answerOnReading, editSettings, editTitle } from "../../src/taskpane/store/subject";
import { makeCarrierZips } from "../../src/use-cases/share/make-carrier-zips";
import { cli, scratch } from "../support/cli";
import { allocated, fileOf, hostOf, sheetsOf, taskOn, written } from "../support/files";
import { paneOn } from "../support/store";
import { parts } from "../support/xlsx";

const LIST = [
  ["Slot ID", "Carrier", "Time", "Date", "Secret filter"],
  ...["Falcon merger", "Fallback"].flatMap((label) =>
    Array.from({ length: 8 }, (_, at) => [`S${at}`, at % 2 ? "DL" : "US", `${7 + at}:00`, label, "Kestrel"]),
  ),
];
const PRIVATE = /Falcon|Fallback|Secret|Kestrel/i;
const FLAGS = ["--day", "Falcon merger", "--only", "Secret filter=Kestrel", "--base", "0", "--percent", "50"];
const textIn = (bytes) => Object.values(parts(bytes)).join();

let drawn;
beforeAll(async () => {
  drawn = await allocated(fileOf("xlsx", LIST), ...FLAGS);
});

test("no part of any file in a zip has a private label, also once the draw is kept", async () => {
  expect((await sheetsOf(drawn)).Summary[0][0]).toContain("Falcon merger");
  for (const path of [drawn, await written("keep", drawn, "--on", "2009-03-01")]) {
    const [zip] = await makeCarrierZips(await taskOn(await hostOf(path)), undefined);
    const files = unzipSync(zip.bytes);
    expect(Object.keys(files)).toEqual(["Statement for DL.xlsx", "Allocation.xlsx"]);
    for (const bytes of Object.values(files)) expect(textIn(bytes)).not.toMatch(PRIVATE);
    const statement = scratch("DL.xlsx", files["Statement for DL.xlsx"]);
    expect((await cli("verify", path, "--statement", statement)).status).toBe(0);
  }
});

test("the command line shows the heading, and takes a title that runs over several rows", async () => {
  const [folder, copy, title] = [scratch("statements"), scratch("copy.xlsx"), "Winter draw ".repeat(12).trim()];
  expect((await cli("clean-copy", drawn, "--out", scratch("copy.xlsx"))).err).toContain('headed "Slot allocation".');
  expect((await cli("statements", drawn, "--out-dir", folder, "--title", title)).err).toContain(`headed "${title}".`);
  await cli("clean-copy", drawn, "--out", copy, "--title", title);
  const statement = join(folder, "DL.xlsx");
  expect(textIn(readFileSync(statement))).toContain("Winter draw");
  expect((await cli("verify", copy, "--statement", statement)).status).toBe(0);
  expect((await cli("verify", drawn, "--statement", statement)).out).toContain(`another title, "${title}"`);
});

test("in the pane, a title that is typed and not yet written heads the files, and a new one withdraws them", async () => {
  const { store, now } = await paneOn(await hostOf(drawn));
  editTitle(store, "Winter draw");
  expect(headingOfFiles(now(), now().seen.verification.drawn.record.subject)).toBe("Winter draw");
  for (const kind of ["Statements", "Allocation"] as const) {
    await makeFilesToSend(store, kind);
    expect(textIn(selectFiles(now(), kind)[0].bytes)).toMatch(/<oddHeader>[^<]*Winter draw/);
  }
  editTitle(store, "Summer draw");
  expect(selectFiles(now(), "Statements")).toBeUndefined();
});

test("pick forms are headed in the same way", async () => {
  const { store, now } = await paneOn(LIST);
  answerOnReading(store, { day: "Falcon merger" });
  editSettings(store, { base: "0", percent: "50" });
  await takeStep(store, { to: "fix" });
  await takeStep(store, { to: "draw Step 1", seed: "first" });
  editTitle(store, "Winter draw");
  await makeFilesToSend(store, "Pick forms");
  const [form] = selectFiles(now(), "Pick forms");
  expect((await sheetsOf(form.bytes)).Picks[1]).toEqual(["Winter draw."]);
  expect(textIn(form.bytes)).not.toMatch(PRIVATE);
  editTitle(store, "Summer draw");
  expect(selectFiles(now(), "Pick forms")).toBeUndefined();
});

test("a real day and an airport's code are shared, and no other label", () => {
  for (const day of ["2008-04-17", "Thursday", "04/10/2008", "4/17"])
    expect(sharedSubject({ day, airport: "LGA" }, undefined)).toEqual({ day, airport: "LGA" });
  for (const day of ["Plan B", "Monday after the merger", "Sunset 4/17"])
    expect(sharedSubject({ day, airport: "PROJECT FALCON" }, undefined)).toEqual({});
  expect(JSON.stringify(sharedSubject({ changes: ["DL merges into AA."] }, undefined))).not.toContain("merges");
});
