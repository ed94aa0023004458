/** The environment variables of the terminal's side: the process's own, or those that a remote client sent. */
export type Env = Readonly<Record<string, string | undefined>>;

/** How many colours a terminal shows. */
export type ColorDepth = "none" | "16" | "256" | "rgb";

/** What one terminal can be sent. Output uses nothing that is not granted here. */
export interface Capabilities {
  colors: ColorDepth;
  /** Inserting, deleting and erasing lines and characters, and moving to a column. */
  edits: boolean;
  /** Synchronized output, private mode 2026. */
  synchronized: boolean;
  /** OSC 8. */
  links: boolean;
  /** Underline styles and colours. */
  underlines: boolean;
  /** Whether it shows more than ASCII. */
  unicode: boolean;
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

function offeredDepth({ TERM = "", COLORTERM = "", WT_SESSION }: Env): ColorDepth {
  if (HARDWARE.test(TERM)) return "none";
  if (/^(truecolor|24bit)$/i.test(COLORTERM) || WT_SESSION) return "rgb";
  if (/-direct|truecolor|kitty|ghostty|wezterm|alacritty|^foot|^contour/.test(TERM)) return "rgb";
  return /256/.test(TERM) ? "256" : "16";
}

/** `FORCE_COLOR` turns colour on, sets its depth (1 to 3) or turns it off (0), and wins over `NO_COLOR` and a pipe. */
export function colorDepth(env: Env, isTerminal: boolean): ColorDepth {
  const forced = env.FORCE_COLOR === undefined ? undefined : (FORCED[env.FORCE_COLOR] ?? "16");
  if (forced === "none" || (!forced && (env.NO_COLOR || !isTerminal))) return "none";
  if (forced && /^[123]$/.test(env.FORCE_COLOR as string)) return forced;
  const offered = offeredDepth(env);
  return forced && offered === "none" ? forced : offered;
}

/** What the variables alone promise. */
export function detectCapabilities(env: Env, isTerminal: boolean): Capabilities {
  const term = env.TERM ?? "";
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  const modern = /kitty|ghostty|wezterm|alacritty|^foot|^contour/.test(term);
  return {
    colors: colorDepth(env, isTerminal),
    edits: !HARDWARE.test(term),
    synchronized: false,
    links: modern,
    underlines: modern,
    unicode: locale ? /utf-?8/i.test(locale) : !HARDWARE.test(term),
  };
}
