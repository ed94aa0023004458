import { eastAsianWidth } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { memoize } from "./memo.js";

const NOT_SIMPLE = /[^\n -~\u00a1-\u00ac\u00ae-\u02ff\u2500-\u259f\u2800-\u28ff]/;

/** Whether every code unit is a line feed or a one-cell cluster of its own, so that offsets are columns. */
export function isSimple(text: string): boolean {
  // Starting a pattern costs more than this, and a frame can hold a run for each cell.
  if (text.length === 1 && text.charCodeAt(0) >= 0x20 && text.charCodeAt(0) < 0x7f) return true;
  return !NOT_SIMPLE.test(text);
}

/** The grapheme clusters of a string: what a reader sees as its characters. */
export const graphemes = (text: string): Iterable<string> => splitGraphemes(text);

/** Whether a character joins the cluster of a letter before it, as a combining mark does. */
export const extendsCluster = (character: string): boolean => [...graphemes(`a${character}`)].length === 1;

// Built on first use: an engine checks the property classes of a literal as it loads the file, which takes milliseconds.
const pattern = memoize(8, (source) => new RegExp(source, "u"));
const VISIBLE = "[^\\p{DI}\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}\\p{Cs}]";
const EMOJI =
  "^(?:\\p{RI}{2}|[\\d#*]\\ufe0f?\\u20e3|(?![\\d#*]|\\p{RI})\\p{Emoji}\\ufe0f|\\p{EBase}\\p{EMod}|\\p{ExtPict}\\u200d\\p{ExtPict})";
/** The vowels and final consonants of Hangul, which join the consonant before them in its two cells. */
const JOINING_JAMO = /[\u1160-\u11ff\ud7b0-\ud7ff]/;
/** The Hangul filler, and signs such as the Arabic number sign. They are nothing alone, but take room in a cluster. */
const PREFIX = "^[\\u115f\\u0600-\\u0605\\u06dd\\u070f\\u0890\\u0891\\u08e2\\u{110bd}\\u{110cd}]";

/**
 * Some terminals add up the widths of a cluster's code points, and others give the whole cluster one or two cells. A
 * cluster of letters gets the sum, which is the larger, so that neither kind draws it over the next one.
 */
function measure(cluster: string): number {
  if (pattern(EMOJI).test(cluster)) return 2;
  let width = 0;
  for (const character of cluster) {
    if (!pattern(VISIBLE).test(character) || (width > 0 && JOINING_JAMO.test(character))) continue;
    width += eastAsianWidth(character.codePointAt(0) as number);
  }
  return width > 0 && pattern(PREFIX).test(cluster) ? width + 1 : width;
}

const measureOnce = memoize(16_384, measure);

/** The cells that one grapheme cluster takes. The tests hold code points and emoji to the `string-width` package. */
export function clusterWidth(cluster: string): number {
  const first = cluster.charCodeAt(0);
  if (cluster.length === 1 && first >= 0x20 && first < 0x7f) return 1;
  // A cached key can be a slice that keeps its whole source alive, but engines copy strings this short.
  return cluster.length <= 12 ? measureOnce(cluster) : measure(cluster);
}

/** The cells that one line of text takes. It must hold no escape sequences. */
export function textWidth(line: string): number {
  if (isSimple(line)) return line.length;
  let width = 0;
  for (const cluster of graphemes(line)) width += clusterWidth(cluster);
  return width;
}

/** The longest start of a line that fits in `columns`: its length in code units and its width. */
export function fitStart(line: string, columns: number): { length: number; width: number } {
  let length = 0;
  let width = 0;
  for (const cluster of graphemes(line)) {
    const next = width + clusterWidth(cluster);
    if (next > columns) break;
    width = next;
    length += cluster.length;
  }
  return { length, width };
}
