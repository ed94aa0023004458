import type { MarkdownIt } from "markdown-it";
import type { Child } from "../../core.js";

/** How `Markdown` reads and shows formulas. `texMath` of `triptych-ui/tex` makes one, so other apps bundle none of it. */
export interface MarkdownMath {
  /** @internal A parser that also gives the tokens `math_block`, `math_inline`, `math_view` and `math_error`. */
  parserFrom(parser: MarkdownIt, ascii?: boolean): Pick<MarkdownIt, "parse">;
  /** The view of a formula that stands on lines of its own. */
  view(source: () => string): Child;
  /** The view of a formula among the words of a `Text`. */
  inlineView(source: string): Child;
}
