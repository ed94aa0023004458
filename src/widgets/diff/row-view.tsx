import { Box, type Child, type Color, type Locale, Row, Text, type ViewProps } from "../../core.js";
import type { RowState } from "../data/index.js";
import type { Tokenizer } from "../rich-text/highlight.js";
import type { DiffArrays } from "./align.js";
import type { FileStatus } from "./model.js";
import type { Cell, DiffRow, LinesRow } from "./rows.js";
import type { Query } from "./search.js";
import type { ShownFile } from "./shown-file.js";
import { type Marks, spansOf } from "./spans.js";
import { offsetAtColumn } from "./visible-text.js";

/** What all the rows of one diff have in common. Each function follows a signal. */
export interface DiffLook {
  readonly locale: Locale;
  readonly isFocused: () => boolean;
  readonly wraps: () => boolean;
  readonly hasNumbers: () => boolean;
  /** The columns of text that are scrolled out of view. */
  readonly scrollX: () => number;
  readonly query: () => Query | undefined;
  readonly library: () => DiffArrays | undefined;
  readonly tokenizerOf: (file: ShownFile) => Tokenizer | undefined;
  readonly toggle: (row: DiffRow) => void;
}

/** Up to 20%, a tint is left out on a terminal whose background is unknown, where it could hide the text. */
const tint = (color: string, percent: number): Color => `color-mix(in srgb, ${color} ${percent}%, transparent)`;

const COLORS = { added: "success", removed: "danger", unchanged: undefined } as const;
const MATCH: ViewProps = { color: "warning", background: "transparent", inverse: true };
const DECORATION: ViewProps = { decorative: true, selectable: false, flexShrink: 0, wrap: false };

/** The cells before the text of a line: its numbers and its sign, each with a space after it. */
export function gutterWidth(file: ShownFile, isSplit: boolean, hasNumbers: boolean): number {
  const numbers = hasNumbers ? (isSplit ? 1 : file.sides.length) : 0;
  return numbers * (file.numberWidth + 1) + file.signWidth + 1;
}

function searchable(text: string, look: DiffLook): Child {
  const ranges = look.query()?.rangesIn(text) ?? [];
  return spansOf([{ text }], { start: 0, end: text.length }, [{ ranges, style: MATCH }]);
}

function codeOf({ file, hunk }: LinesRow, cell: Cell, look: DiffLook): Child {
  const text = file.textOf(cell.line);
  const [tokenizer, library, color] = [look.tokenizerOf(file), look.library(), COLORS[cell.line.kind]];
  const tokens = (tokenizer && file.tokensOf(hunk, cell.index, tokenizer)) ?? [{ text }];
  const layers: Marks[] = [];
  if (cell.change && color && library) {
    const ranges = file.wordsOf(hunk, cell.index, cell.change, library);
    // The tint is lost on a terminal with few colours, and the underline is not.
    layers.push({ ranges, style: { color: "text", background: tint(color, 19), underline: true } });
  }
  layers.push({ ranges: look.query()?.rangesIn(text, cell) ?? [], style: MATCH });
  const { offset, gap } = offsetAtColumn(text.slice(cell.start, cell.end), look.scrollX());
  return [" ".repeat(gap), spansOf(tokens, { start: cell.start + offset, end: cell.end }, layers)];
}

/** Two halves with a line between them, or the one view that there is. */
function columns(views: readonly Child[]): Child {
  if (views.length === 1) return views;
  return [
    <Row width="50%" flexShrink={0} children={views[0]} />,
    <Row flex={1} minWidth={0} borderLeft borderColor="border" children={views[1]} />,
  ];
}

