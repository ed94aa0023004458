/** Each ASCII character with those that it stands in for. Signs that a widget shows side by side keep different forms. */
const STAND_INS: Record<string, string> = {
  "-": "─╌╍┄┅┈┉╴╶–—‐‑‒―−⎯▃▄◦⁃▬▭⊟‾¯ˉ",
  "=": "═━╸╺▅▆▰≡☰",
  "|": "│║╎╏┆┇┊┋╵╷╹╻▏▕❘❙❚¦‖⏸⎜⎟⎢⎥⎪⎮∣",
  _: "▁▂␣",
  ".": "…·⋯∙⋅˙",
  ",": "،、",
  ":": "░⋮",
  "+": "▒▪⊕⊞✚±",
  "%": "▓⚙",
  "*": "•●✓✔★✦✱∗◆♦⬤☑♥",
  "@": "◉◎⊙◷",
  o: "○◯°◌◇□◻▢▫☐☆∘▯",
  x: "✗✘✕✖×☒⨯⊗",
  "^": "▲▴△▵↑⇡⇧⌃∧⌂ˆ",
  v: "▼▾▽▿↓⇣⌄∨√",
  "<": "◀◂◁◃◄←⇠⇐⇤‹«❮⟨≤↩↵⏎⌫",
  ">": "▶▸▷▹►→⇢⇒⇥↦›»❯⟩≥↪↳➜➤",
  "/": "╱✎⌕÷⁄∕↗↙⎛⎠⌠⌡",
  "\\": "╲↖↘⎝⎞",
  "[": "⎡⎣⌈⌊",
  "]": "⎤⎦⌉⌋",
  "{": "⎧⎨⎩",
  "}": "⎫⎬⎭",
  "~": "≈∼↔↕⇄⇅↻↺⟳˜",
  "!": "⚠‼",
  $: "␊␤¶",
  "#": "■▣◼⏹┃",
  "'": "‘’′",
  '"': "“”″¨",
  " ": "\u00a0\u2800",
};

/** The dots of a braille pattern's upper and lower halves, and of its left and right columns. */
const DOTS = { upper: 0x1b, lower: 0xe4, left: 0x47, right: 0xb8 };

/** A mark near the dots, so that a chart's line keeps its course and a spinner still turns. */
function brailleStandIn(dots: number): string {
  if ((dots & DOTS.lower) === 0) return "'";
  if ((dots & DOTS.upper) === 0) return ".";
  return (dots & DOTS.left) === 0 || (dots & DOTS.right) === 0 ? ":" : "*";
}

/** For the rest of the Unicode blocks that widgets draw with. */
function standInByBlock(code: number): string | undefined {
  if (code >= 0x2400 && code <= 0x2421) return "^";
  if (code >= 0x2500 && code < 0x2580) return "+";
  if (code >= 0x2580 && code < 0x25a0) return "#";
  if (code >= 0x25a0 && code < 0x2600) return "*";
  return code >> 8 === 0x28 ? brailleStandIn(code & 0xff) : undefined;
}

let listed: Map<string, string> | undefined;

/** What a terminal that shows only ASCII gets for a cluster, at the same width. */
export function asciiStandIn(cluster: string, width: number): string {
  listed ??= new Map(Object.entries(STAND_INS).flatMap(([ascii, signs]) => [...signs].map((sign) => [sign, ascii])));
  const code = cluster.codePointAt(0) as number;
  const sign = listed.get(String.fromCodePoint(code)) ?? standInByBlock(code);
  if (sign) return sign.padEnd(width);
  // A letter loses its accent, and a form such as a superscript or a full-width letter becomes the plain one.
  const letter = /^[ -~]/.exec(cluster.normalize("NFKD"))?.[0];
  return letter ? letter.padEnd(width) : "?".repeat(Math.max(1, width));
}
