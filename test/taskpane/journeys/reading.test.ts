// The pane shows what it read, and lets the user correct it. With SCREENSHOTS set to a folder, it saves pictures too.
import { join } from "node:path";
import { dataFile } from "../../support/cli";
import { excelWith, usePane } from "../../support/pane";
import { table } from "../../support/reading";

const open = usePane();

async function look({ page }, name) {
  const panel = page.locator(".panel").filter({ visible: true });
  expect(await panel.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  if (!process.env.SCREENSHOTS) return;
  const size = page.viewportSize();
  await page.setViewportSize({
    ...size,
    height: size.height + (await panel.evaluate((it) => it.scrollHeight - it.clientHeight)),
  });
  await page.locator(".pane").screenshot({ path: join(process.env.SCREENSHOTS, `reading-${name}.png`) });
  await page.setViewportSize(size);
}

/** Ticks or unticks one of a column's values. */
async function tick({ page }, column, value) {
  const group = page.getByRole("group", { name: `Column ${column}`, exact: true });
  await group.waitFor();
  if ((await group.getByRole("checkbox").count()) === 0) await group.locator("summary").click();
  await group.getByRole("checkbox", { name: new RegExp(`^${value} `) }).click();
}

test("BTS's export goes to a result, and to a clean copy that verifies", async () => {
  const pane = await open();
  await pane.choose("Open a file", dataFile("bts-lga-2008-04.csv"));
  await pane.sees("not all for the same day", "Answer 1 question to go on");
  await look(pane, "question");
  await pane.answer("2008-04-17");
  await pane.answer("Count only 0600-2159");
  await pane.sees("738 slots", "at LGA, on 2008-04-17", "Slots held per hour, against the cap of 75");
  expect((await pane.table("The first rows"))[3]).toEqual(["6", "XE_2", "XE", "1238", "arrival"]);
  expect(await pane.field(/^CRSArrTime/).inputValue()).toBe("arrivalTime");
  expect(await pane.field(/^Distance/).inputValue()).toBe("");
  await look(pane, "bts");

  // An answer stays where it was given, and can be changed there.
  await pane.answer("2008-04-16");
  await pane.sees("at LGA, on 2008-04-16");
  await pane.answer("2008-04-17");
  await pane.tab("My carrier");
  await pane.press("Go to Check the list");
  await pane.press("Use these 738 slots");
  await pane.allocateAndWrite();
  await pane.sees("up to date");

  await pane.tab("Share");
  await pane.unfold("The files one by one");
  await pane.press("Make a clean copy");
  const copy = await pane.download("Save Allocation.xlsx");
  const published = async () => pane.page.getByRole("region", { name: "Check a draw" }).locator("dd").allInnerTexts();
  await pane.press("Verify");
  const fingerprints = await published();
  expect(fingerprints.join()).toMatch(/[\da-f]{64}/);
  await pane.download("Download");
  await pane.reopen(copy);
  await pane.sees("Verified: every result");
  expect([await published(), await pane.field("Your carrier").inputValue()]).toEqual([fingerprints, ""]);
});

test("the user changes roles and chooses rows, and the workbook remembers", async () => {
  const { excel, slots } = excelWith(
    table(`Mkt Al,Op Al,Orig,Dest,Dep Time,Arr Time,Active,Gate
      |QA,QX,LGA,ORD,7:00,8:30,Y,C1|QA,QX,BOS,LGA,9:00,10:05,Y,C2|QB,QY,LGA,BOS,11:00,12:00,N,C1|QB,QY,LGA,MIA,12:00,15:00,Y,C3`),
  );
  let pane = await open({ excel });
  await pane.sees('"Active"');
  await look(pane, "warnings");
  await pane.answer("Count only rows where Active is Y");
  await pane.answer("Take Mkt Al");
  await pane.sees("3 slots", "where Active is Y");
  await pane.field(/^Gate/).selectOption("Slot id");
  expect((await pane.table("The first rows"))[2]).toEqual(["3", "C2", "QA", "1005", "arrival"]);

  // Taking a role away must not hand it to the next column that could have it.
  await pane.field(/^Mkt Al/).selectOption("Not used");
  await pane.sees("No column is headed as the carrier");
  await pane.field(/^Mkt Al/).selectOption("Carrier");
  await tick(pane, "Mkt Al", "QB");
  await pane.sees("2 slots");
  await look(pane, "corrected");
  await pane.confirmList();
  await pane.allocateAndWrite();
  expect(slots.column("Category")).toEqual(["Common", "Common", "", ""]);

  await pane.page.close();
  pane = await open({ excel });
  await pane.sees("2 slots", "where Active is Y and Mkt Al is QA", "up to date");
  await pane.unfold("Check the list");
  await tick(pane, "Active", "N");
  await tick(pane, "Mkt Al", "QB");
  await pane.sees('The id "C1" is also in');
});

test("after turnarounds are written to the list sheet, another day can still be chosen", async () => {
  const { excel } = excelWith(table("Airline,STA,STD,Day|QA,7:00,8:00,Mon|QA,9:00,10:00,Tue|QB,9:00,,Tue"));
  const pane = await open({ excel });
  await pane.answer("Monday");
  await pane.confirmList();
  await pane.allocateAndWrite();
  await pane.unfold("Check the list");
  await pane.sees("2 slots", "made from Slots, on Monday", "up to date");
  await pane.type("Day", "Tue");
  await pane.field("Day").press("Enter");
  await pane.answer("Count them");
  await pane.sees("3 slots");
  await look(pane, "other-day");
  await pane.tab("Share");
  await pane.press("Verify");
  await pane.sees(/on Monday\. These files would hold those results/, /^Verified.*another table or day.*on Monday/);
  await look(pane, "share-other-day");
  await pane.tab("Allocate");
  await pane.allocateAndWrite();
  await pane.sees("up to date");
  expect(excel.sheet("Slot list").column("Time")).toEqual(["09:00", "09:00", "10:00"]);
});
