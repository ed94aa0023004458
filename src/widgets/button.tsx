import {
  type BoxProps,
  type Child,
  type Color,
  onCleanup,
  type Reactive,
  read,
  type Signal,
  signal,
  TextOrBox,
  useApp,
  type View,
} from "../core.js";
import { openLink, pressable } from "./press.js";

/** The props of `Button`. */
export interface ButtonProps extends BoxProps {
  /** Called on a click, or on Enter or Space while it has focus. Without it, a press opens `href` if that is given. */
  onPress?: () => unknown;
  /**
   * `primary` is the main action of a group, `danger` destroys something, and `quiet` has no fill. Defaults to
   * `"default"`.
   */
  variant?: Reactive<"default" | "primary" | "danger" | "quiet">;
}

const VARIANTS: Record<string, { background: Color; color: Color; focus: Color }> = {
  default: { background: "control", color: "onControl", focus: "accent" },
  primary: { background: "accent", color: "onAccent", focus: "accent" },
  danger: { background: "danger", color: "onAccent", focus: "danger" },
  quiet: { background: "transparent", color: "accent", focus: "accent" },
};

/** For each view that holds buttons, the one of them that has focus. */
const focusAmong = /* @__PURE__ */ new WeakMap<View, Signal<View | undefined>>();

/** A control that does something when pressed. Its children can be any views. Without them, it shows its `label`. */
export function Button({ onPress, variant = "default", children, ...props }: ButtonProps): Child {
  // Without colour there is no fill, so brackets take the place of the padding.
  const app = useApp();
  const { color } = app.environment.peek();
  let self: View | undefined;
  let focused = signal<View | undefined>(undefined);
  const join = (view: View): void => {
    self = view;
    props.defaults?.ref?.(view);
    focused = focusAmong.get(view.parent as View) ?? focused;
    focusAmong.set(view.parent as View, focused);
  };
  const leave = (): void => {
    if (focused.peek() === self) focused.value = undefined;
  };
  onCleanup(leave);
  const look = (): (typeof VARIANTS)[string] => {
    const name = read(variant);
    // Two buttons side by side in the accent colour would both seem to have focus.
    const found = VARIANTS[name === "primary" && focused.value && focused.value !== self ? "default" : name];
    if (found) return found;
    throw new TypeError(`Invalid variant="${name}" on <Button>: expected ${Object.keys(VARIANTS).join(", ")}.`);
  };
  const content = children ?? props.label;
  // Muted text would be lost on a fill, so in the views that a button holds it takes the button's own colour.
  const holdsViews =
    color && [content].flat().some((child) => typeof child === "object" && child !== null && "type" in child);
  const mutedAs = (muted: () => Color) => holdsViews && { theme: () => ({ muted: muted() }) };
  return (
    <TextOrBox
      {...props}
      defaults={{
        kind: "Button",
        role: "button",
        focusable: true,
        cursor: "pointer",
        // Its own size, so that it neither stretches nor overrides how its parent aligns it.
        width: "max-content",
        height: "max-content",
        maxWidth: "100%",
        flexShrink: 0,
        paddingX: color ? 1 : 0,
        ellipsis: "end",
        textAlign: "center",
        justifyContent: "safe center",
        background: () => look().background,
        color: () => look().color,
        ...mutedAs(() => (look().background === "transparent" ? "muted" : look().color)),
        hoverStyle: { bold: true },
        focusStyle: { background: () => look().focus, color: "onAccent", bold: true, ...mutedAs(() => "onAccent") },
        focusVisibleStyle: color ? { underline: true } : { inverse: true },
        activeStyle: { dim: true },
        disabledStyle: {
          background: "field",
          color: "muted",
          dim: !color,
          bold: false,
          cursor: "not-allowed",
          ...mutedAs(() => "muted"),
        },
        ...pressable("enter space", () => (onPress ? onPress() : openLink(app, read(props.href)))),
        onFocus() {
          focused.value = self;
        },
        onBlur: leave,
        ...props.defaults,
        ref: join,
      }}
    >
      {color ? content : ["[", content, "]"]}
    </TextOrBox>
  );
}
