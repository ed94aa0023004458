import { cellsOfOwnFrame } from "../../contract/own-frames.js";
import { type AppRoot, type MountedApp, mount } from "../../core.js";
import { browserMedia } from "../../platform/media/browser-media.js";
import type { PageOptions } from "./options.js";
import { PageView } from "./page-view.js";

/** The options of `run`. */
export interface RunOptions extends PageOptions {
  /** The most frames a second. Defaults to 60. A key is answered at once regardless. */
  maxFps?: number;
  /** Ends the app, as `exit()` does. */
  signal?: AbortSignal;
}

/** Runs an app in an element of a page. It resolves with the value given to `exit`, after the element is as it was. */
export async function run<Result = unknown>(App: AppRoot, options: RunOptions): Promise<Result | undefined> {
  const signal = options?.signal;
  if (signal?.aborted) return undefined;
  let app: MountedApp | undefined;
  const view = new PageView(options, {
    send: (...inputs) => app?.send(...inputs) ?? false,
    semantics: () => app?.semantics() ?? [],
  });
  const stop = (): void => app?.exit();
  try {
    const { size, environment, services } = view;
    app = mount(App, {
      renderer: view,
      size,
      environment,
      services: { ...services, media: browserMedia, isLocal: true },
      maxFps: options.maxFps,
      embedded: true,
      // The console is the nearest thing that a page has to a scrollback.
      print: (frame) => console.log(cellsOfOwnFrame(frame).lines().join("\n")),
    });
    if (signal?.aborted) stop();
    signal?.addEventListener("abort", stop);
    return (await app.done) as Result;
  } finally {
    signal?.removeEventListener("abort", stop);
    view.dispose();
  }
}
