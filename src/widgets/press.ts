import { type App, type Defaults, keyHandler, type ViewEvent } from "../core.js";

/** Handles an event, so that no widget around acts on it too. */
export const pressing = (action: () => unknown) => (event: ViewEvent) => {
  event.preventDefault();
  return action();
};

/** The handlers of a view that acts on a click, or on some keys. Whatever the action returns, the key is taken. */
export const pressable = (keys: string, action: () => unknown): Defaults => ({
  onKey: keyHandler({ [keys]: () => action() || undefined }),
  onClick: pressing(action),
});

/** Where nothing can open a link, as over SSH, it is copied, so that the user can still paste it into a browser. */
export const openLink = (app: App, href: string | undefined): unknown =>
  href && (app.openLink ? app.openLink(href) : app.copy?.(href));
