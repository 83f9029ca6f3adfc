// A month of flights at all airports goes from the file to a written day. With SCREENSHOTS set to a folder, it saves pictures.
import { join } from "node:path";
import { scratch } from "../../support/cli";
import { syntheticMonthCsv } from "../../support/month";
import { usePane } from "../../support/pane";

const open = usePane();

async function look({ page }, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `month-${name}.png`) });
}

async function type(field, keys, last = "Tab") {
  await field.focus();
  await field.evaluate((it) => it.select?.());
  await field.pressSequentially(keys);
  await field.press(last);
}

test("a CSV file past the limit gives one airport's day, and no other", async () => {
  const month = scratch("April.csv", syntheticMonthCsv(4800));
  const pane = await open();
  await pane.choose("Open a file", month);
  await pane.page.getByRole("progressbar", { name: "Reading April.csv" }).waitFor();
  await pane.press("Cancel");
  expect(await pane.text()).not.toContain("April.csv");

  await pane.choose("Open a file", month);
  await pane.page.getByRole("progressbar", { name: "Reading April.csv" }).waitFor();
  await look(pane, "progress");
  await pane.sees("April.csv is too large to open whole");
  await type(pane.field("Airport to keep"), "LGA");
  await type(pane.field("Day to keep"), "2008-04-17");
  await look(pane, "question");
  await pane.press("Keep these rows");
  await pane.press(/^Count only 0600-2159/);
  await pane.sees("at LGA, on 2008-04-17");
  await pane.page.locator(".pane").getByText("Another day or airport needs that CSV file again").waitFor();
  await look(pane, "day");
  await pane.confirmList();
  await type(pane.field("Seed"), "april");
  await pane.press("Allocate");
  await pane.press("Write");
  await pane.sees("up to date");

  await pane.reopen(await pane.download("Download"));
  await pane.sees("up to date");
  await pane.unfold("Check the list");
  await type(pane.field("Day"), "2008-04-16", "Enter");
  await pane.button(/^Stay with LGA on 2008-04-17/).scrollIntoViewIfNeeded();
  expect(await pane.button("Allocate").count()).toBe(0);
  await look(pane, "other-day");
  await pane.answer("Stay with LGA on 2008-04-17");
  await pane.press("Choose another day");
  await pane.answer("Stay with LGA on 2008-04-17");
  await pane.sees("up to date", "at LGA, on 2008-04-17");
  expect(await pane.text()).not.toMatch(/--day|one-day-kept/);
});
