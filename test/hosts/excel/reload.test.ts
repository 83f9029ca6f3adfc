import { usePane } from "../../support/pane";
import { slotList } from "./plans";

const open = usePane();

test("the pane offers Reload when Office does not answer, and then starts", async () => {
  const pane = await open({ excel: slotList(6, { needsReload: true }).excel, ready: false });
  await pane.sees("Excel has not answered yet");
  await pane.button("Reload").click();
  await pane.sees("6 slots");
});
