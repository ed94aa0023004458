/** Longer strings are not remembered, so that the limit on their number also bounds their memory. */
const LONGEST_KEY = 1024;

/** Remembers the results for up to `limit` strings, and starts afresh when full. */
export function memoize<T>(limit: number, compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (key.length > LONGEST_KEY) return compute(key);
      // A slice of a string keeps all of that string in memory, so what is remembered is a copy.
      const copy = key.split("").join("");
      result = compute(copy);
      if (results.size >= limit) results.clear();
      results.set(copy, result);
    }
    return result;
  };
}
