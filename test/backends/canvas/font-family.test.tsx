import { expect, test } from "vitest";
import { rasterize } from "../../../src/backends/canvas/rasterize.js";
import { sourcePath } from "../../../src/fonts/bundled.js";
import { Text } from "../../../src/index.js";
import { render } from "../../../src/testing/index.js";

const serif = { fontFamilies: { "My Serif": [sourcePath("dejavu-fonts-ttf", "ttf/DejaVuSerif.ttf")] } };

/** The first and last columns of pixels that have ink, on a screen of 12 cells of 9 pixels. */
async function inked(view, options) {
  const ui = await render(() => view, { columns: 12, rows: 1 });
  const { width, data } = await rasterize(ui.frame(), "dark", options);
  const columns = [];
  for (let at = 0; at < data.length; at += 4) if (data[at] > 80) columns.push((at / 4) % width);
  return [Math.min(...columns), Math.max(...columns)];
}

test("a proportional font closes up across spans, follows the alignment, and is narrowed to its cells", async () => {
  const [, whole] = await inked(<Text fontFamily="sans-serif">iiiiiiii</Text>);
  expect(whole).toBeLessThan(40);
  const [, parts] = await inked(
    <Text fontFamily="sans-serif">
      iiii<Text color="white">iiii</Text>
    </Text>,
  );
  expect(Math.abs(parts - whole)).toBeLessThanOrEqual(1);
  expect(
    (
      await inked(
        <Text fontFamily="sans-serif" textAlign="right">
          iiiiiiii
        </Text>,
      )
    )[0],
  ).toBeGreaterThan(70);
  const [, wide] = await inked(
    <Text fontFamily="sans-serif">
      WWW<Text color="white">W</Text>
    </Text>,
  );
  expect(wide).toBeGreaterThan(32);
  expect(wide).toBeLessThan(36);
});

test("a named family draws only the text that asks for it, and what no family has is still drawn", async () => {
  const plain = await inked(<Text>iiiiiiii</Text>);
  expect(await inked(<Text>iiiiiiii</Text>, serif)).toEqual(plain);
  expect(await inked(<Text fontFamily="Unknown, monospace, sans-serif">iiiiiiii</Text>, serif)).toEqual(plain);
  expect((await inked(<Text fontFamily={'Unknown, "my serif"'}>iiiiiiii</Text>, serif))[1]).toBeLessThan(45);
  expect((await inked(<Text fontFamily="sans-serif">i ЖЖЖЖ</Text>))[1]).toBeGreaterThan(38);
  await expect(inked(<Text>a</Text>, { fontFamilies: { A: "a.ttf" } })).rejects.toThrow(
    "fontFamilies.A must be an array",
  );
});
