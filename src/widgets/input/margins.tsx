// What lies on either side of the text in a field of many lines.

import { type Child, computed, Drawing, type Painter, useAfterTyping } from "../../core.js";
import { ScrollBar } from "../scroll-bar.js";
import type { Field } from "./field.js";

/** Up to this many lines, the bar counts wrapped rows. Beyond it, a line counts as one. */
const EXACT_LINES = 200;

export function LineNumbers({ editor, viewport }: Field): Child {
  const digits = computed(() => Math.max(2, String(editor.buffer.value.lineCount).length));
  const current = useAfterTyping(() => editor.position.line);
  const draw = (painter: Painter): void => {
    for (const [y, { line, row }] of viewport.rows.value.entries()) {
      const number = String(line.index + 1).padStart(digits.value);
      if (row === 0) painter.text(0, y, number, { dim: line.index !== current.value });
    }
  };
  return <Drawing draw={draw} width={() => digits.value + 1} decorative selectable={false} />;
}

export function RowScrollBar({ viewport }: Field): Child {
  const isExact = (): boolean => viewport.buffer.value.lineCount <= EXACT_LINES;
  const rowsAbove = ({ line, row }: { line: number; row: number }): number => {
    if (!isExact()) return line;
    let rows = row;
    for (let index = Math.min(line, viewport.buffer.value.lineCount); index > 0; ) rows += viewport.rowCount(--index);
    return rows;
  };
  const range = computed(() => ({
    offset: rowsAbove(viewport.top.value),
    max: viewport.size.value.height > 0 ? rowsAbove(viewport.lastTop.value) : 0,
  }));
  const seek = (offset: number): boolean => {
    if (offset >= range.value.max) return viewport.scroll(0, viewport.lastTop.value);
    return viewport.scroll(isExact() ? offset : 0, { line: isExact() ? 0 : Math.max(0, offset), row: 0 });
  };
  return <ScrollBar axis="y" range={range} onSeek={seek} />;
}
