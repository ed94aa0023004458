import { Image, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { filtered } from "../../src/graphics/media/filters.js";
import { show } from "../support/draw.js";
import { bitmap, png } from "./pictures.js";

const ORANGE = bitmap(1, 2, () => [200, 100, 0]);
/** Six frames of 8×8 in two rows. The red of each is 16 times its number. */
const SHEET = png(24, 16, (x, y) => [((y >> 3) * 3 + (x >> 3)) * 16, 0, 255]);
const frameOf = (ui) => Number(ui.cell(0, 0).color[1]);

test.each([
  [{}, "#c86400"],
  [{ brightness: 0.5 }, "#643200"],
  [{ contrast: 0 }, "#808080"],
  [{ saturation: 0 }, "#727272"],
  [{ saturation: 2 }, "#ff5600"],
  [{ grayscale: 0.5 }, "#9d6b39"],
  [{ brightness: -0.1, blur: undefined }, "#000000"],
  [{ blur: 1000 }, "#c86400"],
])("the filter %j gives %s", async (given, color) => {
  const filter = signal(undefined);
  const ui = await show(<Image src={ORANGE} filter={filter} fit="fill" height={1} />, 1, 1);
  filter.value = given;
  expect(ui.cell(0, 0).color).toBe(color);
});

test.each([0.7, 2, 5])("a blur of %d spreads an edge by that standard deviation", (blur) => {
  const edge = bitmap(64, 3, (x) => [x < 32 ? 0 : 255, 0, 0]);
  const { data } = filtered(edge, { blur }, 1);
  let variance = 0;
  for (let x = 1; x < 64; x++) variance += ((data[x * 4] - data[x * 4 - 4]) / 255) * (x - 32) ** 2;
  expect(Math.sqrt(variance)).toBeCloseTo(blur, 1);
});

test("a blur takes no colour from clear pixels", () => {
  const { data } = filtered(
    bitmap(8, 1, (x) => (x < 4 ? [255, 0, 0, 255] : [0, 255, 0, 0])),
    { blur: 1 },
    1,
  );
  expect([...data.subarray(16, 19)]).toEqual([255, 0, 0]);
  expect(data[19]).toBeGreaterThan(0);
});

test("a frame of a sheet, or a cropped part, gives the image its shape", async () => {
  const [frame, crop] = [signal(4), signal(undefined)];
  const ui = await show(
    <Image src={SHEET} sprite={{ columns: 3, rows: 2 }} frame={frame} crop={crop} width={8} fit="fill" alt="x" />,
  );
  expect([frameOf(ui), ui.getByRole("img").bounds.height]).toEqual([4, 4]);
  frame.value = -1;
  expect(frameOf(ui)).toBe(5);
  crop.value = { x: 8, y: 0, width: 8, height: 800 };
  expect(frameOf(ui)).toBe(4);
  crop.value = { x: 99, y: 0, width: 8, height: 8 };
  expect(ui.text()).toBe("");
});

test("a sheet plays its frames on the app's clock, except under reduced motion", async () => {
  const sprite = signal({ columns: 3, rows: 2, frames: [5, 1, 3], fps: 10 });
  const Walker = () => <Image src={SHEET} sprite={sprite} width={2} />;
  const next = (ui) => ui.advance(100) ?? frameOf(ui);
  const ui = await render(Walker);
  expect([frameOf(ui), next(ui), next(ui), next(ui), next(ui)]).toEqual([5, 1, 3, 5, 1]);
  sprite.value = { ...sprite.value, frames: 2 };
  expect([frameOf(ui), next(ui), next(ui)]).toEqual([0, 1, 0]);
  expect(next(await render(Walker, { reducedMotion: true }))).toBe(0);
});

test.each([
  [{ filter: { grey: 1 } }, 'An image has no filter "grey"'],
  [{ filter: { blur: "2px" } }, "The blur of an image must be a number, not 2px."],
  [{ sprite: { columns: 0 } }, "a whole number of columns and rows, not 0×1"],
  [{ sprite: { columns: 2, frames: [2] } }, "A sprite sheet of 2×1 has no frame 2."],
])("%j is refused", async (props, message) => {
  await expect(show(<Image src={ORANGE} {...props} />).then((ui) => ui.text())).rejects.toThrow(message);
});
