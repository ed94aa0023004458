import { onCleanup, onLayout, type View } from "../core.js";

/** The views among which one is current, each under its key. */
export interface KeyedViews<Key> {
  /** Makes the `ref` of the view for a key. */
  ref(key: Key): (view: View) => void;
  get(key: Key): View | undefined;
}

/**
 * Scrolls a strip to its current view when another becomes current, when that view moves within the strip, and when the
 * strip is resized. The user can still scroll away in between. Nothing around the strip is scrolled.
 */
export function useKeepInSight<Key>(stripOf: () => View, current: () => Key | undefined): KeyedViews<Key> {
  const views = new Map<Key | undefined, View>();
  let last: { view: View; place: string } | undefined;
  onLayout(() => {
    const view = views.get(current());
    if (!view) return;
    const strip = stripOf();
    const { x, width } = strip.contentBounds;
    const start = view.bounds.x - x + strip.scroll.x;
    const place = `${start} ${view.bounds.width} ${width}`;
    if (view === last?.view && place === last.place) return;
    last = { view, place };
    strip.scrollTo({ x: Math.min(start, Math.max(strip.scroll.x, start + view.bounds.width - width)) });
  });
  return {
    get: (key) => views.get(key),
    ref: (key) => (view) => {
      views.set(key, view);
      onCleanup(() => views.get(key) === view && views.delete(key));
    },
  };
}
