import { computed, type Items, type LogBuffer, plainText, type ReadonlySignal } from "triptych-ui";
import type { ViewedFile } from "./file.js";

/** Finds the text as it is typed. Case counts only if it has a capital. Its one group is the whole match. */
export function patternOf(query: string): RegExp | undefined {
  if (query === "") return undefined;
  return new RegExp(`(${query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")})`, query === query.toLowerCase() ? "i" : "");
}

const holds = (line: string, pattern: RegExp): boolean => pattern.test(line.includes("\x1b") ? plainText(line) : line);

/** The index of the first line with a match from one on, going round at the ends, or -1. */
export function findLine(lines: LogBuffer, pattern: RegExp, from: number, step: 1 | -1): number {
  const { length } = lines;
  for (let count = 0; count < length; count++) {
    const index = (((from + count * step) % length) + length) % length;
    if (holds(lines.at(index) as string, pattern)) return index;
  }
  return -1;
}

export interface Match {
  /** Counted from 0 at the start of the stream. */
  readonly line: number;
  readonly text: string;
}

/** The lines that match. As the file grows, only its new lines are searched. */
export function matchesIn({ lines, limit }: ViewedFile, pattern: RegExp): ReadonlySignal<Items<Match>> {
  let found: Match[] = [];
  let searched = 0;
  return computed(() => {
    const { dropped, length } = lines;
    // The last line may have grown since.
    const from = Math.max(dropped, searched - 1);
    const again = found.at(-1)?.line === from ? found.pop() : undefined;
    for (let line = from; line < dropped + length; line++) {
      const text = lines.at(line - dropped) as string;
      if (holds(text, pattern)) found.push(line === again?.line && text === again.text ? again : { line, text });
    }
    searched = dropped + length;
    if (found.length > 2 * limit) found = found.slice(-limit);
    const all = found;
    return { length: all.length, at: (index) => all[index] };
  });
}
