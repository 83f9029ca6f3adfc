import { previewIt, selectPreview, selectWritten } from "../../../src/taskpane/store/allocate";
import { keep } from "../../../src/taskpane/store/keep";
import { selectPendingChanges } from "../../../src/taskpane/store/list";
import { editSettings } from "../../../src/taskpane/store/subject";
import { readAgain } from "../../../src/taskpane/store/workbook";
import { holdingsOn, summarizeChanges } from "../../../src/use-cases/holdings";
import { openHost } from "../../../src/use-cases/open-file";
import { rowsOf, SYNTHETIC } from "../../support/lists";
import { allocateAndWrite, paneOn } from "../../support/store";
import { WORKED, WORKED_CARRIERS } from "../../support/worked-holdings";

const ROWS = rowsOf(SYNTHETIC);
const rowOf = (id) => ROWS.findIndex(([first]) => first === id) + 1;

test("trades on two dates, with the file reopened between, give the worked figures", async () => {
  let pane = await paneOn(ROWS);
  const changes = () => selectPendingChanges(pane.now())?.value.changes;
  const edit = async (cells) => {
    for (const [address, text] of Object.entries(cells)) await pane.host.type("Slots", address, text);
    await readAgain(pane.store);
    return summarizeChanges(changes());
  };
  editSettings(pane.store, { seed: "demo", effectiveDate: "2008-12-09" });
  await allocateAndWrite(pane.store);

  expect(await edit({ [`B${rowOf("DL_2")}`]: "B6", [`B${rowOf("DL_4")}`]: "B6", [`C${rowOf("DL_5")}`]: "07:30" })).toBe(
    "2 slots changed hands and 1 was retimed",
  );
  await previewIt(pane.store);
  expect(pane.now(selectPreview).difference.text).toContain(
    "36 slots stop being Limited, 36 others become so, and 4 change year",
  );
  await keep(pane.store, "2009-03-01", changes());
  expect(pane.now(selectPreview)).toBeUndefined();
  pane = await paneOn(await openHost(await pane.host.file.save(), "kept.xlsx"));

  const last = ROWS.length + 1;
  const added = { [`A${last}`]: "WN_new", [`B${last}`]: "WN", [`C${last}`]: "12:00" };
  expect(await edit({ [`B${rowOf("DL_1")}`]: "WN", [`C${rowOf("US_3")}`]: "08:00", ...added })).toBe(
    "1 slot changed hands, 1 was retimed and 1 was added",
  );
  await keep(pane.store, "2010-01-15", changes());
  // DL_1 has reverted by then, so WN buys it at auction.
  await pane.now().outcome.agree.goOn();
  expect(pane.now().seen.verification.status).toBe("verified");

  for (const [date, expected] of Object.entries(WORKED)) {
    const { carriers } = holdingsOn(pane.now(selectWritten), date);
    const figures = WORKED_CARRIERS.map((name) => carriers.find(({ carrier }) => carrier === name)).map(
      ({ held, limited, reverted }) => [held, limited, reverted],
    );
    expect([date, figures.join(" ")]).toEqual([date, expected]);
  }
});
