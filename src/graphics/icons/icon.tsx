import { type Child, Drawing, type Painter, type Reactive, read, useApp, type ViewProps } from "../../core.js";
import { Lazy } from "../lazy.js";

/** What stands for each icon in cells. Each is one column wide, is in common terminal fonts, and has an ASCII form. */
export const ICON_CHARACTERS = {
  "arrow-down": "↓",
  "arrow-left": "←",
  "arrow-right": "→",
  "arrow-up": "↑",
  check: "✓",
  "chevron-down": "▾",
  "chevron-left": "◂",
  "chevron-right": "▸",
  "chevron-up": "▴",
  circle: "○",
  clock: "◷",
  close: "✕",
  dot: "●",
  download: "⇣",
  edit: "✎",
  error: "⊗",
  file: "▯",
  folder: "▰",
  heart: "♥",
  help: "?",
  home: "⌂",
  info: "i",
  menu: "≡",
  minus: "−",
  more: "…",
  pause: "‖",
  play: "▶",
  plus: "+",
  refresh: "↻",
  search: "⌕",
  settings: "⚙",
  star: "★",
  stop: "■",
  upload: "⇡",
  warning: "⚠",
} as const;

/** The name of one of the built-in icons. */
export type IconName = keyof typeof ICON_CHARACTERS;

/** The props of `Icon`. */
export interface IconProps extends ViewProps {
  /** Which icon to draw. */
  name: Reactive<IconName>;
}

const outlines = /* @__PURE__ */ new Lazy(() => import("./outlines.js"));

/** A small symbol in the text's colour: lines in pixels, and a character in cells. It is two columns wide. */
export function Icon({ name, ...view }: IconProps): Child {
  const { drawsOnlyCells } = useApp();
  const loaded = outlines.use(() => !drawsOnlyCells);
  const draw = (painter: Painter): void => {
    const icon = read(name);
    if (!Object.hasOwn(ICON_CHARACTERS, icon))
      throw new TypeError(`There is no icon "${icon}". The icons are ${Object.keys(ICON_CHARACTERS).join(", ")}.`);
    const { width, height } = painter.size;
    const library = loaded();
    const x = painter.direction === "rtl" ? width >> 1 : (width - 1) >> 1;
    painter.text(x, (height - 1) >> 1, ICON_CHARACTERS[icon], { only: library && "cells" });
    library?.drawOutline(painter, icon);
  };
  const defaults = { kind: "Icon", role: "img", label: name, width: 2, height: 1, flexShrink: 0 };
  return <Drawing {...view} draw={draw} defaults={{ ...defaults, ...view.defaults }} />;
}
