import { clamp } from "../geometry/clamp.js";
import { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import type { Clock } from "../motion/clock.js";
import { type Op, TextAttribute, type TextOp } from "../paint/display-list.js";
import { hitTest, layoutCell } from "../paint/hit.js";
import { textBox } from "../paint/op-geometry.js";
import { fitStart } from "../text/width.js";
import { insideBorder, screenClip, scrolls } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import type { PointerInput } from "./input.js";
import { onFirstRow, SelectableText, type Selected } from "./selection-text.js";

const REPEAT_MS = 400;

interface Press extends Point {
  readonly time: number;
  readonly clicks: number;
  /** The panel that it is in, which a selection does not leave. */
  readonly area: Rect;
  /** The view that was pressed. The selection is in the cells of its layout, wherever those are drawn. */
  readonly target: ViewNode;
}

const isPanel = ({ style, parentNode: parent }: ViewNode): boolean =>
  !parent || scrolls(style) || style.borderLeft !== "none" || style.borderRight !== "none";

/**
 * The part of a run that lies between two columns. Large text is cut by its letters, so that its plain form is cut alike,
 * unless the rich look draws those letters outside their cells.
 */
function columnsOf(op: TextOp, from: number, to: number, rich: boolean): TextOp[] {
  const { text, scaled, clip, rtl } = op;
  if (!scaled || (op.font && rich))
    return [{ ...op, clip: Rect.intersect(clip, Rect.fromEdges(from, clip.y, to, Rect.bottom(clip))) }];
  const { scale } = scaled;
  const box = textBox(op);
  const edges = rtl ? [Rect.right(box) - to, Rect.right(box) - from] : [from - box.x, to - box.x];
  const [start, end] = edges.map((edge) => fitStart(text, Math.max(0, Math.ceil(edge / scale))));
  if (!start || !end || start.length === end.length) return [];
  const left = rtl ? op.width - end.width : start.width;
  const part = { x: op.x + left, text: text.slice(start.length, end.length), width: end.width - start.width };
  // A part of right-to-left text is drawn at the other end from its place in logical order.
  const order = rtl && { shift: (op.shift ?? 0) + left - start.width };
  return [{ ...op, ...part, ...order, font: undefined, scaled: { ...scaled, dx: scaled.dx + left * (scale - 1) } }];
}

/** Selects the text under a drag that no view handled, or the word or row under a repeated click, and copies it. */
export class Selection {
  private press: Press | undefined;
  private held = false;
  private range: readonly [start: Point, end: Point] | undefined;
  private selected: Selected | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly clock: Clock,
    private readonly toClipboard: (text: string) => void,
  ) {}

  /** Handles pointer input after the views have had it. Returns whether it used the input. */
  pointer(given: PointerInput, handled: boolean): boolean {
    if (given.action === "down") return this.down(given, handled);
    if (!this.held || !this.press) return false;
    const input = { ...given, ...layoutCell(this.press.target, given) };
    const dragging = input.action === "move" && input.button === "primary";
    this.held = dragging && !handled;
    if (dragging && handled) this.clear();
    else if (!dragging) return this.copy();
    else if (this.press.clicks === 1 && (this.range || !Point.equals(input, this.press)))
      this.select(this.press, input);
    return this.range !== undefined;
  }

  /** Returns whether there was anything to copy. */
  copy(): boolean {
    if (this.selected?.text) this.toClipboard(this.selected.text);
    return Boolean(this.selected?.text);
  }

  clear(): void {
    this.show(undefined);
    this.range = undefined;
  }

  /**
   * Called before each frame. A selection covers cells rather than text, so it is cleared when the text in those cells
   * changes, unless the user is still dragging.
   */
  check(): void {
    const { range, selected } = this;
    if (!range) return;
    const now = this.textOfRows(range[0].y, range[1].y).between(...range);
    if (now.text === selected?.text) return;
    if (this.held) this.show(now);
    else this.clear();
  }

  /** Inverts the selected text, which shows with any colours or none. */
  highlight(ops: Op[]): Op[] {
    const rows = this.selected?.rows;
    if (!rows?.[0]) return ops;
    const top = rows[0].y;
    return ops.flatMap((op): Op | Op[] => {
      if (op.kind !== "text") return op;
      const { clip, transform } = op;
      if (transform) {
        const pieces = this.highlight([{ ...op, clip: transform.clip, transform: undefined }]);
        return pieces.map((piece) => ({
          ...piece,
          clip: Rect.intersect(piece.clip, clip),
          transform: { ...transform, clip: piece.clip },
        }));
      }
      const box = textBox(op);
      const shown = Rect.intersect(box, clip);
      const piece = (from: number, to: number, attributes: number): Op[] =>
        from < to ? columnsOf({ ...op, attributes }, from, to, this.tree.isRich) : [];
      const marked = (rows[shown.y - top]?.stretches ?? [])
        .map((stretch) => Rect.intersect(stretch, clip))
        .filter((stretch) => !Rect.isEmpty(stretch));
      if (marked.length === 0) return op;
      const pieces: Op[] = [];
      // A large letter that is clipped away may still show in the plain form.
      const whole = op.scaled ? Rect.union(box, clip) : clip;
      let done = whole.x;
      for (const stretch of marked) {
        pieces.push(...piece(done, stretch.x, op.attributes));
        done = Rect.right(stretch);
        pieces.push(...piece(stretch.x, done, op.attributes ^ TextAttribute.inverse));
      }
      return [...pieces, ...piece(done, Rect.right(whole), op.attributes)];
    });
  }

  private down(given: PointerInput, handled: boolean): boolean {
    const { press, tree } = this;
    if (given.button !== "primary") return false;
    this.clear();
    this.held = false;
    const target = hitTest(tree.root, given) ?? tree.root;
    const input = { ...given, ...layoutCell(target, given) };
    // A touch scrolls rather than selects. A click on a control that slips by one cell must not overwrite the
    // clipboard.
    if (handled || input.pointerType === "touch" || target.style.cursor === "pointer") return false;
    const panel = target.closest((node) => !node.isBoxless && isPanel(node)) as ViewNode;
    const area = Rect.intersect(insideBorder(panel.bounds, panel.style), screenClip(panel));
    if (!Rect.contains(area, { x: input.x, y: input.y })) return false;

    const time = this.clock.now();
    const counts = !target.closest((node) => node.listens("onClick") || node.listens("onDoubleClick"));
    const repeats = counts && press && time - press.time <= REPEAT_MS && Point.equals(press, input);
    const { x, y } = input;
    this.press = { x, y, time, area, target, clicks: repeats ? press.clicks + 1 : 1 };
    this.held = true;
    if (!repeats) return false;
    const cell = onFirstRow(tree, area, input);
    const [first, last] =
      press.clicks === 1 ? this.textOfRows(cell.y, cell.y).wordAt(cell) : [area.x, Rect.right(area) - 1];
    this.select({ x: first, y: cell.y }, { x: last, y: cell.y });
    return true;
  }

  private select(anchor: Point, head: Point): void {
    const { area } = this.press as Press;
    const y = clamp(head.y, area.y, Rect.bottom(area) - 1);
    const x = clamp(y === head.y ? head.x : (head.y - y) * Infinity, area.x, Rect.right(area) - 1);
    const [from, to] = [onFirstRow(this.tree, area, anchor), onFirstRow(this.tree, area, { x, y })];
    this.range = to.y < from.y || (to.y === from.y && to.x < from.x) ? [to, from] : [from, to];
    this.show(this.textOfRows(this.range[0].y, this.range[1].y).between(...this.range));
  }

  private textOfRows(first: number, last: number): SelectableText {
    const { area } = this.press as Press;
    const rows = Rect.of(area.x, first, area.width, last - first + 1);
    return new SelectableText(this.tree, Rect.intersect(rows, this.tree.root.bounds));
  }

  private show(selected: Selected | undefined): void {
    if (selected === this.selected) return;
    this.selected = selected;
    this.tree.repaint(this.tree.root);
  }
}
