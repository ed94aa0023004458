import { Box, type Child, computed, type Reactive, read, Text, type ViewProps } from "../../core.js";
import { each } from "./each.js";
import { type CodeToken, useHighlight } from "./highlight.js";
import type { Highlighter } from "./highlighter.js";
import { share } from "./share.js";
import { type TextSource, textOf } from "./text-of.js";

/** The props of `Code`. */
export interface CodeProps extends ViewProps {
  /**
   * A name such as `"typescript"`, an extension or a file's name. Code in any other language is plain. It is plain by
   * default.
   */
  language?: Reactive<string | undefined>;
  /** What colours the code. Defaults to the built-in highlighter. */
  highlighter?: Reactive<Highlighter | undefined>;
  /** Numbers the lines, from 1 or from the number given. Defaults to false. */
  lineNumbers?: Reactive<boolean | number>;
  /**
   * The index of the first line to show. Those before it only decide the colours. Defaults to 0.
   * @internal
   */
  firstLine?: Reactive<number>;
  /** The source code. */
  children?: TextSource;
}

const spans = (tokens: readonly CodeToken[]): Child =>
  tokens.map(({ text, color, bold, italic, underline }) =>
    color || bold || italic || underline ? <Text {...{ color, bold, italic, underline }}>{text}</Text> : text,
  );

/** A block of source code, coloured by the theme. Long lines wrap, unless `wrap` or `ellipsis` says otherwise. */
export function Code(all: CodeProps): Child {
  const { language, highlighter, lineNumbers = false, firstLine = 0, wrap, ellipsis, children, ...props } = all;
  const highlighted = useHighlight(() => textOf(children, "Code").replace(/\r?\n$/, ""), language, highlighter);
  let last: typeof highlighted.value = [];
  const lines = computed(() => {
    last = share(last, highlighted.value.slice(read(firstLine)));
    return last;
  });
  const numbering = computed(() => read(lineNumbers));
  const first = (): number => Number(numbering.value);
  const digits = computed(() => String(first() + lines.value.length - 1).length);

  const rows = (numbered: boolean): Child =>
    each(
      () => lines.value,
      (tokens, index) => {
        const text = { wrap, ellipsis, children: () => spans(tokens.value) };
        if (!numbered) return <Text {...text} />;
        return (
          <Box flexDirection="row">
            <Text
              decorative
              selectable={false}
              width={() => digits.value + 2}
              paddingRight={2}
              textAlign="right"
              color="muted"
            >
              {() => first() + index.value}
            </Text>
            <Text {...text} flex={1} />
          </Box>
        );
      },
    );
  const label = (): string | undefined => read(language);
  return (
    <Box
      {...props}
      defaults={{
        kind: "Code",
        role: "code",
        direction: "ltr",
        label,
        paddingX: 1,
        background: "field",
        disabledStyle: { dim: true },
        ...props.defaults,
      }}
    >
      {() => rows(numbering.value !== false)}
    </Box>
  );
}
