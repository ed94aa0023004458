import fc from "fast-check";
import { Box, Text } from "triptych-ui";
import { expect } from "vitest";
import { newPage } from "./chromium.js";
import { show } from "./draw.js";

/* Lays a tree of styles and texts out here and in Chromium, where a cell is a square and a word is a box. */

export const some = (...values) => fc.constantFrom(...values);
export const optional = (model) => fc.record(model, { requiredKeys: [] });
export const both = (...parts) => fc.tuple(...parts).map((styles) => Object.assign({}, ...styles));
export const words = fc.array(some("a", "bb", "cccc"), { minLength: 1, maxLength: 14 }).map((list) => list.join(" "));

const CELL = 64;
const COLUMNS = 83;
const UNITLESS = /^(grid(Row|Column)|flex(Grow|Shrink)|aspectRatio)$/;

function toCss([name, value]) {
  if (name === "border") return `border:${CELL}px solid`;
  const scaled = UNITLESS.test(name)
    ? String(value)
    : String(value).replace(/(?<![\d.])\d+(?![\d.]*(fr|%))/g, (cells) => `${cells * CELL}px`);
  return `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${scaled.replaceAll('"', "'")}`;
}

function toHtml({ style, text, children = [] }) {
  const inside =
    text?.replace(/\w+/g, (word) => `<i style="width:${word.length * CELL}px"></i>`) ?? children.map(toHtml).join("");
  return `<div style="${text ? "display:block;" : ""}${Object.entries(style).map(toCss).join(";")}">${inside}</div>`;
}

const SHEET = `body { margin: 0; font-size: 0; word-spacing: ${CELL}px; width: ${COLUMNS * CELL}px }
  div { display: flex; flex-direction: column; flex-shrink: 0; box-sizing: border-box; position: relative }
  i { display: inline-block; height: ${CELL}px }`;

/** Holds the edges of random trees to Chromium's. A tree counts only if `isComparable` holds for each of our views. */
export async function agreeWithChromium(trees, isComparable, seed) {
  const page = await newPage();
  await page.setContent(`<!doctype html><style>${SHEET}</style>`);
  const property = fc.asyncProperty(trees, async (tree) => {
    const views = [];
    const viewOf = ({ style, text, children = [] }) => {
      const View = text ? Text : Box;
      return (
        <View {...style} ref={(view) => views.push(view)}>
          {text ?? children.map(viewOf)}
        </View>
      );
    };
    // Like a page's body, the box around the tree is as tall as its content.
    const ui = await show(<Box flexShrink={0}>{viewOf(tree)}</Box>, COLUMNS, 1);
    const comparable = views.every(isComparable);
    const ours = views.flatMap(({ bounds: { x, y, width, height } }) => [x, y, x + width, y + height]);
    ui.dispose();
    fc.pre(comparable);
    const theirs = await page.evaluate((html) => {
      document.body.innerHTML = html;
      return [...document.querySelectorAll("div")]
        .map((div) => div.getBoundingClientRect())
        .flatMap(({ left, top, right, bottom }) => [left + scrollX, top, right + scrollX, bottom]);
    }, toHtml(tree));
    const worst = Math.max(...theirs.map((edge, index) => Math.abs(edge / CELL - ours[index])));
    expect(worst, `${ours} against ${theirs.map((edge) => edge / CELL)}`).toBeLessThanOrEqual(0.55);
  });
  await fc.assert(property, { seed, includeErrorInReport: true, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 300) });
}
