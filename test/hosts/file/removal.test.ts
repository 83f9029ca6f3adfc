import { danglingPivotsAndSlicers } from "../../../src/writing/dependents";
import {
  applied,
  category,
  firstSheetValues,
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
  const bookWith = async (extras) => withPivotOrSlicer(await applied(summaryBook(), [column, quota()]), extras);

  test.each([
    [{ slicerOn: 4 }, /slicer Choose on Summary rests on the results on Slots \(Holdings\[Category/],
    [{ pivotSource: 'ref="A1:D4" sheet="Slots"' }, /pivot table ByHour on Summary rests on the results on Slots/],
    [{ pivotSource: 'ref="B:F" sheet="Slots"' }, /rests on the results on Slots/],
    [{ pivotSource: 'ref="A2:C4" sheet="QUOTA"' }, /rests on the results on QUOTA/],
    [{ pivotSource: 'name="Our_Quota"' }, /rests on the results on QUOTA/],
  ])("%j is named as an obstacle to the removal", async (extras, message) => {
    expect(danglingPivotsAndSlicers(await read(await bookWith(extras)), removal)).toEqual([
      {
        code: "would-dangle",
        message: expect.stringMatching(message),
      },
    ]);
  });

  test.each([{ slicerOn: 2 }, { pivotSource: 'ref="A1:C4" sheet="Slots"' }, { pivotSource: 'name="Holdings"' }])(
    "%j still has its source afterwards",
    async (extras) => {
      const { sheets, pivotsAndSlicers } = await read(await applied(await bookWith(extras), removal));
      expect([sheets.length, sheets[0].tables[0].area.right, pivotsAndSlicers.length]).toEqual([2, 2, 1]);
    },
  );
});
