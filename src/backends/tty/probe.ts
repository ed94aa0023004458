import type { ColorScheme } from "../../contract/common.js";
import type { Environment } from "../../core.js";
import {
  type Capabilities,
  depthOf,
  type Env,
  extrasOf,
  forcedReordering,
  type Reordering,
  reorderingOf,
} from "./capabilities.js";
import type { Terminal } from "./terminal.js";
import { COLOR_QUERIES, TerminalColors } from "./terminal-colors.js";

/** The name and version, the kind of terminal, synchronized output, the bidirectional mode, the kitty keyboard protocol and modifyOtherKeys. */
const QUERIES = `\x1b[>q\x1b[>c\x1b[?2026$p\x1b[8$p\x1b[?u\x1b[?4m${COLOR_QUERIES}`;

/** xterm.js has always given this for its secondary device attributes. */
const XTERM_JS = "[>0;276;0c";
/** GNU screen's secondary device attributes start with the code of the letter S. */
const GNU_SCREEN = "[>83;";

export interface ProbeListener {
  environment(changes: Partial<Environment>): void;
  /** The palette changed. */
  colors(): void;
  /** Links or underline styles came or went. */
  extras(): void;
  /** The number of colours changed, or the way that the terminal erases or reorders, so what was drawn may be wrong. */
  drawing(): void;
  /** A mode was set by a sequence that also resets the colours and attributes. */
  penReset(): void;
  askColors(): void;
  /** Every answer that will come in time has come. */
  concluded(): void;
}

/** Asks a terminal what it can do, and applies each reply when it arrives. The app never waits for a reply. */
export class Probe {
  readonly colors: TerminalColors;
  /** The scheme that was last reported to the app. */
  scheme: ColorScheme;
  /** The name that the terminal reports. It is empty if the terminal gives none, and undefined until that is known. */
  name: string | undefined;
  /** Its secondary device attributes, which tell apart some terminals that give no name. */
  attributes = "";
  /** Whether all the answers to `queries` are in. */
  concluded = false;
  private hasModifyOtherKeys = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly capabilities: Capabilities,
    private readonly env: Env,
    isTerminal: boolean,
    private readonly listener: ProbeListener,
  ) {
    this.colors = new TerminalColors(capabilities, env, isTerminal);
    this.scheme = this.colors.scheme;
  }

  /** A terminal may print a part of a query that it does not know, so the caller erases after these. */
  queries(): string {
    return QUERIES + this.terminal.fence(() => this.conclude());
  }

  reply(text: string): void {
    if (/^\[>[\d;]*c$/.test(text)) this.attributes = text;
    if (this.colors.readReply(text)) this.updateColors();
    else if (text.startsWith(GNU_SCREEN)) this.setName("screen");
    else if (text.startsWith("P>|")) this.setName(text.slice(3));
    else if (text === XTERM_JS && !this.name) this.setName("xterm.js");
    else if (/^\[\?2026;[12]\$y$/.test(text)) this.capabilities.synchronized = true;
    else if (/^\[8;[123]\$y$/.test(text)) this.readBidiMode(text.charAt(3));
    else if (/^\[>4(;\d)?m$/.test(text)) this.hasModifyOtherKeys = true;
    else if (/^\[\?\d+u$/.test(text)) {
      this.terminal.set({ kittyKeys: true });
      this.terminal.reader.parser.escapeIsEncoded = true;
      this.listener.environment({ extendedKeys: true });
    } else if (text === "[?997;1n" || text === "[?997;2n") {
      this.colors.setHint(text === "[?997;1n" ? "dark" : "light");
      this.updateColors();
      this.listener.askColors();
    }
  }

  /** tmux and others obey modifyOtherKeys without saying so, so it is set wherever the better protocol is not on offer. */
  private conclude(): void {
    this.name ??= "";
    this.concluded = true;
    this.updateColors();
    this.listener.concluded();
    if (this.terminal.modes.kittyKeys) return;
    this.terminal.set({ modifyOtherKeys: true });
    this.listener.penReset();
    if (this.hasModifyOtherKeys) this.listener.environment({ extendedKeys: true });
  }

  private setName(name: string): void {
    const { capabilities } = this;
    const { links, underlines } = extrasOf(name, this.env);
    this.name = name;
    this.correctDepth(name);
    this.setReordering(reorderingOf(name, this.env));
    if (name === "screen" && capabilities.backColorErase) {
      capabilities.backColorErase = false;
      this.listener.drawing();
    } else if (name.startsWith("tmux")) capabilities.backColorErase = true;
    if (links === capabilities.links && underlines === capabilities.underlines) return;
    Object.assign(capabilities, { links, underlines });
    this.listener.extras();
  }

  /**
   * The mode is 1 if the terminal reorders, 2 if it does not, and 3 if it always will. Only a mode that is known to be set
   * is reset, so that setting it on exit restores it. Inline apps leave it set, because the logs above them rely on it.
   */
  private readBidiMode(mode: string): void {
    if (forcedReordering(this.env)) return;
    this.setReordering(mode === "2" ? "none" : "lines");
    if (mode !== "1" || !this.terminal.modes.screen) return;
    this.terminal.set({ explicitBidi: true });
    // The mode applies only to rows that are erased after it is set.
    this.listener.drawing();
  }

  private setReordering(reordering: Reordering): void {
    if (reordering === (this.capabilities.reordering ?? "none")) return;
    this.capabilities.reordering = reordering;
    this.listener.drawing();
  }

  /** Some terminals are known by their answers to have more or fewer colours than their variables say. */
  private correctDepth(name: string): void {
    const colors = depthOf(name, this.capabilities.colors, this.env);
    if (colors === this.capabilities.colors) return;
    this.capabilities.colors = colors;
    this.colors.invalidate();
    this.updateColors();
    this.listener.drawing();
  }

  private updateColors(): void {
    if (!this.colors.update()) return;
    this.listener.colors();
    if (this.colors.scheme === this.scheme) return;
    this.scheme = this.colors.scheme;
    this.listener.environment({ scheme: this.scheme });
  }
}
