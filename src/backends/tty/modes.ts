/** What an app has changed in a terminal. Whatever is absent is as the shell left it. */
export interface Modes {
  /** The alternate screen, without auto-wrap. */
  readonly screen?: boolean;
  /** ECMA-48's explicit mode (BDSM), in which the terminal leaves right-to-left text as it is sent. */
  readonly explicitBidi?: boolean;
  readonly paste?: boolean;
  /** Reports of focus, and of a change between light and dark. */
  readonly reports?: boolean;
  readonly mouse?: boolean;
  readonly kittyKeys?: boolean;
  readonly modifyOtherKeys?: boolean;
  /** It must hold no control character. */
  readonly title?: string;
}

/** They go on in this order and off in the reverse, because each screen has its own stack of keyboard modes. */
const SWITCHES: readonly (readonly [name: keyof Modes, on: string, off: string])[] = [
  ["screen", "\x1b[?1049h\x1b[?7l", "\x1b[?7h\x1b[?1049l"],
  ["explicitBidi", "\x1b[8l", "\x1b[8h"],
  ["paste", "\x1b[?2004h", "\x1b[?2004l"],
  ["reports", "\x1b[?1004h\x1b[?2031h", "\x1b[?2031l\x1b[?1004l"],
  // Buttons, drags and all motion: a terminal keeps the last that it knows. Then reports with no limit on the column.
  ["mouse", "\x1b[?1000h\x1b[?1002h\x1b[?1003h\x1b[?1006h", "\x1b[?1003l\x1b[?1002l\x1b[?1000l\x1b[?1006l"],
  // Flags 1 and 4: tell ambiguous keys apart, and name their shifted and base-layout keys.
  ["kittyKeys", "\x1b[>5u", "\x1b[<u"],
  // A terminal that overlooks the `>` takes these for styles, so a reset follows.
  ["modifyOtherKeys", "\x1b[>4;2m\x1b[m", "\x1b[>4m\x1b[m"],
  ["title", "\x1b[22;0t", "\x1b[23;0t"],
];

const isOn = (value: Modes[keyof Modes]): boolean => value !== undefined && value !== false;

/** What takes a terminal from some modes to others. */
export function transition(from: Modes, to: Modes): string {
  let on = "";
  let off = "";
  for (const [name, set, reset] of SWITCHES) {
    if (isOn(to[name]) && !isOn(from[name])) on += set;
    else if (isOn(from[name]) && !isOn(to[name])) off = reset + off;
  }
  return off + on + (to.title === undefined || to.title === from.title ? "" : `\x1b]2;${to.title}\x07`);
}