function linesView(row: LinesRow, look: DiffLook, isActive: () => boolean): Child {
  const { file, cells } = row;
  const cellView = (cell: Cell | undefined, column: number): Child => {
    if (!cell) return undefined;
    const { line } = cell;
    const color = COLORS[line.kind];
    const sides = cells.length === 1 ? file.sides : [column === 0 ? ("before" as const) : ("after" as const)];
    const numbers = sides.map((side) => String(cell.start > 0 ? "" : (line[side] ?? "")).padStart(file.numberWidth));
    return (
      <Row flex={1} minWidth={0} background={color && tint(color, 13)}>
        {look.hasNumbers() && (
          <Text
            {...DECORATION}
            marginRight={1}
            color={() => (isActive() ? "accent" : (color ?? "muted"))}
            bold={isActive}
          >
            {numbers.join(" ")}
          </Text>
        )}
        <Text selectable={false} flexShrink={0} width={file.signWidth + 1} color={color} bold>
          {cell.start > 0 ? "↪" : line.sign}
        </Text>
        <Text flex={1} minWidth={0} {...(look.wraps() ? { wrap: "char" } : { ellipsis: true })}>
          {() => codeOf(row, cell, look)}
        </Text>
      </Row>
    );
  };
  return <Row flex={1} minWidth={0} direction="ltr" children={columns(cells.map(cellView))} />;
}

function fileView(row: DiffRow & { type: "file" }, look: DiffLook): Child {
  const { source, added, removed, isCrlf } = row.file;
  const { word } = look.locale;
  const status = (name: Exclude<FileStatus, "modified"> | "binary"): string => word("diffStatus", {})[name] ?? name;
  const facts = [source.status !== "modified" && status(source.status), source.isBinary && status("binary")];
  return (
    <Row flex={1} minWidth={0} columnGap={1} paddingRight={1} background="field">
      <Text {...DECORATION} color="muted" cursor="pointer" onClick={() => look.toggle(row)}>
        {row.isOpen ? "▾" : "▸"}
      </Text>
      <Text flex={1} minWidth={0} bold wrap="char">
        {() => searchable(row.text, look)}
      </Text>
      <Text flexShrink={0} wrap={false}>
        {[...facts, isCrlf && "CRLF"].filter(Boolean).join(" ")}
        {added > 0 && <Text color="success">{` +${added}`}</Text>}
        {removed > 0 && <Text color="danger">{` -${removed}`}</Text>}
      </Text>
    </Row>
  );
}

function contentOf(row: DiffRow, look: DiffLook, isActive: () => boolean): Child {
  const { word } = look.locale;
  const line = (props: ViewProps, children: Child): Child => (
    <Text flex={1} minWidth={0} {...props} children={children} />
  );
  switch (row.type) {
    case "lines":
      return linesView(row, look, isActive);
    case "file":
      return fileView(row, look);
    case "text":
      return line({}, () => searchable(row.text, look));
    case "details":
      return line({ color: "muted", paddingLeft: 2 }, () => searchable(row.text, look));
    case "hunk":
      return line({ color: "accent", direction: "ltr" }, () => searchable(row.text, look));
    case "fold": {
      const text = word("unchangedLines", (count) => `${count} unchanged lines`)(row.count);
      const onClick = (): void => look.toggle(row);
      return line({ color: "muted", background: "field", cursor: "pointer", onClick }, `⋯ ${text}`);
    }
    case "noNewline": {
      const paddingLeft = gutterWidth(row.file, row.sides.length > 1, look.hasNumbers());
      const note = line({ color: "muted", paddingLeft }, `\\ ${word("noNewline", "No newline at end of file")}`);
      return <Row flex={1} minWidth={0} direction="ltr" children={columns(row.sides.map((lacks) => lacks && note))} />;
    }
    case "cutShort":
      return line({ color: "warning" }, word("patchCutShort", "The patch ends before this hunk does."));
    case "tooDifferent":
      return line(
        { color: "warning" },
        word("tooDifferent", "Too different to align: some equal lines show as changed."),
      );
  }
}

/** A row, after a mark for the cursor. The cursor is no fill, which would hide the colours that say what changed. */
export function rowView({ item, active }: RowState<DiffRow>, look: DiffLook): Child {
  const isActive = (): boolean => active.value && look.isFocused();
  return (
    <Row>
      <Box width={1} flexShrink={0}>
        <Text {...DECORATION} color={() => (look.isFocused() ? "accent" : "muted")}>
          {() => (isActive() ? "▶" : active.value ? "·" : "")}
        </Text>
      </Box>
      {() => contentOf(item.value, look, isActive)}
    </Row>
  );
}
