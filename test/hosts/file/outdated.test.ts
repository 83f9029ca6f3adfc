// The browser calculates none of the user's formulas, so an edit must not leave an old result to be read as a slot.
import { editAndRefresh } from "../../../src/taskpane/browser/edit-and-refresh";
import { openHost } from "../../../src/use-cases/open-file";
import { cli, scratch } from "../../support/cli";
import { buildXlsx } from "../../support/xlsx";

const formula = (text, value) => ({ formula: text, value });
const ROWS = [
  ["Slot ID", "Carrier", "Time", "Notes"],
  ["K1", formula("=Codes!A1", "QA"), "7:00", "QA"],
  ["K2", formula("=B2", "QA"), "8:00", "RB"],
  ["K3", formula("=Held[[#This Row],[Notes]]", "SC"), "9:00", "SC"],
  ["K4", formula("=INDEX(Second,2)", "RB"), "9:00", "SC"],
];

test.each([
  [{ kind: "type", sheet: "Codes", row: 0, column: 0, text: "TD" }, "B2 B3"],
  [{ kind: "type", sheet: "Slots", row: 3, column: 3, text: "TD" }, "B4"],
  [{ kind: "type", sheet: "Codes", row: 2, column: 0, text: "TD" }, "B5"],
  [{ kind: "deleteRows", sheet: "Codes", rows: [2] }, "B5"],
  [{ kind: "type", sheet: "Slots", row: 1, column: 3, text: "TD" }, ""],
])("after %j, the cells that cannot be read are: %s", async (edit: any, cells) => {
  const sheets = [
    { name: "Slots", rows: ROWS, table: { name: "Held", ref: "A1:D5" } },
    { name: "Codes", rows: [["QA"], ["XX"], ["RB"], ["YY"]] },
  ];
  const host = await openHost(buildXlsx({ sheets, names: { Second: "Codes!$A$2:$A$4" } }), "a.xlsx");
  await editAndRefresh(host, edit);
  const { err } = await cli("counts", scratch("a.xlsx", await host.save()));
  expect([...err.matchAll(/^Error: Slots!(\w+)/gm)].map(([, cell]) => cell).join(" ")).toBe(cells);
});
