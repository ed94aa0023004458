import { paletteIndex, quantize } from "../../../contract/common.js";
import { type CellGrid, TextAttribute } from "../../../core.js";
import {
  ATTRIBUTE_BITS,
  BACKGROUND,
  FOREGROUND,
  isBlank,
  LINK_SHIFT,
  SHOWS_ON_SPACE,
  STYLE,
  UNDERLINE,
  WORDS,
} from "../../cell-words.js";
import type { Capabilities, ColorDepth } from "../capabilities.js";
import type { Bytes } from "./bytes.js";

const { bold, dim, italic, inverse, strikethrough, underlineMask, underlineShift } = TextAttribute;

/** Each attribute's bit, and the SGR parameters that turn it on and off. */
const SWITCHES = [
  { bit: bold, on: 1, off: 22 },
  { bit: dim, on: 2, off: 22 },
  { bit: italic, on: 3, off: 23 },
  { bit: inverse, on: 7, off: 27 },
  { bit: strikethrough, on: 9, off: 29 },
];

/** VTE and iTerm2 ignore a longer link. */
const LONGEST_LINK = 2083;

/** OSC 8 allows only printable ASCII in a link. */
const encodeLink = (href: string): string => href.replace(/[^!-~]+/g, encodeURIComponent);

/** Where a pen writes its sequences. */
export type PenOutput = Pick<Bytes, "ascii" | "byte" | "number">;

/** Knows the terminal's current colours and attributes, and sends only what differs. */
export class Pen {
  private foreground = 0;
  private background = 0;
  private style = 0;
  private underline = 0;
  private known = true;
  /** Whether a sequence has been started, so that further parameters join it. */
  private open = false;
  private readonly reduced = new Map<number, number>();
  /** The depth that `reduced` is for. A terminal's answers can change it. */
  private depth: ColorDepth | undefined;

  constructor(
    private readonly out: PenOutput,
    private readonly capabilities: Capabilities,
  ) {}

  /** Whether a cell would look right if it were written with the pen as it is. */
  matches(row: Int32Array, x: number): boolean {
    const at = x * WORDS;
    if (!this.known || row[at + BACKGROUND] !== this.background) return false;
    if (isBlank(row, x)) return (this.style & SHOWS_ON_SPACE) === 0;
    return (
      row[at + FOREGROUND] === this.foreground &&
      row[at + STYLE] === this.style &&
      row[at + UNDERLINE] === this.underline
    );
  }

  /** Changes as little as it takes for a cell to look right. */
  setFor(grid: CellGrid, row: Int32Array, x: number): void {
    if (this.matches(row, x)) return;
    const at = x * WORDS;
    const background = row[at + BACKGROUND] as number;
    if (isBlank(row, x)) {
      this.setForBlanks(background);
      return;
    }
    const style = row[at + STYLE] as number;
    if (style >> LINK_SHIFT !== this.style >> LINK_SHIFT) this.link(style >> LINK_SHIFT, grid);
    this.set(row[at + FOREGROUND] as number, background, style, row[at + UNDERLINE] as number);
  }

  /** Sets the background for spaces or an erasure. The text colour stays, since the next text is likely to want it. */
  setForBlanks(background: number): void {
    if (this.known && background === this.background && (this.style & SHOWS_ON_SPACE) === 0) return;
    if (background === 0) this.reset();
    else {
      this.closeLink();
      this.set(this.foreground, background, this.style & ~SHOWS_ON_SPACE, 0);
    }
  }

  reset(): void {
    this.closeLink();
    this.set(0, 0, 0, 0);
  }

  /** A reset of the colours does not end a link, so none may be left open when something else writes to the terminal. */
  closeLink(): void {
    if (this.style >> LINK_SHIFT) this.link(0);
    this.style &= ATTRIBUTE_BITS;
  }

  /** Something else may have changed the terminal's colours, so the next change starts with a reset. */
  invalidate(): void {
    this.known = false;
    this.foreground = this.background = this.style = this.underline = 0;
  }

  private link(id: number, grid?: CellGrid): void {
    if (!this.capabilities.links) return;
    const href = encodeLink(grid?.strings.get(id) ?? "");
    // The id joins the rows of a wrapped link into one.
    this.out.ascii(href === "" || href.length > LONGEST_LINK ? "\x1b]8;;\x1b\\" : `\x1b]8;id=${id};${href}\x1b\\`);
  }

  private set(foreground: number, background: number, style: number, underline: number): void {
    if (!this.known) this.out.ascii("\x1b[m");
    this.known = true;
    const attributes = style & ATTRIBUTE_BITS;
    const before = this.style & ATTRIBUTE_BITS;
    if ((foreground | background | attributes | underline) === 0) {
      const colored = this.reduce(this.foreground) | this.reduce(this.background) | this.underline;
      if (before | colored) this.out.ascii("\x1b[m");
    } else {
      if (attributes !== before) this.attributes(before, attributes);
      if (foreground !== this.foreground) this.color(30, this.foreground, foreground);
      if (background !== this.background) this.color(40, this.background, background);
      if (underline !== this.underline && this.capabilities.underlines) this.color(50, this.underline, underline);
      if (this.open) this.out.byte(0x6d);
      this.open = false;
    }
    this.foreground = foreground;
    this.background = background;
    this.style = style;
    this.underline = underline;
  }

  private parameter(value: number): void {
    if (!this.open) this.out.byte(0x1b);
    this.out.number(value, this.open ? 0x3b : 0x5b);
    this.open = true;
  }

  private attributes(before: number, after: number): void {
    let kept = before;
    for (const { bit, off } of SWITCHES) {
      if (!(kept & bit & ~after)) continue;
      this.parameter(off);
      kept &= off === 22 ? ~(bold | dim) : ~bit;
    }
    for (const { bit, on } of SWITCHES) if (after & bit & ~kept) this.parameter(on);
    if (((before ^ after) & underlineMask) === 0) return;
    const underline = (after & underlineMask) >> underlineShift;
    this.parameter(underline === 0 ? 24 : 4);
    if (underline > 1 && this.capabilities.underlines) this.out.ascii(`:${underline}`);
  }

  private reduce(color: number): number {
    const { colors } = this.capabilities;
    if (colors === "rgb" || color === 0) return color;
    if (colors !== this.depth) this.reduced.clear();
    this.depth = colors;
    let reduced = this.reduced.get(color);
    if (reduced === undefined) {
      if (this.reduced.size >= 1024) this.reduced.clear();
      reduced = quantize(color, colors);
      this.reduced.set(color, reduced);
    }
    return reduced;
  }

  /** `base` is 30 for text, 40 for the background and 50 for the underline, which has no short forms. */
  private color(base: number, before: number, after: number): void {
    const color = this.reduce(after);
    if (color === this.reduce(before)) return;
    const index = paletteIndex(color);
    if (color === 0) this.parameter(base + 9);
    else if (index >= 0 && index < 16 && base < 50) this.parameter(index < 8 ? base + index : base + 52 + index);
    else {
      this.parameter(base + 8);
      this.parameter(index >= 0 ? 5 : 2);
      if (index >= 0) this.parameter(index);
      else for (let shift = 16; shift >= 0; shift -= 8) this.parameter((color >> shift) & 255);
    }
  }
}
