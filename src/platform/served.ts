import type { App } from "../app/use-app.js";

/** The apps that a server runs for its clients. Whoever uses one of these is not the owner of the process. */
export const servedApps = /* @__PURE__ */ new WeakSet<App>();
