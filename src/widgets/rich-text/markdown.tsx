import { Box, type Child, computed, type Reactive, type ReadonlySignal, useApp, type ViewProps } from "../../core.js";
import { blockViews } from "./block-view.js";
import { type Block, plainBlock } from "./blocks.js";
import { Document, parser } from "./document.js";
import { HighlighterContext, highlighter } from "./highlight.js";
import type { Highlighter } from "./highlighter.js";
import type { MarkdownMath } from "./math.js";
import { useRevealed } from "./reveal.js";
import type { Inline } from "./runs.js";
import { type MarkdownPart, Scrollback } from "./scrollback.js";
import { type TextSource, textOf } from "./text-of.js";

/** The props of `Markdown`. */
export interface MarkdownProps extends ViewProps {
  /** Called for a link that is clicked, in place of opening it. With it, links are stops for Tab and take Enter. */
  onLink?: (href: string) => unknown;
  /** What colours its code blocks. Defaults to the built-in highlighter. */
  highlighter?: Reactive<Highlighter | undefined>;
  /**
   * Given `texMath()` of `triptych-ui/tex`, it shows `$…$` and `$$…$$` as formulas. Dollar signs are text by default.
   */
  math?: MarkdownMath;
  /**
   * In an inline app, prints each finished block into the scrollback, and keeps only the rest live. That is printed too
   * when the source is emptied or the view is removed. A function puts each part, live or printed, in views of your
   * own. Defaults to false.
   */
  scrollback?: boolean | ((blocks: Child, part: MarkdownPart) => Child);
  /** The source. When it grows at its end, only the last blocks are parsed and mounted again. */
  children?: TextSource;
}

/** Only these are handed to the platform: a document must not be able to start a program or open a local file. */
const OPENABLE = /^(https?|mailto):/i;

interface BlocksProps {
  source: ReadonlySignal<string>;
  parse: (source: string) => readonly Block[];
  inline: Inline;
}

const Blocks = ({ source, parse, inline }: BlocksProps): Child => blockViews(useRevealed(source, parse), inline);

/** CommonMark, with tables, strikethrough and task lists. It shows its source until the parser has loaded. */
export function Markdown({ onLink, highlighter, math, scrollback, children, ...props }: MarkdownProps): Child {
  if (math && typeof math.parserFrom !== "function")
    throw new TypeError('The math of <Markdown> must be texMath() of "triptych-ui/tex".');
  const app = useApp();
  const library = parser.use();
  const source = computed(() => textOf(children, "Markdown"));
  const open = (href: string): unknown => OPENABLE.test(href) && app.openLink?.(href);
  const { color, ascii } = app.environment.peek();
  const inline = { open: onLink ?? (app.openLink && open), focusable: onLink !== undefined, color, math };
  const content = (): Child => {
    const markdown = library();
    const document = markdown && new Document(math?.parserFrom(markdown, ascii) ?? markdown);
    return <Blocks source={source} parse={(text) => document?.parse(text) ?? [plainBlock(text)]} inline={inline} />;
  };
  const surround = (blocks: Child, part: MarkdownPart): Child => (
    <HighlighterContext.Provider value={highlighter}>
      {typeof scrollback === "function" ? scrollback(blocks, part) : blocks}
    </HighlighterContext.Provider>
  );
  const whole = (text: string): Child => (
    <Markdown highlighter={highlighter} math={math}>
      {text}
    </Markdown>
  );
  const body = (): Child => {
    if (!scrollback) return surround(content, { first: true, last: true });
    const isDrawnOnce = app.isPrinted || (app.waitFor && !app.environment.peek().interactive);
    if (isDrawnOnce) return surround(<Box rowGap={1}>{content}</Box>, { first: true, last: true });
    return <Scrollback {...{ source, inline, surround, whole }} box={props} />;
  };
  return (
    <Box
      {...props}
      defaults={{ kind: "Markdown", role: "document", rowGap: 1, disabledStyle: { dim: true }, ...props.defaults }}
    >
      {body()}
    </Box>
  );
}

/** Loads the parser and the highlighter, so that `Markdown` and `Code` are complete in their first frame and in `print`. */
export async function loadRichText(): Promise<void> {
  await Promise.all([parser.load(), highlighter.load()]);
}
