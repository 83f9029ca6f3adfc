import {
  applied,
  category,
  firstSheetValues,
  problemOf,
  quota,
  read,
  removalOf,
  SLOTS,
  slotBook,
  TABLE,
} from "../../support/file-host";
import { schemaErrors } from "../../support/validate";
import { summaryBook, withPivotOrSlicer } from "./pivot-book";

test.each([undefined, TABLE])("removal keeps a column that holds a cell of the user's (table: %j)", async (table) => {
  const column = category({ table: table?.name, values: ["Common", "mine", "Limited"] });
  const written = await applied(slotBook({ table }), [column]);
  const removed = await applied(written, [{ ...removalOf(column)[0], rows: [1, 3] }]);
  expect(await firstSheetValues(removed)).toEqual([
    [...SLOTS[0], ...(table ? ["Column1"] : [])],
    SLOTS[1],
    [...SLOTS[2], "mine"],
    SLOTS[3],
  ]);
  const { names, sheets } = await read(removed);
  expect([names, sheets[0].tables[0]?.area.right]).toEqual([[], table && 3]);
  expect(await schemaErrors(removed)).toEqual([]);
});

describe("nothing is left dangling", () => {
  const column = category({ table: TABLE.name });
  const removal = [...removalOf(column), { kind: "deleteSheet", name: "QUOTA" } as const];
  const remove = async (extras) =>
    applied(withPivotOrSlicer(await applied(summaryBook(), [column, quota()]), extras), removal);

  test.each([
    [{ slicerOn: 4 }, /slicer Choose on Summary needs the column D of Slots/],
    [{ pivotSource: 'ref="A1:D4" sheet="Slots"' }, /pivot table ByHour on Summary needs the column D/],
    [{ pivotSource: 'ref="B:F" sheet="Slots"' }, /needs the column D/],
    [{ pivotSource: 'ref="A2:C4" sheet="QUOTA"' }, /needs the sheet QUOTA/],
    [{ pivotSource: 'name="Our_Quota"' }, /needs the sheet QUOTA/],
  ])("%j is named, and stops the removal", async (extras, message) => {
    expect(await problemOf(remove(extras))).toMatchObject({
      code: "would-dangle",
      message: expect.stringMatching(message),
    });
  });

  test.each([{ slicerOn: 2 }, { pivotSource: 'ref="A1:C4" sheet="Slots"' }, { pivotSource: 'name="Holdings"' }])(
    "%j still has its source afterwards",
    async (extras) => {
      const { sheets, pivotsAndSlicers } = await read(await remove(extras));
      expect([sheets.length, sheets[0].tables[0].area.right, pivotsAndSlicers.length]).toEqual([2, 2, 1]);
    },
  );
});
