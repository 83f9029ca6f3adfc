import { sortShort } from "../../src/engine/internals/sort-short";
import { streamsOf } from "../../src/engine/random";

test("sortShort gives the order of the built-in sort at every length, ties included", () => {
  const draw = streamsOf("sort")("keys");
  const byKey = (a, b) => a.key - b.key;
  for (let length = 0; length <= 80; length++) {
    const list = Array.from({ length }, (_, place) => ({ key: draw(20), place }));
    const expected = list.toSorted(byKey);
    sortShort(list, byKey);
    expect(list).toEqual(expected);
  }
});
