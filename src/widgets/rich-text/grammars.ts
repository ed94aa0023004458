// The highlighter's grammars are regular expressions, and nothing can interrupt one that backtracks.

import { grammarName } from "./languages.js";

/** Longer lines are not given to the highlighter. */
export const LONGEST_LINE = 2000;

/**
 * The attributes of a tag, as the HTML and XML grammars have them. They can match in so many ways that a tag which is not
 * closed yet, as in a streamed reply, takes time that doubles with each attribute.
 */
const AMBIGUOUS_ATTRIBUTES = /\(\\s\+\[.*?\\4\?\)\?\)\?\)\*\\s\*/s;
const ATTRIBUTES = String.raw`(?:\s(?:[^"'<>]|(?<==\s?)(?:"[^"]*"|'[^']*'))*)?`;

/** A look-behind over any amount of space, and the literal character after it, which is far cheaper to look for first. */
const COSTLY_LOOK_BEHIND = /^\(\?<=.*?\\s\*\)(\\\/|=)/s;

function tamed(pattern: RegExp): RegExp {
  const source = pattern.source.replace(AMBIGUOUS_ATTRIBUTES, () => ATTRIBUTES).replace(COSTLY_LOOK_BEHIND, "(?=$1)$&");
  return source === pattern.source ? pattern : new RegExp(source, pattern.flags);
}

/** Rewrites the patterns of some grammars whose time is out of all proportion, in place. Rules may refer to each other. */
export function tameGrammars(grammars: object): void {
  const parts = new Set<object>([grammars]);
  for (const part of parts) {
    for (const [name, value] of Object.entries(part)) {
      if (value instanceof RegExp) Reflect.set(part, name, tamed(value));
      else if (typeof value === "object" && value !== null) parts.add(value);
    }
  }
}

/**
 * About the most steps that the highlighter may take over some code. A pattern may scan to the end of a stretch from each
 * place in it: a line, a run of space or, in a style sheet, all that lies between two braces.
 */
export function highlightingSteps(code: string, language: string): number {
  const squares = (stretch: RegExp, longest = Infinity): number =>
    (code.match(stretch) ?? []).reduce((total, { length }) => total + (length > longest ? 0 : length ** 2), 0);
  return (
    squares(/[^\n]+/g, LONGEST_LINE) + squares(/\s{16,}/g) + (grammarName(language) === "css" ? squares(/[^{}]+/g) : 0)
  );
}
