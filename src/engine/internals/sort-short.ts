/** Insertion takes time by the square of the length, so a longer list is left to `sort`. */
const SHORT = 64;

/** Sorts a list in place, as `sort` does. On the short lists of a run, `sort` spends most of its time in setting up. */
export function sortShort<T>(list: T[], compare: (a: T, b: T) => number): T[] {
  if (list.length > SHORT) return list.sort(compare);
  for (let next = 1; next < list.length; next++) {
    const item = list[next];
    let place = next;
    for (; place > 0 && compare(list[place - 1], item) > 0; place--) list[place] = list[place - 1];
    list[place] = item;
  }
  return list;
}
