/** Text without its accents. */
export const withoutAccents = (text: string): string => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");

/** Text as a search compares it: without case or accents. */
export const folded = (text: string): string => withoutAccents(text).toLowerCase();

/** The items that hold every word of a query. An exact match comes first, then those that start with it. */
export function matching<T>(items: readonly T[], query: string, textOf: (item: T) => string): readonly T[] {
  const wanted = folded(query).trim();
  if (wanted === "") return items;
  const words = wanted.split(/\s+/);
  const ranks: [T[], T[], T[]] = [[], [], []];
  for (const item of items) {
    const text = folded(textOf(item));
    if (words.every((word) => text.includes(word)))
      ranks[text === wanted ? 0 : text.startsWith(wanted) ? 1 : 2].push(item);
  }
  return ranks.flat() as T[];
}
