import { type Child, Text, type ViewProps } from "../../core.js";
import type { CodeToken } from "../rich-text/highlight.js";
import type { Range } from "./model.js";

/** Stretches of a line, in order, that share a style. */
export interface Marks {
  readonly ranges: readonly Range[];
  readonly style: ViewProps;
}

/** A part of a line as spans, with marks laid over its tokens. Where marks overlap, the later wins. */
export function spansOf(tokens: readonly CodeToken[], part: Range, layers: readonly Marks[]): Child {
  const spans: Child[] = [];
  let tokenStart = 0;
  for (const { text, ...tokenStyle } of tokens) {
    const tokenEnd = Math.min(part.end, tokenStart + text.length);
    for (let start = Math.max(part.start, tokenStart); start < tokenEnd; ) {
      const style: ViewProps = { ...tokenStyle };
      let end = tokenEnd;
      for (const layer of layers) {
        const range = layer.ranges.find((each) => each.end > start);
        if (!range) continue;
        if (range.start <= start) Object.assign(style, layer.style);
        end = Math.min(end, range.start <= start ? range.end : range.start);
      }
      const shown = text.slice(start - tokenStart, end - tokenStart);
      spans.push(Object.values(style).some(Boolean) ? <Text {...style}>{shown}</Text> : shown);
      start = end;
    }
    tokenStart += text.length;
  }
  return spans;
}
