import { type Child, createElement, graphemes, plainText, Text, type ViewProps } from "../core.js";
import { Lazy } from "../graphics/lazy.js";
import { folded, matching, withoutAccents } from "./input/matching.js";

type Library = Pick<typeof import("fuzzysort"), "prepare" | "single">;

const fuzzysort = /* @__PURE__ */ new Lazy<Library>(() => import("fuzzysort"));

/** Resolves once a matcher also finds scattered letters, for a caller that must not act on whole words alone. */
export const loadFuzzy = (): Promise<void> => fuzzysort.load();

/** A part of a text, from the offset `start` up to but not including `end`. */
export interface MatchRange {
  readonly start: number;
  readonly end: number;
}

/** Finds texts by some of their letters, whatever their case and accents. */
export interface FuzzyMatcher {
  /**
   * The items that match a query, best first. Those that hold each of its words whole come first, in the order that
   * `matching` gives. The rest hold each word's letters in order, and are ranked by score. An empty query matches all.
   */
  filter<T>(items: readonly T[], query: string, textOf: (item: T) => string): readonly T[];
  /** The parts of `plainText(text)` that a query matches, in order. Each is made of whole clusters. */
  ranges(text: string, query: string): MatchRange[];
}

const wordsOf = (query: string): string[] => folded(query).split(/\s+/).filter(Boolean);

/** Whether a text holds a word's code points in order. The library compares code units, and so may join halves of two emoji. */
function holdsLetters(text: string, word: string): boolean {
  let from = 0;
  for (const letter of word) {
    const index = text.indexOf(letter, from);
    if (index < 0) return false;
    from = index + letter.length;
  }
  return true;
}

/** The library's match of a text that has no accents. Case is kept, because a capital can start a word. */
function scatteredMatch(library: Library, text: string, words: readonly string[]): ReturnType<Library["single"]> {
  const lower = text.toLowerCase();
  if (!words.every((word) => holdsLetters(lower, word))) return null;
  // Given a string, the library would keep it for ever in a cache that has no bound.
  return library.single(words.join(" "), library.prepare(text));
}

/** The offsets of the code units that match, in a text that has no accents. */
function matchedOffsets(library: Library | undefined, text: string, words: readonly string[]): readonly number[] {
  const lower = text.toLowerCase();
  if (!words.every((word) => lower.includes(word)))
    return (library && scatteredMatch(library, text, words)?.indexes) ?? [];
  return words.flatMap((word) => {
    const start = lower.indexOf(word);
    return Array.from({ length: word.length }, (_, index) => start + index);
  });
}

/**
 * A matcher for the calling component. The library loads once `needed` holds. Until it has, only whole words match, and
 * whatever called the matcher in a `computed` or an effect runs again when it arrives.
 */
export function useFuzzy(needed?: () => boolean): FuzzyMatcher {
  const loaded = fuzzysort.use(needed);
  return {
    filter(items, query, textOf) {
      const whole = matching(items, query, (item) => plainText(textOf(item)));
      const library = whole.length < items.length && loaded();
      if (!library) return whole;
      const words = wordsOf(query);
      const found = new Set(whole);
      const scattered = items.flatMap((item) => {
        const match = !found.has(item) && scatteredMatch(library, withoutAccents(plainText(textOf(item))), words);
        return match ? [{ item, score: match.score }] : [];
      });
      return whole.concat(scattered.sort((a, b) => b.score - a.score).map(({ item }) => item));
    },
    ranges(text, query) {
      const clusters = [...graphemes(plainText(text))];
      const bare = clusters.map(withoutAccents);
      const matched = new Set(matchedOffsets(loaded(), bare.join(""), wordsOf(query)));
      const ranges: { start: number; end: number }[] = [];
      let [start, bareStart] = [0, 0];
      for (const [index, cluster] of clusters.entries()) {
        const { length } = bare[index] as string;
        const end = start + cluster.length;
        if (Array.from({ length }).some((_, unit) => matched.has(bareStart + unit))) {
          const last = ranges.at(-1);
          if (last?.end === start) last.end = end;
          else ranges.push({ start, end });
        }
        [start, bareStart] = [end, bareStart + length];
      }
      return ranges;
    },
  };
}

/** It has no colour, so that it shows on a selected row and on a terminal without colours. */
const MATCH_STYLE: ViewProps = { bold: true, underline: true };

/** The children for a `Text` that shows `text` with its matched ranges marked. */
export function markRanges(text: string, ranges: readonly MatchRange[], style: ViewProps = MATCH_STYLE): Child {
  if (ranges.length === 0) return text;
  const plain = plainText(text);
  const parts = ranges.flatMap(({ start, end }, index): Child[] => [
    plain.slice(ranges[index - 1]?.end ?? 0, start),
    createElement(Text, { ...style }, plain.slice(start, end)),
  ]);
  return [...parts, plain.slice(ranges.at(-1)?.end)];
}
