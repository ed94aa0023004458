// What lies on either side of the text in a field of many lines.

import {
  type Child,
  computed,
  Drawing,
  onLayout,
  type Painter,
  type ReadonlySignal,
  signal,
  useAfterTyping,
} from "../../core.js";
import { ScrollBar } from "../scroll-bar.js";
import type { Field } from "./field.js";
import type { Viewport } from "./viewport.js";

/** Up to this many lines, the bar counts wrapped rows. Beyond it, a line counts as one. */
const EXACT_LINES = 200;
/** Text that overflows by more than this many viewports cannot fit in one more column, and is not measured again. */
const NEAR_FIT = 3;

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

/**
 * The bar takes a column from the text, so it can be the only cause of the overflow that it shows. It is then withdrawn
 * for one round of layout. That is tried once for a text and a size, since a field as wide as its content gains nothing.
 */
function useWithdrawal(viewport: Viewport, overflow: ReadonlySignal<number>): ReadonlySignal<boolean> {
  const isWithdrawn = signal(false);
  let tried: readonly unknown[] = [];
  onLayout(() => {
    const { width, height } = viewport.size.value;
    const state = [viewport.buffer.value, width, height, overflow.value];
    if (isWithdrawn.value) isWithdrawn.value = false;
    else if (overflow.value === 0) tried = [];
    else if (state.some((part, index) => part !== tried[index])) {
      tried = state;
      isWithdrawn.value = overflow.value <= NEAR_FIT * height && viewport.fitsIn(width + 1);
    }
  });
  return isWithdrawn;
}

export function RowScrollBar({ viewport }: Field): Child {
  const isExact = (): boolean => viewport.buffer.value.lineCount <= EXACT_LINES;
  const rowsAbove = ({ line, row }: { line: number; row: number }): number => {
    if (!isExact()) return line;
    let rows = row;
    for (let index = Math.min(line, viewport.buffer.value.lineCount); index > 0; ) rows += viewport.rowCount(--index);
    return rows;
  };
  const overflow = computed(() => (viewport.size.value.height > 0 ? rowsAbove(viewport.lastTop.value) : 0));
  const isWithdrawn = useWithdrawal(viewport, overflow);
  const range = computed(() => ({
    offset: rowsAbove(viewport.top.value),
    max: isWithdrawn.value ? 0 : overflow.value,
  }));
  const seek = (offset: number): boolean => {
    if (offset >= range.value.max) return viewport.scroll(0, viewport.lastTop.value);
    return viewport.scroll(isExact() ? offset : 0, { line: isExact() ? 0 : Math.max(0, offset), row: 0 });
  };
  return <ScrollBar axis="y" range={range} onSeek={seek} />;
}
