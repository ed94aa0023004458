// Draws a component as the manual shows it.

import type { Bitmap, Component } from "triptych-ui";
import { type Harness, render } from "triptych-ui/testing";
import { decodeOwnPng } from "../../src/platform/media/png.js";
import { cropWithMargin, drawnExtent } from "./bitmaps.js";
import type { PictureOptions } from "./manual.js";
import { CELL, MARGIN, SCREEN } from "./screen.js";

const MIN_COLUMNS = 24;
const ALT_LENGTH = 110;
/** This only stops a hang. */
const PATIENCE = { timeout: 120_000 };

export async function pixelsOf(ui: Harness, look: PictureOptions["look"]): Promise<Bitmap> {
  return decodeOwnPng(await ui.png({ look, fonts: ["npm:twemoji-colr-font"] })) as Bitmap;
}

/** The colour of an empty screen, as `0xrrggbb`. */
export async function backgroundColor(): Promise<number> {
  const ui = await render(() => null, { columns: 1, rows: 1 });
  const { data } = await pixelsOf(ui, "terminal");
  ui.dispose();
  return Buffer.from(data).readUIntBE(0, 3);
}

/** Lets what the app has started finish. A handler that awaits a dialog never does, so `idle` would hang after keys. */
async function settle(ui: Harness): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  await ui.loads.finish(() => ui.flush());
}

/** Mounts a component, presses its keys, and moves its clock on. */
export async function play(App: Component, options: PictureOptions, mode?: "inline"): Promise<Harness> {
  const ui = await render(App, { ...(options.size ?? SCREEN), look: options.look, mode });
  await ui.idle(PATIENCE);
  for (const key of options.keys) {
    ui.press(key);
    await settle(ui);
  }
  ui.advance(options.wait);
  await (options.keys.length > 0 ? settle(ui) : ui.idle(PATIENCE));
  return ui;
}

/** The first words on a screen, without its borders and bars. */
function wordsOn(ui: Harness): string {
  const phrases = ui.text().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}.,:%/+'?!-]*(?: [\p{L}\p{N}\p{M}.,:%/+'?!-]+)*/gu) ?? [];
  const words = [...new Set(phrases.filter((phrase) => /\p{L}{2}/u.test(phrase)))].join("; ");
  return words.length > ALT_LENGTH ? `${words.slice(0, words.lastIndexOf(" ", ALT_LENGTH))} …` : words;
}

/** A picture of a component, and the words in it. Unless a size is given, the picture is fitted to what is drawn. */
export async function draw(App: Component, options: PictureOptions): Promise<{ bitmap: Bitmap; words: string }> {
  let { size } = options;
  if (!size) {
    const inline = await play(App, options, "inline");
    size = { columns: SCREEN.columns, rows: Math.max(SCREEN.rows, inline.frame().size.height) };
    inline.dispose();
  }
  const ui = await play(App, { ...options, size });
  const [screen, words, background] = [await pixelsOf(ui, options.look), wordsOn(ui), await backgroundColor()];
  ui.dispose();
  const drawn = drawnExtent(screen, background);
  if (!drawn) throw new Error("It shows nothing.");
  const { columns, rows } = options.size ?? { ...drawn, columns: Math.max(MIN_COLUMNS, drawn.columns) };
  return { bitmap: cropWithMargin(screen, columns * CELL.width, rows * CELL.height, MARGIN, background), words };
}
