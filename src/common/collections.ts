export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}

/** The whole numbers from the first to the last, both included. */
export function fromTo(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** Groups keep the order of their first items, and items their order within a group. */
export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

/** An object with the same keys, whose values are made from this one's. */
export function mapValues<Source extends object, Made>(
  source: Source,
  make: (value: Source[keyof Source], key: keyof Source & string) => Made,
): Record<keyof Source, Made> {
  const entries = Object.entries(source).map(([key, value]) => [key, make(value, key as keyof Source & string)]);
  return Object.fromEntries(entries);
}

/** An object without the keys whose value is `undefined`, so that it can be spread over defaults. */
export function withoutUndefined<Source extends object>(source: Source): Source {
  return Object.fromEntries(Object.entries(source).filter(([, value]) => value !== undefined)) as Source;
}

/** The numbers in rising order, each once. */
export function sortedUnique(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** The one order in which the pane shows carriers: by the slots that they hold, and then by name. */
export function largestFirst<T extends { carrier: string; held: number }>(carriers: readonly T[]): T[] {
  return carriers.toSorted((a, b) => b.held - a.held || (a.carrier < b.carrier ? -1 : 1));
}
