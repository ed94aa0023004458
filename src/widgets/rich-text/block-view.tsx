import { Box, type Child, computed, type Defaults, type ReadonlySignal, Text } from "../../core.js";
import type { Block, Item } from "./blocks.js";
import { Code } from "./code.js";
import { each } from "./each.js";
import { type Inline, spansOf } from "./runs.js";
import { MarkdownTable } from "./table.js";

interface BlockProps<Type extends Block["type"]> {
  block: ReadonlySignal<Extract<Block, { type: Type }>>;
  inline: Inline;
  /** How many lists lie around it. */
  depth: number;
}

/** By level, from 1. */
const HEADINGS: Defaults[] = [
  { bold: true, color: "accent", borderBottom: "single", borderColor: "border" },
  { bold: true, color: "accent" },
  { bold: true },
  { bold: true, italic: true },
  { italic: true },
  { italic: true, color: "muted" },
];
const BULLETS = "•◦▪";

function Heading({ block, inline }: BlockProps<"heading">): Child {
  const level = computed(() => block.value.level);
  return () => (
    <Text role="heading" {...HEADINGS[level.value - 1]}>
      {() => spansOf(block.value.runs, inline)}
    </Text>
  );
}

function ListBlock({ block, inline, depth }: BlockProps<"list">): Child {
  const gap = computed(() => (block.value.tight ? 0 : 1));
  const start = computed(() => block.value.start);
  const width = computed(() =>
    start.value === undefined ? 1 : `${block.value.lastNumber ?? start.value + block.value.items.length - 1}.`.length,
  );
  const row = (item: ReadonlySignal<Item>, index: ReadonlySignal<number>): Child => {
    const checked = computed(() => item.value.checked);
    const isContinued = computed(() => item.value.isContinued);
    const shown = (sign: string): string => (isContinued.value ? "" : sign);
    const bullet = (): string => (checked.value === undefined ? (BULLETS[depth % BULLETS.length] as string) : "");
    const marker = computed(() => (start.value === undefined ? bullet() : `${start.value + index.value}.`));
    return (
      <Box role="listitem" checked={checked} flexDirection="row" columnGap={1}>
        {() =>
          marker.value !== "" && (
            <Text width={width} textAlign="end" color="accent" children={() => shown(marker.value)} />
          )
        }
        {() =>
          checked.value !== undefined && (
            <Text decorative selectable width={3} color={checked.value ? "success" : "muted"}>
              {shown(checked.value ? "[✓]" : "[ ]")}
            </Text>
          )
        }
        <Box flex={1} rowGap={gap}>
          {blockViews(() => item.value.blocks, inline, depth + 1)}
        </Box>
      </Box>
    );
  };
  return (
    <Box role="list" rowGap={gap}>
      {each(() => block.value.items, row)}
    </Box>
  );
}

const VIEWS: { [Type in Block["type"]]: (props: BlockProps<Type>) => Child } = {
  paragraph: ({ block, inline }) => <Text>{() => spansOf(block.value.runs, inline)}</Text>,
  heading: Heading,
  code: ({ block }) => (
    <Code language={() => block.value.language || undefined} firstLine={() => block.value.firstLine ?? 0}>
      {() => block.value.text}
    </Code>
  ),
  math: ({ block, inline }) => inline.math?.view(() => block.value.source),
  quote: ({ block, inline, depth }) => (
    <Box
      role="blockquote"
      borderInlineStart="heavy"
      borderColor="border"
      paddingInlineStart={1}
      rowGap={1}
      minHeight={1}
    >
      {blockViews(() => block.value.blocks, inline, depth)}
    </Box>
  ),
  list: ListBlock,
  table: ({ block, inline }) => <MarkdownTable rows={() => block.value.rows} inline={inline} />,
  plain: ({ block }) => (
    <Box>
      {each(
        () => block.value.pieces,
        (piece) => (
          <Text>{() => piece.value || " "}</Text>
        ),
      )}
    </Box>
  ),
  rule: () => <Box role="separator" borderTop="single" borderColor="border" />,
};

/** The views of some blocks. A block keeps its view for as long as it keeps its type. */
export function blockViews(blocks: () => readonly Block[], inline: Inline, depth = 0): Child {
  return each(blocks, (current) => {
    const type = computed(() => current.value.type);
    return () => {
      const shown = type.value;
      let last = current.peek();
      // The view never sees the block of another type that replaces it.
      const block = computed(() => {
        if (current.value.type === shown) last = current.value;
        return last;
      });
      const View = VIEWS[shown] as (props: BlockProps<Block["type"]>) => Child;
      return <View block={block} inline={inline} depth={depth} />;
    };
  });
}
