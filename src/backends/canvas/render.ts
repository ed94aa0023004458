import { type ColorScheme, VirtualClock } from "../../contract/common.js";
import { type AppRoot, type Frame, mount } from "../../core.js";
import { encodePng } from "../../platform/media/png.js";
import { Loads } from "./loads.js";
import { checkedMetrics, checkedScheme, type ImageOptions, rasterize } from "./rasterize.js";
import { type SvgOptions, toSvg } from "./svg/to-svg.js";

/** The screen that an app is drawn on. */
interface ScreenOptions {
  /** Defaults to 80. */
  columns?: number;
  /** Defaults to 24. With `"content"`, the picture is as tall as the app. */
  rows?: number | "content";
  /** Defaults to `"dark"`. */
  scheme?: ColorScheme;
}

/** The options of `renderToPng`. */
export interface RenderToPngOptions extends ScreenOptions, ImageOptions {}

/** The options of `renderToSvg`. */
export interface RenderToSvgOptions extends ScreenOptions, SvgOptions {}

async function firstFrame(App: AppRoot, options: RenderToPngOptions): Promise<[Frame, ColorScheme]> {
  const { columns = 80, rows = 24 } = options;
  const scheme = checkedScheme(options.scheme);
  const size = { width: columns, height: rows === "content" ? 24 : rows };
  checkedMetrics(size, options);
  const frames: Frame[] = [];
  const loads = new Loads();
  const app = mount(App, {
    renderer: { render: (frame) => void frames.push(frame) },
    size,
    fit: rows === "content" ? "content" : "screen",
    clock: new VirtualClock(),
    // Time stands still, so whatever would move into place is shown where it ends.
    environment: { scheme, reducedMotion: true },
    services: loads.services,
  });
  // An error comes out below, once nothing is left loading.
  app.done.catch(() => {});
  await loads.finish(() => app.flush());
  app.exit();
  await app.done;
  return [frames.at(-1) as Frame, scheme];
}

/** An app's first frame as a PNG file. It needs `@napi-rs/canvas` or `canvas`, and uses none of the system's fonts. */
export async function renderToPng(App: AppRoot, options: RenderToPngOptions = {}): Promise<Buffer> {
  return encodePng(await rasterize(...(await firstFrame(App, options)), options));
}

/** An app's first frame as an SVG document. It needs no canvas package, and no fonts where it is shown. */
export async function renderToSvg(App: AppRoot, options: RenderToSvgOptions = {}): Promise<string> {
  return toSvg(...(await firstFrame(App, options)), options);
}
