import { type App, useApp } from "../../core.js";

/** Makes a hook that gives one value for each app, made when it is first asked for. */
export function perApp<T>(make: () => T): () => T {
  const values = new WeakMap<App, T>();
  return () => {
    const app = useApp();
    if (!values.has(app)) values.set(app, make());
    return values.get(app) as T;
  };
}
