import { VirtualClock } from "../../contract/common.js";
import { type AppRoot, CellRenderer, mount } from "../../core.js";
import { nodeMedia } from "../../platform/media/node-media.js";
import type { ColorDepth } from "./capabilities.js";
import { styledLines } from "./output/lines.js";

/** The options of `renderToString`. */
export interface RenderToStringOptions {
  /** Defaults to 80. */
  columns?: number;
  /** Fixes the height. Otherwise the result is as tall as the content. */
  rows?: number;
  /** Adds style codes for this many colours. Otherwise the result is plain text. */
  colors?: Exclude<ColorDepth, "none">;
}

/** An app's first frame, once its images and the like have loaded, as lines of text without trailing spaces or a final newline. */
export async function renderToString(App: AppRoot, options: RenderToStringOptions = {}): Promise<string> {
  const { columns = 80, rows, colors } = options;
  const renderer = new CellRenderer();
  const loading: Promise<unknown>[] = [];
  const app = mount(App, {
    renderer,
    size: { width: columns, height: rows ?? 24 },
    fit: rows === undefined ? "content" : "screen",
    clock: new VirtualClock(),
    environment: { interactive: false, reducedMotion: true, color: colors !== undefined },
    services: { media: nodeMedia, waitFor: (work) => void loading.push(work) },
  });
  // What has loaded may mount views that load more.
  while (loading.length > 0) {
    await Promise.race([Promise.allSettled(loading.splice(0)), app.done]);
    app.flush();
  }
  app.exit();
  await app.done;
  if (!colors) return renderer.grid.lines().join("\n");
  const capabilities = { colors, edits: false, synchronized: false, links: true, underlines: false, unicode: true };
  return styledLines(renderer.grid.inLogicalOrder(), capabilities).join("\n");
}
