import type { Environment } from "../../app/backend.js";
import { type ColorScheme, PALETTES, type Palette } from "../../style/color.js";
import { type Capabilities, type Env, extrasOf, schemeOf } from "./capabilities.js";
import type { Terminal } from "./terminal.js";

/** The default foreground and background. */
export const COLOR_QUERIES = "\x1b]10;?\x1b\\\x1b]11;?\x1b\\";
/** The name and version, the kind of terminal, synchronized output, the kitty keyboard protocol and modifyOtherKeys. */
const QUERIES = `\x1b[>q\x1b[>c\x1b[?2026$p\x1b[?u\x1b[?4m${COLOR_QUERIES}`;

const COLOR_REPLY = /^\](1[01]);rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i;
/** xterm.js has always given this for its secondary device attributes. */
const XTERM_JS = "[>0;276;0c";

const channel = (hex: string): number => Math.round((Number.parseInt(hex, 16) * 255) / (16 ** hex.length - 1));
const isLight = (rgb: number): boolean => 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255) > 127;

export interface ProbeListener {
  environment(changes: Partial<Environment>): void;
  /** The palette changed. */
  colors(): void;
  /** Links or underline styles came or went. */
  extras(): void;
  askColors(): void;
  /** Every answer that will come in time has come. */
  concluded(): void;
}

/** Asks a terminal what it can do, and takes in each answer whenever it comes. Nothing waits for one. */
export class Probe {
  scheme: ColorScheme;
  palette: Palette;
  /** What the terminal calls itself: empty if it does not say, and undefined until it has had its turn. */
  name: string | undefined;
  /** Whether it has told its background, and so would again. */
  tellsColors = false;
  /** Whether all the answers to `queries` are in. */
  concluded = false;
  private foreground: number | undefined;
  private hasModifyOtherKeys = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly capabilities: Capabilities,
    private readonly env: Env,
    private readonly listener: ProbeListener,
  ) {
    const scheme = schemeOf(env);
    this.scheme = scheme ?? "dark";
    this.palette = scheme ? PALETTES[scheme] : { ...PALETTES.dark, guessed: true };
  }

  /** A terminal may print a part of a query that it does not know, so the caller erases after these. */
  queries(): string {
    return QUERIES + this.terminal.fence(() => this.conclude());
  }

  reply(text: string): void {
    const color = COLOR_REPLY.exec(text);
    if (color) this.takeColor(color);
    else if (text.startsWith("P>|")) this.takeName(text.slice(3));
    else if (text === XTERM_JS && !this.name) this.takeName("xterm.js");
    else if (/^\[\?2026;[12]\$y$/.test(text)) this.capabilities.synchronized = true;
    else if (/^\[>4(;\d)?m$/.test(text)) this.hasModifyOtherKeys = true;
    else if (/^\[\?\d+u$/.test(text)) {
      this.terminal.set({ kittyKeys: true });
      this.terminal.reader.parser.escapeIsEncoded = true;
      this.listener.environment({ extendedKeys: true });
    } else if (text === "[?997;1n" || text === "[?997;2n") {
      // This may tell of the desktop's preference and not of the background, which has the last word.
      const scheme = text === "[?997;1n" ? "dark" : "light";
      if (!this.tellsColors) this.takePalette(scheme, PALETTES[scheme]);
      this.listener.askColors();
    }
  }

  /** tmux and others obey modifyOtherKeys without saying so, so it is set wherever the better protocol is not on offer. */
  private conclude(): void {
    this.name ??= "";
    this.concluded = true;
    this.listener.concluded();
    if (this.terminal.modes.kittyKeys) return;
    this.terminal.set({ modifyOtherKeys: true });
    if (this.hasModifyOtherKeys) this.listener.environment({ extendedKeys: true });
  }

  private takeName(name: string): void {
    const { capabilities } = this;
    const { links, underlines } = extrasOf(name, this.env);
    this.name = name;
    if (links === capabilities.links && underlines === capabilities.underlines) return;
    Object.assign(capabilities, { links, underlines });
    this.listener.extras();
  }

  private takeColor([, slot, ...channels]: RegExpExecArray): void {
    const rgb = channels.reduce((sum, hex) => (sum << 8) | channel(hex), 0);
    if (slot === "10") {
      this.foreground = rgb;
      return;
    }
    const scheme = isLight(rgb) ? "light" : "dark";
    const { foreground = PALETTES[scheme].foreground } = this;
    if (this.tellsColors && rgb === this.palette.background && foreground === this.palette.foreground) return;
    this.tellsColors = true;
    this.takePalette(scheme, { ...PALETTES[scheme], foreground, background: rgb });
  }

  private takePalette(scheme: ColorScheme, palette: Palette): void {
    const flips = scheme !== this.scheme;
    this.scheme = scheme;
    this.palette = palette;
    this.listener.colors();
    if (flips) this.listener.environment({ scheme });
  }
}
