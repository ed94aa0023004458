/** The content of a value at one moment, as a flat list. It does not change if the value is later changed in place. */
export type Fingerprint = readonly unknown[] | undefined;

/** A value with more parts than this has no fingerprint. That bounds the cost, and ends a cycle. */
const MOST_PARTS = 1000;

const isPlainData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** Arrays, plain objects and dates count by their content. Anything else counts by its identity. */
export function fingerprintOf(value: unknown): Fingerprint {
  const parts: unknown[] = [];
  const waiting = [value];
  while (waiting.length > 0) {
    const next = waiting.pop();
    if (next instanceof Date) parts.push(Date, next.getTime());
    else if (!isPlainData(next)) parts.push(next);
    else {
      if (Array.isArray(next) && next.length > MOST_PARTS) return undefined;
      const names = Object.keys(next);
      if (parts.length + names.length > MOST_PARTS) return undefined;
      parts.push(Array.isArray(next) ? Array : Object, names.length, ...names);
      for (const name of names) waiting.push(next[name]);
    }
  }
  return parts;
}

export const sameFingerprint = (a: Fingerprint, b: Fingerprint): boolean =>
  a !== undefined && b !== undefined && a.length === b.length && a.every((part, at) => Object.is(part, b[at]));
