import { type Defaults, type ReadonlySignal, signal } from "../../core.js";

/** A control with no fill of its own. It is as wide as its content, so that a click beside it misses. */
export const BARE_CONTROL: Defaults = {
  focusable: true,
  cursor: "pointer",
  width: "max-content",
  height: "max-content",
  maxWidth: "100%",
  hoverStyle: { bold: true },
  focusVisibleStyle: { color: "accent", bold: true, underline: true },
  disabledStyle: { dim: true, bold: false, cursor: "not-allowed" },
};

/** For a control that draws its focus on one of its parts: a signal of it, and the handlers that keep that in sync. */
export function trackFocus(): [focused: ReadonlySignal<boolean>, handlers: Defaults] {
  const focused = signal(false);
  const follow = (now: boolean) => (): void => {
    focused.value = now;
  };
  return [focused, { onFocus: follow(true), onBlur: follow(false) }];
}
