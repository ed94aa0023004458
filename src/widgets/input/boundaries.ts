import { graphemes } from "../../core.js";
import type { TextBuffer } from "./buffer.js";

const isFlagHalf = (text: string, at: number): boolean => {
  const code = text.codePointAt(at) ?? 0;
  return code >= 0x1f1e6 && code <= 0x1f1ff;
};

const isPrintableAscii = (text: string, at: number): boolean =>
  text.charCodeAt(at) >= 0x20 && text.charCodeAt(at) < 0x7f;

/** The start of the cluster that holds the code unit at `index`. It reads only as far back as it must. */
export function clusterStart(text: string, index: number): number {
  if (index <= 0 || index >= text.length) return Math.max(0, Math.min(text.length, index));
  if (isPrintableAscii(text, index - 1) && isPrintableAscii(text, index)) return index;
  for (let reach = 32; ; reach *= 4) {
    let from = Math.max(0, index - reach);
    if (from > 0 && (text.codePointAt(from - 1) as number) > 0xffff) from--;
    // Flags pair up from the start of their run.
    while (from >= 2 && isFlagHalf(text, from - 2)) from -= 2;
    let start = from;
    let passed = 0;
    for (const cluster of graphemes(text.slice(from, index + 2))) {
      if (start + cluster.length > index) break;
      start += cluster.length;
      passed++;
    }
    // A window that opens inside a cluster may misjudge the first boundaries.
    if (from === 0 || passed > 8) return start;
  }
}

/** The end of the cluster that starts at `index`. */
function clusterEnd(text: string, index: number): number {
  const [cluster = ""] = graphemes(text.slice(index));
  return index + cluster.length;
}

/** The first boundary at or after an index. */
export function clusterCeiling(text: string, index: number): number {
  const start = clusterStart(text, index);
  return start === index ? index : clusterEnd(text, start);
}

/** The nearest place at or before an offset where a caret can stand. */
export function snap(buffer: TextBuffer, offset: number): number {
  const { start, text } = buffer.lineAt(offset);
  return start + clusterStart(text, offset - start);
}

/** The offset one cluster, or one line ending, away. */
export function stepCluster(buffer: TextBuffer, offset: number, direction: 1 | -1): number {
  if (direction < 0) return snap(buffer, offset - 1);
  const { index, start, end, text } = buffer.lineAt(offset);
  if (offset < end) return start + clusterEnd(text, offset - start);
  return index + 1 < buffer.lineCount ? buffer.line(index + 1).start : end;
}

let wordPattern: RegExp | undefined;

/** Letters, digits and emoji make words. The pattern is built on first use, since that takes milliseconds. */
export function isWord(cluster: string): boolean {
  // biome-ignore lint/complexity/useRegexLiterals: a literal is compiled as the file loads.
  wordPattern ??= new RegExp("^[\\p{L}\\p{N}\\p{ExtPict}\\p{RI}_]", "u");
  return wordPattern.test(cluster);
}

export const isNotSpace = (cluster: string): boolean => cluster.trim() !== "";

/** Moves over clusters for as long as they pass a test. */
export function skip(buffer: TextBuffer, from: number, direction: 1 | -1, test: (cluster: string) => boolean): number {
  for (let offset = from; ; ) {
    const next = stepCluster(buffer, offset, direction);
    if (next === offset || !test(buffer.slice(Math.min(offset, next), Math.max(offset, next)))) return offset;
    offset = next;
  }
}

/** The far edge of the next word. */
export function stepWord(buffer: TextBuffer, offset: number, direction: 1 | -1, inWord = isWord): number {
  const near = skip(buffer, offset, direction, (cluster) => !inWord(cluster));
  return skip(buffer, near, direction, inWord);
}
