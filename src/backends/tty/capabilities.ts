import type { ColorDepth, ColorScheme } from "../../contract/common.js";

/** The environment variables of the terminal's side: the process's own, or those that a remote client sent. */
export type Env = Readonly<Record<string, string | undefined>>;

export type { ColorDepth };

/**
 * What a terminal does by itself to right-to-left text: nothing, reverse the letters of each word, or order whole lines.
 * With `logical` it orders lines and cannot be steered by direction marks, so it is left to do all the work.
 */
export type Reordering = "none" | "words" | "lines" | "logical";

/** What one terminal can be sent. Output uses nothing that is not granted here. */
export interface Capabilities {
  colors: ColorDepth;
  /** Inserting, deleting and erasing lines and characters, and moving to a column. */
  edits: boolean;
  /** Whether erasing, inserting and deleting characters leaves blanks in the current background: terminfo's `bce`. */
  backColorErase?: boolean;
  /** Synchronized output, private mode 2026. */
  synchronized: boolean;
  /** OSC 8. */
  links: boolean;
  /** Underline styles and colours. */
  underlines: boolean;
  /** DECSCUSR. */
  cursorShapes?: boolean;
  /** Whether it may be tmux, which needs some clusters written in its own way. */
  multiplexer?: boolean;
  /** Whether it shows more than ASCII. */
  unicode: boolean;
  /** It is `"none"` by default. */
  reordering?: Reordering;
}

const FORCED: Record<string, ColorDepth> = {
  "": "16",
  true: "16",
  1: "16",
  2: "256",
  3: "rgb",
  0: "none",
  false: "none",
};
const HARDWARE = /^(dumb|vt\d+)(-|$)/;
/** These show links and underline styles, by the names that they have in variables and give for XTVERSION. */
const MODERN = /kitty|ghostty|wezterm|alacritty|iterm|vscode|mintty|xterm\.js|^foot|^contour|^rio|^vte|^windows/i;

/** tmux can also call itself screen, and a terminal that was started from GNU screen inherits `STY`. */
function isGnuScreen({ TERM = "", STY, TMUX }: Env): boolean {
  return STY ? !TERM.startsWith("tmux") && !MODERN.test(TERM) : TERM.startsWith("screen") && !TMUX;
}

/**
 * The terminals whose terminfo entries have `bce`, and tmux and kitty, which erase within a row in the same way. GNU
 * screen does so only if it is configured to. Any other terminal is sent spaces, which are right everywhere.
 */
const BACK_COLOR_ERASE = /^(xterm|tmux|alacritty|foot|wezterm|vte|gnome|konsole|rxvt|st-|putty|mintty|mlterm|linux)/;

function hasBackColorErase(env: Env): boolean {
  const { TERM = "", TMUX, WT_SESSION } = env;
  if (isGnuScreen(env)) return false;
  return BACK_COLOR_ERASE.test(TERM) || Boolean(TERM.startsWith("screen") ? TMUX : TERM === "" && WT_SESSION);
}

function offeredDepth(env: Env): ColorDepth {
  const depth = advertisedDepth(env);
  // GNU screen passes on the COLORTERM of the terminal that it was started in, and misreads 24-bit colours.
  return depth === "rgb" && isGnuScreen(env) ? "256" : depth;
}

function advertisedDepth({ TERM = "", COLORTERM = "", WT_SESSION, OS }: Env): ColorDepth {
  if (HARDWARE.test(TERM)) return "none";
  if (/^(truecolor|24bit)$/i.test(COLORTERM) || WT_SESSION || OS === "Windows_NT") return "rgb";
  if (/-direct|truecolor|kitty|ghostty|wezterm|alacritty|^foot|^contour/.test(TERM)) return "rgb";
  return /256/.test(TERM) ? "256" : "16";
}

/** `FORCE_COLOR` turns colour on, sets its depth (1 to 3) or turns it off (0), and wins over `NO_COLOR` and a pipe. */
function colorDepth(env: Env, isTerminal: boolean): ColorDepth {
  const forced = env.FORCE_COLOR === undefined ? undefined : (FORCED[env.FORCE_COLOR] ?? "16");
  if (forced === "none" || (!forced && (env.NO_COLOR || !isTerminal))) return "none";
  if (forced && /^[123]$/.test(env.FORCE_COLOR as string)) return forced;
  const offered = offeredDepth(env);
  return forced && offered === "none" ? forced : offered;
}

