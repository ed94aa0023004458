import {
  Box,
  type Child,
  computed,
  effect,
  onCleanup,
  onMount,
  type ReadonlySignal,
  signal,
  untracked,
  useApp,
  type View,
  type ViewProps,
} from "../../core.js";
import { blockViews } from "./block-view.js";
import { plainBlock } from "./blocks.js";
import { Document, parser } from "./document.js";
import type { Inline } from "./runs.js";
import { StreamedDocument, type Stretch } from "./streamed-document.js";

/** Where a part of a streamed document lies in the whole. */
export interface MarkdownPart {
  /** Nothing of the document comes before it. */
  readonly first: boolean;
  /** The document has ended, and this is the last of it to be printed. */
  readonly last: boolean;
}

interface ScrollbackProps {
  source: ReadonlySignal<string>;
  inline: Inline;
  /** Puts a part, live or printed, in its surroundings. */
  surround: (blocks: Child, part: MarkdownPart) => Child;
  /** Shows a whole source, for one that ends before the parser has loaded. */
  whole: (source: string) => Child;
  /** The props of the document's box. */
  box: ViewProps;
}

const NOTHING: Stretch = { blocks: [], first: true, hasGap: false };
/** A block that is still growing is printed in part once it has this share of the window's rows. */
const LIVE_SHARE = 1 / 3;

/** Prints each finished block of a growing source once, and shows the rest. */
export function Scrollback({ source, inline, surround, whole, box }: ScrollbackProps): Child {
  const app = useApp();
  const library = parser.use();
  const live = signal(NOTHING);
  const isMounted = signal(false);
  let stream: StreamedDocument | undefined;
  let latest = "";
  let view: View | undefined;

  const print = (content: Child, part: MarkdownPart): void => {
    const { theme, color, background, dim, maxWidth } = box;
    const { x = 0, width = 0 } = view?.bounds ?? {};
    const direction = view?.direction;
    const indent = Math.max(0, direction === "rtl" ? app.size.peek().width - x - width : x);
    app.print(
      <Box {...{ theme, color, dim, direction }} paddingInlineStart={indent}>
        <Box {...{ background, maxWidth }}>{surround(content, part)}</Box>
      </Box>,
    );
  };
  const viewOf = (stretch: () => Stretch): Child => (
    <Box rowGap={box.rowGap ?? 1} marginTop={() => Number(stretch().hasGap)}>
      {blockViews(() => stretch().blocks, inline)}
    </Box>
  );
  const printStretch = (stretch: Stretch, last: boolean): void =>
    print(
      viewOf(() => stretch),
      { first: stretch.first, last },
    );

  const end = (): void => {
    if (/\S/.test(latest)) {
      if (stream) printStretch(stream.ending(), true);
      else print(whole(latest), { first: true, last: true });
    }
    stream = undefined;
    latest = "";
  };
  const follow = (text: string): void => {
    if (text === "" || stream?.update(text) === false) end();
    latest = text;
    const markdown = library();
    if (stream || !markdown) return;
    stream = new StreamedDocument(
      new Document(inline.math?.parserFrom(markdown, app.environment.peek().ascii) ?? markdown),
    );
    stream.update(text);
  };

  // Printed parts line up with the live one, so nothing is printed before that has been laid out.
  onMount(() => {
    isMounted.value = true;
  });
  effect(() => {
    const [text, rows] = [source.value, app.size.value.height * LIVE_SHARE];
    // What a fullscreen app prints shows only after it, so there everything stays live.
    const prints = isMounted.value && !app.fillsScreen;
    library();
    untracked(() => {
      follow(text);
      const finished = prints && stream?.takeFinished(rows);
      if (finished) printStretch(finished, false);
      live.value = !isMounted.value ? NOTHING : (stream?.rest ?? { ...NOTHING, blocks: [plainBlock(text)] });
    });
  });
  onCleanup(() => {
    // The last frame of an app stays, and has the rest in it.
    if (app.signal.aborted) return;
    untracked(() => {
      follow(lastValueOf(source) ?? latest);
      end();
    });
  });

  const first = computed(() => live.value.first);
  const isEmpty = computed(() => live.value.blocks.length === 0 || source.value === "");
  const ref = (mounted: View): void => {
    view = mounted;
  };
  return (
    <Box ref={ref}>
      {() =>
        !isEmpty.value &&
        surround(
          viewOf(() => live.value),
          { first: first.value, last: false },
        )
      }
    </Box>
  );
}

/** A source may be read from a record that has been deleted, which is why its view is being removed. */
function lastValueOf(source: ReadonlySignal<string>): string | undefined {
  try {
    return source.peek();
  } catch {
    return undefined;
  }
}
