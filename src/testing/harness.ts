import type { Environment, Input } from "../app/backend.js";
import { RunningApp } from "../app/running-app.js";
import { encodePng } from "../backends/canvas/png.js";
import { type ImageOptions, rasterize } from "../backends/canvas/rasterize.js";
import { characterKey, parseChord } from "../events/chord.js";
import type { PointerInput } from "../events/input.js";
import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { VirtualClock } from "../motion/virtual-clock.js";
import { CellRenderer, cellsOfFrame } from "../paint/cells/draw.js";
import type { Frame } from "../paint/display-list.js";
import { paint } from "../paint/paint.js";
import { type ColorScheme, PALETTES } from "../style/color.js";
import { graphemes } from "../text/width.js";
import type { Component } from "../view/element.js";
import type { Modifiers } from "../view/events.js";
import { screenClip } from "../view/geometry.js";
import type { ViewNode } from "../view/node.js";
import type { View } from "../view/view.js";
import { type Cell, describeCell } from "./cell.js";
import { byId, byRole, byText, type TextMatch } from "./queries.js";
import { formatScreen } from "./snapshots/screen-format.js";

/** The options of `render`. */
export interface RenderOptions extends Partial<Environment> {
  /** 80 unless given. */
  columns?: number;
  /** 24 unless given. */
  rows?: number;
}

/** Where to point: the middle of what shows of a view, or a cell. */
export type Target = View | Point;

/** The button and modifier keys of a click or a drag. */
export type PointerOptions = Partial<Modifiers> & { button?: "primary" | "middle" | "secondary" };

const TYPED: Record<string, string> = { "\n": "enter", "\r\n": "enter", "\t": "tab" };

/** An app under test, on the real frame loop with a clock that moves only in `advance`. Each action draws before it returns. */
export class Harness {
  /** What the app gave to `print`, a string for each call. */
  readonly printed: string[] = [];
  /** What the app last copied. */
  clipboard = "";
  /** @internal */
  readonly app: RunningApp;
  /** @internal */
  readonly clock = new VirtualClock();
  /** @internal */
  readonly cells: CellRenderer;
  /** @internal */
  readonly scheme: ColorScheme;
  private lastFrame: Frame | undefined;

  /** @internal */
  constructor(App: Component, { columns = 80, rows = 24, ...environment }: RenderOptions) {
    this.scheme = environment.scheme ?? "dark";
    this.cells = new CellRenderer(PALETTES[this.scheme]);
    const render = (frame: Frame): void => {
      this.lastFrame = frame;
      this.cells.render(frame);
    };
    this.app = new RunningApp(App, {
      renderer: { retains: true, render },
      size: { width: columns, height: rows },
      clock: this.clock,
      maxFps: Infinity,
      environment,
      services: {
        copy: (text) => {
          this.clipboard = text;
        },
      },
      print: (frame) => this.printed.push(cellsOfFrame(frame).lines().join("\n")),
    });
    // The error is thrown from the next call on the harness instead.
    this.app.done.catch(() => {});
    this.flush();
  }

  /** Whether the app has ended, and with what value. */
  get exited(): { value: unknown } | undefined {
    this.flush();
    return this.app.ending as { value: unknown } | undefined;
  }

  /** Where the real cursor would be. */
  get caret(): Frame["caret"] {
    this.flush();
    return this.lastFrame?.caret;
  }

  /** The view that has focus. */
  get focused(): View | undefined {
    this.flush();
    return this.app.stage.tree.focused;
  }

  /** The rows of the screen, joined by newlines, without trailing spaces or trailing empty rows. */
  text(): string {
    this.flush();
    return this.cells.grid.lines().join("\n").trimEnd();
  }

  cell(x: number, y: number): Cell {
    this.flush();
    return describeCell(this.cells.grid.cell(x, y));
  }

  /** The screen as a PNG file. */
  async png(options: ImageOptions = {}): Promise<Buffer> {
    return encodePng(await rasterize(this.frame(), this.scheme, options));
  }

  /** The text, styles and caret, in the format of a screen snapshot. */
  snapshot(): string {
    this.flush();
    return formatScreen(this.cells.grid, this.lastFrame?.caret);
  }

