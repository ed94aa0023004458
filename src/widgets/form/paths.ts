/** The way from a form's value to one of its fields. Array indexes are strings too. */
export type Path = readonly string[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const startsWith = (path: Path, start: Path): boolean => start.every((key, index) => path[index] === key);

export function valueAt(whole: unknown, path: Path): unknown {
  let value = whole;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

/** A copy with one field changed. Undefined takes a field out of an object. */
export function withValueAt(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValueAt(valueAt(whole, [key]), rest, value);
  if (Array.isArray(whole)) return Object.assign([...whole], { [Number(key)]: inner });
  const copy = { ...(isRecord(whole) ? whole : {}), [key]: inner };
  if (inner === undefined) delete copy[key];
  return copy;
}

/** `maxRetries`, `max_retries` and `MAX_RETRIES` are all "Max retries". An acronym among other words is kept. */
export function labelFrom(key: string): string {
  const shouts = key === key.toUpperCase() && key.includes("_");
  const words = (shouts ? key.toLowerCase() : key)
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/([A-Z])([A-Z][a-z]{2})/g, "$1 $2")
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) => (/^[A-Z][a-z\d]+$/.test(word) ? word.toLowerCase() : word));
  return words.join(" ").replace(/^./u, (first) => first.toUpperCase()) || key;
}
