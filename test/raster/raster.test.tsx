import { createCanvas } from "@napi-rs/canvas";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { cellMetrics, drawGeometric, lowerFrame } from "../../src/contract/pixels.js";
import { alphaOf, PALETTES } from "../../src/style/color.js";
import { clusterWidth, graphemes } from "../../src/text/width.js";
import { scene, trees } from "../support/scenes.js";

const SIZES = [11, 15, 17, 19, 22.5, 30, 45];
const range = (first, count) => Array.from({ length: count }, (_, step) => String.fromCodePoint(first + step));

/** The alpha of each pixel of a cell, row by row. */
function mask(character, fontSize) {
  const cell = cellMetrics(fontSize);
  const context = createCanvas(cell.width, cell.height).getContext("2d");
  expect(drawGeometric(context, character, 0, 0, cell)).toBe(true);
  const alphas = [...context.getImageData(0, 0, cell.width, cell.height).data.filter((_, at) => at % 4 === 3)];
  return Array.from({ length: cell.height }, (_, y) => alphas.slice(y * cell.width, (y + 1) * cell.width));
}

test.each(SIZES)("at %d px, every line leaves its cell just where a straight one does", (size) => {
  const edges = (character) => {
    const rows = mask(character, size).map((row) => row.map((alpha) => Number(alpha > 140)));
    return [rows[0], rows.at(-1), rows.map((row) => row[0]), rows.map((row) => row.at(-1))].map((it) => it.join(""));
  };
  const straight = [..."│┃║─━═"].flatMap(edges);
  const lines = range(0x2500, 128).filter((character) => !/[┄-┋╌-╏╱-╳]/.test(character));
  expect(lines.filter((character) => !edges(character).every((edge) => straight.includes(edge)))).toEqual([]);
});

test.each(SIZES)("at %d px, a block and its complement fill the cell once", (size) => {
  for (const pair of ["▀▄", "▌▐", "▚▞", "▘▟", "▝▙", "▖▜", "▗▛", "▇▔", "▉▕", "\u{1fb00}\u{1fb3b}"]) {
    const [a, b] = [...pair].map((character) => mask(character, size).flat());
    expect(new Set(a.map((alpha, at) => alpha + b[at])), pair).toEqual(new Set([255]));
  }
});

test("no two geometric characters look the same", () => {
  const all = [...range(0x2500, 160), ...range(0x2800, 256), ...range(0xe0b0, 8), ...range(0x1fb00, 60)];
  expect(new Set(all.map((character) => mask(character, 30).join())).size).toBe(all.length);
});

test("in either look, the text that is drawn is the text of the cells, once", async () => {
  const property = fc.asyncProperty(trees, fc.constantFrom("rich", "terminal"), async (tree, look) => {
    const ui = await render(scene(tree).App, { columns: 31, rows: 13, warnings: false });
    // An opaque shadow hides text by lying on it, as an image does.
    fc.pre(!ui.frame().ops.some((op) => op.kind === "shadow" && alphaOf(op.color) === 1));
    const isLetter = (text) => /[^ ─-╿+|-]/.test(text);
    const drawn = lowerFrame(ui.frame(), look, PALETTES.dark).flatMap((op) => {
      let x = op.x;
      return [...graphemes(op.text ?? "")].flatMap((cluster) => {
        x += clusterWidth(cluster);
        return isLetter(cluster) ? `${op.y}:${x - clusterWidth(cluster)} ${cluster}` : [];
      });
    });
    const cells = Array.from({ length: 31 * 13 }, (_, at) => [at % 31, Math.floor(at / 31)]).flatMap(([x, y]) =>
      isLetter(ui.cell(x, y).text) ? `${y}:${x} ${ui.cell(x, y).text}` : [],
    );
    expect(drawn.sort()).toEqual(cells.sort());
    ui.dispose();
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test("it bundles for a browser", () => {
  const entryPoints = [`${ROOT}src/contract/pixels.ts`];
  const [{ text }] = buildSync({ entryPoints, bundle: true, write: false, platform: "browser" }).outputFiles;
  expect(text).not.toMatch(/\b(Buffer|process)\./);
});
