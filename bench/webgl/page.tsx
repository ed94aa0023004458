import { WebglAddon } from "@xterm/addon-webgl";
import { Terminal } from "@xterm/xterm";
import { signal, Text } from "triptych-ui";
import { run } from "triptych-ui/webgl";

export interface Trial {
  readonly contender: "rich" | "terminal" | "xterm";
  readonly columns: number;
  readonly rows: number;
  /** The cells that share a colour. */
  readonly runLength: number;
  readonly frames: number;
}

export interface Result {
  /** The mean, so that work done now and then, such as the mirror's, counts. */
  readonly scriptMs: number;
  /** The part of it in animation frames, where both run their renderers. The rest is parsing, and our layout and paint. */
  readonly rendererMs: number;
  readonly drawCalls: number;
}

const SCREENS = 8;
const FONT_FAMILY = '"DejaVu Sans Mono", monospace';

/** Rows with colour codes, which both contenders get. Each cell differs in character and colour from the screen before. */
function screenOf({ columns, rows, runLength }: Trial, step: number): string[] {
  return Array.from({ length: rows }, (_, y) => {
    let row = "";
    for (let x = 0; x < columns; x++) {
      if (x % runLength === 0) row += `\x1b[38;5;${16 + (((x / runLength + y + step) * 13) % 16) * 13}m`;
      row += String.fromCharCode(33 + ((x * 7 + y * 3 + step) % 94));
    }
    return row;
  });
}

let scriptMs = 0;
let rendererMs = 0;
let drawCalls = 0;

/** Counts the time in every timer and animation frame, where both contenders do their work, and every draw call. */
function instrument(): void {
  for (const name of ["setTimeout", "requestAnimationFrame"] as const) {
    const schedule = window[name].bind(window) as (...args: unknown[]) => number;
    const timed = (callback: (...args: unknown[]) => void, ...rest: unknown[]): number =>
      schedule(
        (...args: unknown[]) => {
          const start = performance.now();
          callback(...args);
          const time = performance.now() - start;
          scriptMs += time;
          if (name === "requestAnimationFrame") rendererMs += time;
        },
        ...rest,
      );
    Object.assign(window, { [name]: timed });
  }
  const { prototype } = WebGL2RenderingContext;
  for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"] as const) {
    const draw = prototype[name] as (...args: number[]) => void;
    prototype[name] = function (this: WebGL2RenderingContext, ...args: number[]): void {
      drawCalls++;
      draw.apply(this, args);
    };
  }
}

function start({ contender, columns, rows }: Trial, container: HTMLElement): (screen: string[]) => void {
  if (contender === "xterm") {
    const terminal = new Terminal({ cols: columns, rows, fontSize: 15, fontFamily: FONT_FAMILY, scrollback: 0 });
    terminal.open(container);
    terminal.loadAddon(new WebglAddon());
    return (screen) => terminal.write(`\x1b[?25l\x1b[H${screen.join("\r\n")}`);
  }
  const shown = signal<string[]>([]);
  const lines = () => Array.from({ length: rows }, (_, y) => <Text height={1}>{() => shown.value[y] ?? ""}</Text>);
  void run(lines, { container, look: contender, fontFamily: FONT_FAMILY, maxFps: Infinity });
  return (screen) => {
    shown.value = screen;
  };
}

async function measure(trial: Trial): Promise<Result> {
  const nextFrame = (
    (request) => () =>
      new Promise((resolve) => request(resolve))
  )(requestAnimationFrame);
  instrument();
  const container = document.body.appendChild(document.createElement("div"));
  Object.assign(container.style, { width: `${trial.columns * 9}px`, height: `${trial.rows * 18}px` });
  const show = start(trial, container);
  const screens = Array.from({ length: SCREENS }, (_, step) => screenOf(trial, step));

  // Twice through the screens first, which fills the atlases and warms the code.
  for (let frame = -2 * SCREENS; frame < trial.frames; frame++) {
    if (frame === 0) scriptMs = rendererMs = drawCalls = 0;
    const before = { drawCalls, at: performance.now() };
    show(screens.at(frame % SCREENS) as string[]);
    // Triptych lays out and paints in a microtask, which is queued ahead of this one.
    await Promise.resolve();
    scriptMs += performance.now() - before.at;
    while (drawCalls === before.drawCalls) await nextFrame();
    // The software GPU catches up outside the time that is counted.
    for (const canvas of container.querySelectorAll("canvas")) {
      const gl = canvas.getContext("webgl2");
      gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    }
  }
  return {
    scriptMs: scriptMs / trial.frames,
    rendererMs: rendererMs / trial.frames,
    drawCalls: drawCalls / trial.frames,
  };
}

Object.assign(window, { measure });