/** The depth of a terminal that has given its name. Stock xterm has 256 colours, though its `TERM` says 8. */
export function depthOf(name: string, depth: ColorDepth, env: Env): ColorDepth {
  if (env.FORCE_COLOR !== undefined) return depth;
  return (name === "screen" && depth === "rgb") || (name.startsWith("XTerm(") && depth === "16") ? "256" : depth;
}

/** Whether a terminal is from before queries and private modes were safe to send. */
export const isBasic = ({ TERM = "" }: Env): boolean => HARDWARE.test(TERM) || /^(linux|ansi|cons25)/.test(TERM);

/** Whether a variable that turns something on is set. */
export const isSet = (value: string | undefined): boolean => Boolean(value) && value !== "0" && value !== "false";

/** What a terminal's name promises. tmux passes underline styles on where it can, and links from 3.4. */
export function extrasOf(name: string, env: Env): Pick<Capabilities, "links" | "underlines"> {
  const tmux = /^tmux (?:next-)?(\d+)\.(\d+)/.exec(name);
  const modern = MODERN.test(name);
  const links = tmux ? Number(tmux[1]) * 100 + Number(tmux[2]) >= 304 : modern || /^konsole/i.test(name);
  return { links: env.FORCE_HYPERLINK ? isSet(env.FORCE_HYPERLINK) : links, underlines: modern || tmux !== null };
}

/** A multiplexer inherits the variables of the terminal that it was started in, which say nothing of the present one. */
function nameOf({ TERM = "", TERM_PROGRAM = "", LC_TERMINAL = "", VTE_VERSION, WT_SESSION }: Env): string {
  if (/^(tmux|screen)/.test(TERM) || isBasic({ TERM })) return TERM;
  if (WT_SESSION) return "Windows Terminal";
  return Number(VTE_VERSION) >= 5200 ? "VTE" : `${TERM} ${TERM_PROGRAM} ${LC_TERMINAL}`;
}

/** The user's own word on what their terminal reorders. */
export const forcedReordering = ({ TRIPTYCH_BIDI: value }: Env): Reordering | undefined =>
  value === "none" || value === "words" || value === "lines" || value === "logical" ? value : undefined;

/**
 * What a terminal reorders, by the name that it gave or else by its variables. A multiplexer leaves that to the terminal
 * around it, of which the variables that it inherited are the only sign.
 */
export function reorderingOf(name: string, env: Env): Reordering {
  const forced = forcedReordering(env);
  if (forced) return forced;
  if (name !== "" && !/^(tmux|screen)/.test(name)) {
    if (/^mlterm/i.test(name)) return "logical";
    return /^kitty/i.test(name) ? "words" : /^(konsole|vte)/i.test(name) ? "lines" : "none";
  }
  const { TERM = "", TERM_PROGRAM, KITTY_WINDOW_ID, KONSOLE_VERSION, MLTERM, VTE_VERSION, XTERM_VERSION } = env;
  if (TERM.includes("kitty") || (KITTY_WINDOW_ID && /^(tmux|screen)/.test(TERM))) return "words";
  if (TERM.startsWith("mlterm") || TERM_PROGRAM === "Apple_Terminal") return "logical";
  // A terminal that was started from another inherits that one's variables.
  if (XTERM_VERSION || (MODERN.test(TERM) && !TERM.startsWith("vte")) || MODERN.test(TERM_PROGRAM ?? "")) return "none";
  if (MLTERM) return "logical";
  return KONSOLE_VERSION || Number(VTE_VERSION) >= 5800 ? "lines" : "none";
}

/** What the variables alone promise. */
export function detectCapabilities(env: Env, isTerminal: boolean): Capabilities {
  const hardware = HARDWARE.test(env.TERM ?? "");
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  return {
    colors: colorDepth(env, isTerminal),
    edits: !hardware,
    backColorErase: hasBackColorErase(env),
    synchronized: false,
    cursorShapes: !isBasic(env),
    multiplexer: /^(tmux|screen)/.test(env.TERM ?? ""),
    ...extrasOf(isTerminal ? nameOf(env) : "", env),
    reordering: isTerminal ? reorderingOf("", env) : "none",
    unicode: locale ? /utf-?8/i.test(locale) : !hardware,
  };
}

/** `COLORFGBG` ends with the palette entry of the background. */
export function schemeOf({ COLORFGBG = "" }: Env): ColorScheme | undefined {
  const entry = /;(\d+)$/.exec(COLORFGBG)?.[1];
  if (entry === undefined) return undefined;
  return entry === "7" || (Number(entry) > 8 && Number(entry) < 16) ? "light" : "dark";
}
