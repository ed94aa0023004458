import { graphemes } from "../../core.js";
import { snap, stepCluster } from "./boundaries.js";
import type { TextBuffer } from "./buffer.js";

/** Accents can be piled on one letter without end, so code units are limited too. The longest emoji has 15. */
const UNITS_PER_CLUSTER = 32;

const FLAG_HALF = /^[\u{1f1e6}-\u{1f1ff}]/u;

function countClusters(text: string): number {
  let count = 0;
  for (const _ of graphemes(text)) count++;
  return count;
}

/** The text on each side of a range whose clusters an edit there may join or part. */
function neighbours(buffer: TextBuffer, from: number, to: number): [before: string, after: string] {
  // A joiner with nothing before it is a cluster of its own, through which new text may join the next one too.
  let end = stepCluster(buffer, stepCluster(buffer, to, 1), 1);
  // Half a flag changes how all the halves after it pair up.
  while (FLAG_HALF.test(buffer.slice(end, end + 2))) end = stepCluster(buffer, end, 1);
  return [buffer.slice(snap(buffer, Math.max(0, from - 1)), from), buffer.slice(to, end)];
}

/** Keeps a field's text within a number of grapheme clusters. A key counts only the clusters around it. */
export class LengthLimit {
  /** The count that the last edit was expected to leave, which holds if the field then has that text. */
  private expected = { text: "", count: 0 };

  constructor(private readonly maxLength: () => number | undefined) {}

  /** As much of `inserted` as may replace a range. A text that is already too long may change, but not grow. */
  fit(buffer: TextBuffer, from: number, to: number, inserted: string): string {
    const most = Math.floor(this.maxLength() ?? Infinity);
    // No text has more clusters than code units.
    if (!(buffer.length - (to - from) + inserted.length > most)) return inserted;

    const { text } = buffer;
    const present = this.expected.text === text ? this.expected.count : countClusters(text);
    const [before, after] = neighbours(buffer, from, to);
    const elsewhere = present - countClusters(before + buffer.slice(from, to) + after);
    const countWith = (part: string): number => elsewhere + countClusters(before + part + after);
    const mostClusters = Math.max(most, present);
    const freeUnits = Math.max(most * UNITS_PER_CLUSTER, buffer.length) - buffer.length + (to - from);

    // The first and last of the new clusters may join their neighbours, and so take no room.
    const candidates: string[] = [];
    let units = 0;
    for (const cluster of graphemes(inserted)) {
      units += cluster.length;
      if (units > freeUnits || candidates.length > mostClusters - elsewhere + 1) break;
      candidates.push(cluster);
    }
    while (candidates.length > 0 && countWith(candidates.join("")) > mostClusters) candidates.pop();
    const fitted = candidates.join("");
    const isUnchanged = fitted === "" && from === to;
    this.expected = { text: isUnchanged ? text : buffer.replace(from, to, fitted).text, count: countWith(fitted) };
    return fitted;
  }
}
