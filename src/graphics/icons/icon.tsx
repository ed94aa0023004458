import {
  type Child,
  Drawing,
  Inline,
  type Painter,
  type Reactive,
  read,
  Text,
  useApp,
  useLocale,
  type ViewProps,
} from "../../core.js";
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

/** A small symbol in the text's colour: lines in pixels, and a character in cells. It is as large as two characters. */
export function Icon({ name, ...view }: IconProps): Child {
  const { drawsOnlyCells } = useApp();
  const locale = useLocale();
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
  const label = (): string => {
    const [icon, labels] = [read(name), locale.word("icons", {})];
    return (Object.hasOwn(labels, icon) && labels[icon]) || icon;
  };
  const defaults = {
    kind: "Icon",
    role: "img",
    label,
    width: "max-content",
    height: "max-content",
    flexShrink: 0,
  } as const;
  // As an `Inline`, it may also stand straight among the words of a `Text`.
  return (
    <Inline {...view} defaults={{ ...defaults, ...view.defaults }}>
      {/* Two unseen blanks give it the size of the text around it, whatever its `textScale`. */}
      <Text wrap="none" opacity={0} selectable={false} children="  " />
      <Drawing position="absolute" inset={0} draw={draw} />
    </Inline>
  );
}
