import { type AppRoot, type MountedApp, mount, plainText, Rect, Size } from "../../core.js";
import { Translator } from "./input.js";
import { BoxRenderer } from "./renderer.js";
import type { BlessedBox, BlessedKey, BlessedMouse, Box, Coords } from "./types.js";

/** The options of `run`. */
export interface RunOptions {
  /** The app fills it, inside its border and padding. It must be on a screen. */
  box: BlessedBox;
  /** The most frames a second. Defaults to 60. A key is answered at once regardless. */
  maxFps?: number;
  /** Ends the app, as `exit()` does. */
  signal?: AbortSignal;
}

const innerSize = (box: Box): Size => ({
  width: Math.max(0, box.width - box.ileft - box.iright),
  height: Math.max(0, box.height - box.itop - box.ibottom),
});

/**
 * While the box has focus, each key goes to the app first. The screen's own bindings get the keys that it does not
 * handle.
 */
function keyListener({ screen }: Box, app: MountedApp, translator: Translator) {
  let handled = false;
  return (character: string | undefined, key: BlessedKey): void => {
    // One press of Enter comes as "enter" and then as "return".
    if (key.name !== "return") {
      const input = translator.key(character, key);
      handled = input !== undefined && app.send(input);
    }
    if (handled || screen.ignoreLocked.includes(key.full)) return;
    screen.emit("keypress", character, key);
    screen.emit(`key ${key.full}`, character, key);
  };
}

/** Runs an app in a box of a blessed screen. It resolves with the value given to `exit`, or when the box is destroyed. */
export async function run<Result = unknown>(App: AppRoot, options: RunOptions): Promise<Result | undefined> {
  const box = options?.box as unknown as Box;
  if (typeof box?.sattr !== "function") throw new TypeError("run needs a blessed element as its box option.");
  const { maxFps, signal } = options;
  if (signal?.aborted) return undefined;
  const { screen } = box;
  const renderer = new BoxRenderer(box);
  const translator = new Translator();
  let size = innerSize(box);
  const app = mount(App, {
    renderer,
    size,
    maxFps,
    embedded: true,
    environment: { focused: screen.focused === box },
    services: {
      bell: () => screen.program.bell(),
      setTitle: (title) => {
        screen.title = plainText(title).replaceAll("\n", " ");
      },
    },
  });

  // A box can change size in many ways, but is always drawn afterwards.
  const onRender = (coords: Coords): void => {
    if (!Size.equals(size, innerSize(box))) {
      size = innerSize(box);
      renderer.drawing = true;
      app.send({ type: "resize", ...size });
      renderer.drawing = false;
    }
    renderer.copyInto(coords);
  };
  let hovered = false;
  const onOwnMouse = (): void => {
    hovered = true;
  };
  // The screen hears every report, after the topmost box under it has. A drag goes on outside the box.
  const onMouse = (report: BlessedMouse): void => {
    const inside = hovered && Rect.contains(renderer.area, { x: report.x, y: report.y });
    hovered = false;
    if (inside && report.action === "mousedown" && screen.focused !== box) box.focus();
    if (inside || translator.held) app.send(translator.mouse(report, renderer.origin));
    else app.send({ type: "pointer", action: "leave", button: "none", x: 0, y: 0 });
  };
  const onFocus = (focused: boolean): void => {
    screen.grabKeys = focused;
    if (!focused) renderer.hideCaret();
    app.send({ type: "environment", focused });
  };
  const exit = (): void => app.exit();
  const listeners = [
    [box, "render", onRender],
    [box, "keypress", keyListener(box, app, translator)],
    [box, "mouse", onOwnMouse],
    [box, "focus", () => onFocus(true)],
    [box, "blur", () => onFocus(false)],
    [box, "destroy", exit],
    [screen, "mouse", onMouse],
    [screen, "render", () => renderer.placeCaret()],
    [screen, "destroy", exit],
  ] as const;

  for (const [emitter, name, listener] of listeners) emitter.on(name, listener);
  signal?.addEventListener("abort", exit);
  box.enableInput();
  if (screen.focused === box) onFocus(true);
  screen.render();
  try {
    return (await app.done) as Result;
  } finally {
    for (const [emitter, name, listener] of listeners) emitter.removeListener(name, listener);
    signal?.removeEventListener("abort", exit);
    if (screen.focused === box) screen.grabKeys = false;
    renderer.hideCaret();
    screen.render();
  }
}
