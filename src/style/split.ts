/** Cuts a value at each separator that is outside brackets and quotes, and trims the parts. */
function split(source: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of source.matchAll(/"[^"]*"|'[^']*'|./gs)) {
    if (piece === "(" || piece === "[") depth++;
    else if (piece === ")" || piece === "]") depth--;
    if (depth === 0 && separator.test(piece)) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

/** The items of a list with commas. */
export const itemsOf = (source: string): string[] => split(source, /^,$/);

/** The words of a value. A call such as `rgb(0 0 0)` is one word. */
export const wordsOf = (source: string): string[] => split(source, /^\s$/).filter(Boolean);
