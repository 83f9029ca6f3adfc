import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cli, scratch } from "../../support/cli";
import { allocated, edited, fileOf, rowOf, sheetsOf, written } from "../../support/files";
import { usePane } from "../../support/pane";

const open = usePane();
const LIST = [
  ["Slot ID", "Carrier", "Time"],
  ...Array.from({ length: 12 }, (_, at) => [`S${at}`, at % 2 ? "DL" : "US", `${7 + at}:00`]),
];
const upload = (name, path) => ({ name, mimeType: "", buffer: readFileSync(path) });

test("a later entrant opens the clean copy, sees what it bought, and checks an earlier statement", async () => {
  const drawn = await allocated(fileOf("xlsx", LIST), "--base", "0", "--percent", "50");
  const [id, seller] = (await sheetsOf(drawn)).Slots.find((row) => row.at(-1) >= 2);
  const sale = await edited(drawn, "Slots", (rows) => void (rowOf(rows, id)[1] = "NEW"));
  const [kept, folder] = [await written("keep", sale, "--on", "2009-03-01"), scratch("statements")];
  await cli("statements", kept, "--out-dir", folder);
  const copy = await written(
    "clean-copy",
    await written("keep", kept, "--on", "2009-03-01", "--effective-date", "2008-12-09"),
  );

  const pane = await open({ ready: false });
  await pane.choose("Open a file", upload("Allocation.xlsx", copy));
  await pane.sees("Verified");
  await pane.field("Your carrier").selectOption("NEW");
  await pane.sees(
    "you hold 1 slot, and 1 is still to revert",
    `${id} went from ${seller} to NEW`,
    "held no slot in the draw",
  );
  await pane.choose("Check a statement", upload("NEW.xlsx", join(folder, "NEW.xlsx")));
  await pane.sees("NEW's statement agrees with this draw as it stood", "so it has no dates");
});
