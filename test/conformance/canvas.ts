import { createRequire } from "node:module";

function isInstalled(name: string): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

/** node-canvas is no dependency of the project, so its tests are skipped without it. CI installs it, and skips nothing. */
export const CANVASES = (["@napi-rs/canvas", "canvas"] as const).map((canvas) => ({
  canvas,
  skipped: !isInstalled(canvas) && !process.env.CI,
}));
