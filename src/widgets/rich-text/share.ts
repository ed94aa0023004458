type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/**
 * Plain data equal to `next`, in which every part that is as it was in `before` is that very part. A signal of such a
 * part then stays quiet, and its views stay mounted.
 */
export function share<T>(before: unknown, next: T): T {
  if (before === next || !isObject(before) || !isObject(next) || Array.isArray(before) !== Array.isArray(next)) {
    return next;
  }
  const merged = (Array.isArray(next) ? [] : {}) as Fields;
  const names = Object.keys(next);
  let same = names.length === Object.keys(before).length;
  for (const name of names) {
    merged[name] = share(before[name], next[name]);
    same &&= name in before && merged[name] === before[name];
  }
  return (same ? before : merged) as T;
}
