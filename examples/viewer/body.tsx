import {
  type Child,
  type CodeToken,
  computed,
  type ListControl,
  Log,
  Markdown,
  plainText,
  Row,
  ScrollView,
  Text,
  untracked,
  useHighlight,
} from "triptych-ui";
import { matchesIn } from "./search.js";
import type { Session } from "./session.js";

/** A line with its matches marked. It keeps its colours unless a match runs from one colour into the next. */
function marked(tokens: readonly CodeToken[], pattern: RegExp | undefined): Child {
  const spans = (shown: readonly CodeToken[], parts: (text: string) => Child): Child =>
    shown.map(({ text, color }) => (color ? <Text color={color}>{parts(text)}</Text> : parts(text)));
  if (!pattern) return spans(tokens, (text) => text);

  const split = (text: string): string[] => (text.includes("\x1b") ? [text] : text.split(pattern));
  const matches = (shown: readonly CodeToken[]): number =>
    shown.reduce((sum, { text }) => sum + (split(text).length >> 1), 0);
  const pieces = tokens.flatMap(({ text, color }) => text.split(/(\x1b\[[\d;:]*m)/).map((text) => ({ text, color })));
  const plain = [{ text: plainText(tokens.map(({ text }) => text).join("")) }];
  return spans(matches(pieces) === matches(plain) ? pieces : plain, (text) =>
    split(text).map((part, index) => (index % 2 ? <Text color="warning" inverse children={part} /> : part)),
  );
}

/** The whole file, its matching lines or its Markdown. */
export function Body({ session }: { session: Session }): Child {
  const { file, wrap, pattern, follow } = session;
  const colored = useHighlight(file.source, () => (file.source.value ? file.name : undefined));
  const gutter = computed(() => String(file.lines.dropped + file.lines.length).length + 3);
  const numbered = computed(() => session.numbers.value && !file.isBinary);

  const row = (text: string, line: number): Child => {
    const tokens = (): readonly CodeToken[] => (file.source.value && colored.value[line]) || [{ text }];
    const current = (): boolean => session.current.value === line;
    return (
      <Row paddingLeft={() => (numbered.value ? 0 : 1)}>
        <Text
          display={() => (numbered.value ? "flex" : "none")}
          width={gutter}
          paddingRight={2}
          textAlign="right"
          color={() => (current() ? "accent" : "muted")}
          bold={current}
        >
          {line + 1}
        </Text>
        <Text flex={1}>{() => marked(tokens(), pattern.value)}</Text>
      </Row>
    );
  };

  const common = { flex: 1, autoFocus: true, label: file.name };
  const shared = {
    ...common,
    wrap,
    follow,
    controlRef: (control: ListControl) => (session.scrollBy = control.scrollBy),
  };
  const filter = computed(() => (session.filtering.value ? pattern.value : undefined));
  return () => {
    if (session.preview.value) {
      return (
        <ScrollView
          {...common}
          viewportRef={(view) => (session.scrollBy = (rows) => view.scrollTo({ y: view.scroll.y + rows }))}
        >
          <Markdown paddingX={2} paddingY={1} children={file.source} />
        </ScrollView>
      );
    }
    if (filter.value) {
      return (
        <Log {...shared} items={matchesIn(file, filter.value)} fallback="No line matches.">
          {({ text, line }) => row(text, line)}
        </Log>
      );
    }
    const fallback = <Text color="muted" paddingX={1} children={() => (file.ended.value ? "Empty." : "Waiting…")} />;
    return (
      <Log {...shared} items={file.lines} topIndex={session.topIndex} fallback={fallback}>
        {(text, index) => untracked(() => row(text, file.lines.dropped + index.value))}
      </Log>
    );
  };
}
