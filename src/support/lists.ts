/** `[make(0), make(1), ...]`, `count` long. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  // `Array.from` takes several times as long.
  const items = new Array<T>(count > 0 ? Math.floor(count) : 0);
  for (let index = 0; index < items.length; index++) items[index] = make(index);
  return items;
}

/** Consecutive pieces of `size` items; the last may be shorter. */
export function chunks<T>(items: readonly T[], size: number): T[][] {
  return times(Math.ceil(items.length / size), (i) => items.slice(i * size, (i + 1) * size));
}

export function sumOf<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}

/** The largest measure, or 0 if none is above that. Unlike `Math.max(...)` it takes any length. */
export function maxOf<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((largest, item) => Math.max(largest, measure(item)), 0);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Maps a record's values, leaving out the entries that map to `undefined`. */
export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, key: string) => U | undefined,
): Record<string, U> {
  const entries: [string, U][] = [];
  for (const [key, value] of Object.entries(record)) {
    const mapped = map(value, key);
    if (mapped !== undefined) entries.push([key, mapped]);
  }
  return Object.fromEntries(entries);
}

/** The first item with the highest scores. A later score decides only where the earlier ones tie. */
export function bestOf<T>(
  items: readonly T[],
  scoresOf: (item: T) => readonly number[],
): T | undefined {
  const ahead = (a: readonly number[], b: readonly number[]): number =>
    a.map((score, place) => score - (b[place] ?? 0)).find((lead) => Math.abs(lead) > 1e-9) ?? 0;
  let best: { item: T; scores: readonly number[] } | undefined;
  for (const item of items) {
    const scores = scoresOf(item);
    if (!best || ahead(scores, best.scores) > 0) best = { item, scores };
  }
  return best?.item;
}
