import { type ColorScheme, legiblePalette, PALETTES } from "../../contract/common.js";
import type { Palette } from "../../core.js";
import { type Capabilities, type Env, schemeOf } from "./capabilities.js";

const ENTRIES = 16;

/**
 * The first 16 entries of the palette, then the default foreground and background. Each entry has a query of its own,
 * because not every terminal takes a list.
 */
export const COLOR_QUERIES = [...Array.from({ length: ENTRIES }, (_, entry) => `4;${entry}`), 10, 11]
  .map((slot) => `\x1b]${slot};?\x1b\\`)
  .join("");

const COLOR_REPLY = /^\](1[01]|4;\d+);rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i;

const channel = (hex: string): number => Math.round((Number.parseInt(hex, 16) * 255) / (16 ** hex.length - 1));
const isLight = (rgb: number): boolean => 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255) > 127;

/** What is known of one terminal's colours, from its variables and its answers. */
export class TerminalColors {
  /** Whether the colours of theme roles are kept legible. */
  readonly adapts: boolean;
  private hint: ColorScheme | undefined;
  private foreground: number | undefined;
  private background: number | undefined;
  private readonly entries = new Map<number, number>();
  private current: Palette | undefined;
  private changed = false;

  constructor(
    private readonly capabilities: Capabilities,
    env: Env,
    isTerminal: boolean,
  ) {
    this.hint = schemeOf(env);
    this.adapts = isTerminal && capabilities.colors !== "none" && env.TRIPTYCH_CONTRAST !== "0";
  }

  /** Whether the terminal has told its background, and so would again. */
  get answers(): boolean {
    return this.background !== undefined;
  }

  get scheme(): ColorScheme {
    if (this.background === undefined) return this.hint ?? "dark";
    return isLight(this.background) ? "light" : "dark";
  }

  get palette(): Palette {
    this.current ??= this.makePalette();
    return this.current;
  }

  /**
   * Records a report of light or dark. That may be the desktop's preference rather than the terminal's, so a known
   * background colour wins over it.
   */
  setHint(scheme: ColorScheme): void {
    this.changed ||= !this.answers && scheme !== this.hint;
    this.hint = scheme;
  }

  /**
   * Records the colour in a reply, if it holds one. Returns whether it is the last of the replies to `COLOR_QUERIES`.
   */
  readReply(text: string): boolean {
    const [, slot, ...channels] = COLOR_REPLY.exec(text) ?? [];
    if (slot === undefined) return false;
    const rgb = channels.reduce((sum, hex) => (sum << 8) | channel(hex), 0);
    if (slot === "10" || slot === "11") {
      const ground = slot === "10" ? "foreground" : "background";
      this.changed ||= this[ground] !== rgb;
      this[ground] = rgb;
      return slot === "11";
    }
    const entry = Number(slot.slice(2));
    if (entry >= ENTRIES) return false;
    this.changed ||= this.entries.get(entry) !== rgb;
    this.entries.set(entry, rgb);
    // A multiplexer can answer for the background itself, and pass the entries on from its own terminal later.
    return entry === ENTRIES - 1 && this.answers;
  }

  invalidate(): void {
    this.changed = true;
  }

  /** Brings `palette` up to date with the replies so far. Returns whether it changed. */
  update(): boolean {
    if (!this.changed) return false;
    this.changed = false;
    this.current = undefined;
    return true;
  }

  private makePalette(): Palette {
    const standIn = PALETTES[this.scheme];
    const { answers, foreground = standIn.foreground, background = standIn.background } = this;
    const ansi = standIn.ansi.map((rgb, entry) => this.entries.get(entry) ?? rgb);
    const palette = { foreground, background, ansi, guessed: !answers && !this.hint };
    if (!this.adapts) return palette;
    // An entry is of no use without the background that it will be seen on.
    let entries = 0;
    if (answers) for (const entry of this.entries.keys()) entries |= 1 << entry;
    return legiblePalette(palette, { background: answers, entries }, this.capabilities.colors);
  }
}
