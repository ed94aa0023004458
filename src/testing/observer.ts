import { type ImageOptions, rasterize } from "../backends/canvas/rasterize.js";
import { type SvgOptions, toSvg } from "../backends/canvas/svg/to-svg.js";
import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import type { Frame } from "../paint/display-list.js";
import { hitTest } from "../paint/hit.js";
import { encodePng } from "../platform/media/png.js";
import { State } from "../style/state.js";
import { insideBorder } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { View } from "../view/tree/view.js";
import { type Cell, describeCell } from "./cell.js";
import { describeState, describeStyle, type ViewState, type ViewStyle } from "./describe.js";
import { Driver } from "./driver.js";
import { allViews, byId, byRole, byText, paintedViews, type TextMatch } from "./queries.js";
import { formatScreen } from "./snapshots/screen-format.js";

const quote = (match: TextMatch): string => (typeof match === "string" ? JSON.stringify(match) : String(match));

/** The part of a harness that looks at the app. */
export class Observer extends Driver {
  /** The view that has focus. */
  get focused(): View | undefined {
    this.flush();
    return this.app.stage.tree.focused;
  }

  /** The innermost view under the pointer. */
  get hovered(): View | undefined {
    return allViews(this.root()).findLast((node) => node.state & State.hover);
  }

  /** The innermost view that the pointer is held down on. */
  get pressed(): View | undefined {
    return allViews(this.root()).findLast((node) => node.state & State.active);
  }

  cell(x: number, y: number): Cell {
    this.draw();
    return describeCell(this.cells.grid.cell(x, y));
  }

  /** The screen as a PNG file. */
  async png(options: ImageOptions = {}): Promise<Buffer> {
    return encodePng(await rasterize(this.frame(), this.scheme, options));
  }

  /** The screen as an SVG document that needs no fonts. */
  svg(options: SvgOptions = {}): string {
    return toSvg(this.frame(), this.scheme, options);
  }

  /** The text, styles and caret, in the format of a screen snapshot. */
  snapshot(): string {
    const { caret } = this;
    return formatScreen(this.cells.grid.inLogicalOrder(), caret);
  }

  getById(id: string): View {
    return this.only(`with the id "${id}"`, byId(this.root(), id));
  }

  getByText(text: TextMatch): View {
    return this.only(`with the text ${quote(text)}`, byText(this.root(), text));
  }

  getByRole(role: string, { name }: { name?: TextMatch } = {}): View {
    const named = name === undefined ? "" : ` and the name ${quote(name)}`;
    return this.only(`with the role "${role}"${named}`, byRole(this.root(), role, name));
  }

  /** Every match, or none. */
  getAllByText(text: TextMatch): View[] {
    return byText(this.root(), text);
  }

  /** Every match, or none. */
  getAllByRole(role: string, { name }: { name?: TextMatch } = {}): View[] {
    return byRole(this.root(), role, name);
  }

  /** The view that a click on a cell would reach. */
  viewAt({ x, y }: Point): View | undefined {
    const hit = hitTest(this.root(), { x, y });
    return hit?.parentNode ? hit : undefined;
  }

  stateOf(view: View): ViewState {
    return describeState(this.current(view));
  }

  /** The value in force for each style property, after style sheets, states, inheritance and the theme. */
  styleOf(view: View): ViewStyle {
    return describeStyle(this.current(view).style);
  }

  /** The part of a view's content that shows: how far it is scrolled, and the size inside its border. */
  viewportOf(view: View): Rect {
    const { bounds, style, scroll } = this.current(view);
    const { width, height } = insideBorder(bounds, style);
    return Rect.of(scroll.x, scroll.y, width, height);
  }

  /** The boxes and texts on screen, from the bottom to the top. */
  paintOrder(): View[] {
    return paintedViews(this.root()).map(({ node }) => node);
  }

  /** Runs a change, and gives the numbers of the rows that were painted again for it. */
  repainted(change: () => void): number[] {
    const rows = new Set<number>();
    const watcher = ({ damage }: Frame): void => {
      for (const band of damage) for (let y = band.y; y < Rect.bottom(band); y++) rows.add(y);
    };
    this.flush();
    this.watchers.add(watcher);
    try {
      change();
      this.flush();
    } finally {
      this.watchers.delete(watcher);
    }
    return [...rows].sort((a, b) => a - b);
  }

  private current(view: View): ViewNode {
    this.flush();
    if (!view.mounted) throw this.failure("That view is no longer mounted.");
    return view as ViewNode;
  }

  private only(what: string, found: View[]): View {
    if (found.length === 1) return found[0] as View;
    throw this.failure(`Found ${found.length === 0 ? "no view" : `${found.length} views`} ${what}.`);
  }
}
