import type { MarkdownIt } from "markdown-it";
import type { Child } from "../../core.js";

/** How `Markdown` reads and shows formulas. `texMath` of `triptych-ui/math` makes one, so other apps bundle none of it. */
export interface MarkdownMath {
  /** @internal A parser that also gives the tokens `math_block`, `math_inline` and `math_error`. */
  parserFrom(parser: MarkdownIt): Pick<MarkdownIt, "parse">;
  /** The view of a formula that stands on lines of its own. */
  view(source: () => string): Child;
}
