import { type Defaults, Rect } from "../../core.js";

/** Handlers for a widget that shows one page of several. They call `recover` when focus goes away with a page. */
export function whenPageTakesFocusAway(page: () => unknown, recover: () => void): Defaults {
  let holder: unknown;
  return {
    onFocus() {
      holder = page();
    },
    onBlur({ target, related }) {
      if (!related && holder !== page() && Rect.isEmpty(target.bounds)) recover();
    },
  };
}
