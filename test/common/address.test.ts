import { absoluteArea, parseRef } from "../../src/common";
import { definedName } from "../../src/spreadsheet/cells";

describe("the cell that a defined name points at", () => {
  test.each([
    ["=Slots!$B$2", { sheet: "Slots", row: 1, column: 1 }],
    ["='My sheet'!$B$2:$D$9", { sheet: "My sheet", row: 1, column: 1 }],
    ["='It''s =here'!$AA$10", { sheet: "It's =here", row: 9, column: 26 }],
  ])("%s starts at its first cell", (formula, cell) => {
    expect(parseRef(formula)).toEqual(cell);
  });

  test.each(["=#REF!$B$2", "#REF!$B$2", "=#REF!", "=#BEZUG!#BEZUG!", "=SUM(Slots!A1)"])("%s has none", (formula) => {
    expect(definedName("Mine", formula)).toEqual({ name: "Mine", formula });
  });

  test.each(["=Slots!#REF!", "='Slots'!#BEZUG!", "=Slots!$#REF!$1"])("%s has none, but still its sheet", (formula) => {
    expect(definedName("Mine", formula)).toEqual({ name: "Mine", formula, sheet: "Slots" });
  });
});

test("an area is written with both corners, and one cell with one", () => {
  expect(absoluteArea("My sheet", { top: 1, left: 1, bottom: 8, right: 3 })).toBe("'My sheet'!$B$2:$D$9");
  expect(absoluteArea("My sheet", { top: 1, left: 1, bottom: 1, right: 1 })).toBe("'My sheet'!$B$2");
});
