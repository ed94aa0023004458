import { type Child, Drawing, type Painter, type ReadonlySignal, Rect } from "../../core.js";
import type { Viewport } from "../input/viewport.js";
import { readFinite } from "../live-data.js";
import { lookOf, markIn } from "./marks.js";
import type { CodeEditorProps, CodeMark } from "./props.js";

interface GutterProps extends Pick<CodeEditorProps, "gutter" | "gutterWidth"> {
  viewport: Viewport;
  /** The visible marks, if the editor has marks at all. */
  marks: ReadonlySignal<readonly CodeMark[]> | undefined;
}

/** What lies before the line numbers: the app's own columns, and then the sign of each line's most severe mark. */
export function Gutter({ viewport, marks, gutter, gutterWidth = 1 }: GutterProps): Child {
  const ownWidth = (): number => (gutter ? Math.max(0, Math.floor(readFinite(gutterWidth, 1))) : 0);
  const draw = (painter: Painter): void => {
    for (const [y, { line, row }] of viewport.rows.value.entries()) {
      if (row > 0) continue;
      painter.within(Rect.of(0, y, ownWidth(), 1), () => {
        let x = 0;
        for (const part of [gutter?.(line.index) || []].flat()) {
          const { text, color, bold, italic, underline } = typeof part === "string" ? { text: part } : part;
          x += painter.text(x, y, text, { color, bold, italic, underline: underline ? "single" : undefined });
        }
      });
      const mark = marks && markIn(marks.value, line.start, line.end);
      if (mark) painter.text(ownWidth(), y, lookOf(mark).sign, { color: lookOf(mark).color, bold: true });
    }
  };
  return <Drawing draw={draw} width={() => ownWidth() + (marks ? 2 : 1)} decorative selectable={false} />;
}
