import { leftText, PRINTABLE, printScale } from "../../src/spreadsheet/page";

test("the printable part of a page fits both Letter and A4", () => {
  expect(PRINTABLE).toEqual({ portrait: { width: 523, height: 702 }, landscape: { width: 720, height: 505 } });
});

test.each([
  [undefined, ""],
  ["LaGuardia", "&8LaGuardia"],
  ["2008 & after &P", "&8 2008 && after &&P"],
  ["\n one\r\ntwo\0", "&8one two"],
])("%j is printed by the code %j", (text, code) => expect(leftText(text)).toBe(code));

test.each(["&", "😀", "x"])(
  "a long text of %s is cut between characters, with room for the right part",
  (character) => {
    const code = leftText(`a${character.repeat(300)}`);
    expect(code).toMatch(/^&8a(&&|😀|x)+…$/u);
    expect([code.length > 200, code.length <= 225]).toEqual([true, true]);
  },
);

const area = (left: number, right: number) => ({ top: 0, left, bottom: 9, right });
const widths = (count: number) => Array(count).fill(18);

test.each([
  [{ widths: widths(4) }, 100],
  [{ widths: widths(10) }, 50],
  [{ widths: widths(10), landscape: true }, 69],
  [{ widths: widths(10), printArea: area(0, 3) }, 100],
  [{ widths: widths(10), pagesWide: 2 }, 100],
  [{ widths: widths(10), pagesWide: 2, keyColumnsRepeat: 2 }, 84],
  [{ widths: widths(4), charts: [{ area: area(4, 15) }] }, 51],
])("%j fits at %s percent", (sheet: any, scale) => expect(printScale(sheet)).toBe(scale));
