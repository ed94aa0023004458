import type { Point } from "../../geometry/point.js";
import type { Rect } from "../../geometry/rect.js";
import type { Direction } from "../../text/bidi.js";

/** How far a view is scrolled, and how far it can be. */
export interface ScrollPosition extends Point {
  readonly maxX: number;
  readonly maxY: number;
}

/** A mounted view, as `ref` and events give it. Its geometry is that of the last layout. */
export interface View {
  /** The `id` prop. */
  readonly id: string | undefined;
  /** The `role` prop, or the widget's own role. */
  readonly role: string | undefined;
  /** The `label` prop. */
  readonly label: string | undefined;
  /** The nearest view around it. The app's outermost views have the screen as their parent, and the screen has none. */
  readonly parent: View | undefined;
  /** Its border box, in cells from the app's top left corner. Empty while it is hidden. */
  readonly bounds: Rect;
  /** Its bounds without the border and padding. */
  readonly contentBounds: Rect;
  /** All the text inside it, a line for each `Text`. */
  readonly text: string;
  /** False once the view has been removed. */
  readonly mounted: boolean;
  /** Whether this view itself has focus. */
  readonly focused: boolean;
  /** How far it is scrolled, and how far it can be. */
  readonly scroll: ScrollPosition;
  /** Its own `direction`, or the one that it inherits. An effect that reads this runs again when it changes. */
  readonly direction: Direction;
  /** Whether `other` is this view or inside it. */
  contains(other: View | undefined): boolean;
  /** A view that is not focusable hands focus to the first Tab stop inside it. */
  focus(): void;
  blur(): void;
  /** Takes effect at the next layout, within the limits that then hold. */
  scrollTo(position: Partial<Point>): void;
  /** Scrolls the views around this one by the least that shows it. */
  scrollIntoView(): void;
}