  /** @internal The last frame, with the steps for all of it. */
  frame(): Frame {
    this.flush();
    const frame = this.lastFrame as Frame;
    const whole = [Rect.of(0, 0, frame.size.width, frame.size.height)];
    return { ...frame, damage: whole, ops: paint(this.app.stage.tree, whole) };
  }

  /** Presses chords in turn, such as `"ctrl+s"`. */
  press(...chords: string[]): void {
    for (const source of chords) this.send(parseChord(source));
  }

  /** Presses a key for each character. */
  type(text: string): void {
    for (const cluster of graphemes(text)) {
      const name = Object.hasOwn(TYPED, cluster) && TYPED[cluster];
      this.send(name ? parseChord(name) : characterKey(cluster));
    }
  }

  paste(text: string): void {
    this.send({ type: "paste", text });
  }

  hover(target: Target): void {
    this.point("move", this.locate(target), { button: "none" });
  }

  /** Two clicks on one cell, with no `advance` between them, are a double click. */
  click(target: Target, options: PointerOptions = {}): void {
    const at = this.locate(target);
    this.point("down", at, options);
    this.point("up", at, options);
  }

  /** Presses at `from`, moves through each cell on the way, and releases at `to`. */
  drag(from: Target, to: Target, options: PointerOptions = {}): void {
    const start = this.locate(from);
    const end = this.locate(to);
    const steps = Math.max(Math.abs(end.x - start.x), Math.abs(end.y - start.y));
    this.point("down", start, options);
    for (let step = 1; step <= steps; step++) {
      const along = (axis: "x" | "y"): number => Math.round(start[axis] + ((end[axis] - start[axis]) * step) / steps);
      this.point("move", { x: along("x"), y: along("y") }, options);
    }
    this.point("up", end, options);
  }

  /** Turns the wheel by some rows, and some columns. Positive is down and right. */
  scroll(target: Target, deltaY: number, deltaX = 0): void {
    this.send({ type: "wheel", ...this.locate(target), deltaX, deltaY });
  }

  resize(columns: number, rows: number): void {
    this.send({ type: "resize", width: columns, height: rows });
  }

  /** Moves the app's clock on, firing each timer at its own time. */
  advance(ms: number): void {
    this.flush();
    this.clock.advance(ms, () => this.flush());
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

  /** Ends the app and runs its clean-ups. */
  dispose(): void {
    this.app.exit();
  }

  /** @internal */
  send(input: Input): void {
    this.flush();
    this.app.send(input);
    this.flush();
  }

  /** @internal Draws what is owed, and throws the error that ended the app, if one did. */
  flush(): void {
    this.app.flush();
    const { ending } = this.app;
    if (ending && "error" in ending) throw ending.error;
  }

  /** @internal */
  root(): ViewNode {
    this.flush();
    return this.app.stage.tree.root;
  }

  private point(action: PointerInput["action"], at: Point, options: Partial<PointerInput>): void {
    this.send({ type: "pointer", action, button: "primary", ...options, x: at.x, y: at.y });
  }

  private locate(target: Target): Point {
    if (!("bounds" in target)) return target;
    this.flush();
    const visible = Rect.intersect(target.bounds, screenClip((target as ViewNode).enclosingBox()));
    if (Rect.isEmpty(visible)) throw this.failure("That view cannot be pointed at: no part of it is on screen.");
    return { x: visible.x + (visible.width >> 1), y: visible.y + (visible.height >> 1) };
  }

  private only(what: string, found: View[]): View {
    if (found.length === 1) return found[0] as View;
    throw this.failure(`Found ${found.length === 0 ? "no view" : `${found.length} views`} ${what}.`);
  }

  private failure(message: string): Error {
    return new Error(`${message} The screen is:\n\n${this.text().replace(/^/gm, "  | ")}\n`);
  }
}

const quote = (match: TextMatch): string => (typeof match === "string" ? JSON.stringify(match) : String(match));

/** Mounts an app for a test. It rejects if the app throws on its way to the first frame. */
export async function render(App: Component, options: RenderOptions = {}): Promise<Harness> {
  return new Harness(App, options);
}
