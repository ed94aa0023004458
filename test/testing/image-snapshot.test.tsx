import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode, encode } from "fast-png";
import { Row, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { matchImage } from "../../src/testing/snapshots/match-image.js";
import { show } from "../support/draw.js";
import { folderOf } from "./folder.js";

async function recorded() {
  const color = signal("#808080");
  const ui = await show(
    <Row>
      <Text>Status</Text>
      <Text id="dot" color={color}>
        ●
      </Text>
    </Row>,
    10,
    2,
  );
  const path = join(folderOf(), "status.png");
  expect(await matchImage(ui, path, "new")).toEqual({ status: "added" });
  return { ui, path, color, original: readFileSync(path) };
}

test("the least change of colour in one cell fails, and leaves three images until it passes again", async () => {
  const { ui, path, color, original } = await recorded();
  color.value = "#818080";
  const { message } = await matchImage(ui, path, "new");
  expect(message).toMatch(/1 cell changed:\n {2}row 0, column 6: 1 cell of Text#dot "●"/);

  const beside = (kind) => readFileSync(path.replace(".png", `.${kind}.png`));
  expect([readFileSync(path), beside("expected"), beside("actual")]).toEqual([original, original, await ui.png()]);
  const { data, width } = decode(beside("diff"));
  const pixel = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  expect([pixel(58, 10), pixel(80, 30)]).toEqual([
    [255, 32, 128],
    [7, 7, 7],
  ]);

  expect((await matchImage(ui, path, "none", { tolerance: 1 })).status).toBe("matched");
  expect(readdirSync(dirname(path))).toEqual(["status.png"]);
});

test("a change of size fails, and an update stores it", async () => {
  const { ui, path } = await recorded();
  ui.resize(11, 2);
  expect((await matchImage(ui, path, "none")).message).toContain("It was 90×36 pixels and is now 99×36.");
  expect((await matchImage(ui, path, "all")).status).toBe("updated");
  expect(readFileSync(path)).toEqual(await ui.png());
});

test("the screen is taken at the call, not when the comparison ends", async () => {
  const { ui, path, color } = await recorded();
  const outcome = matchImage(ui, path, "none");
  color.value = "red";
  ui.text();
  expect((await outcome).status).toBe("matched");
});

test("an image that an optimiser has packed another way still matches", async () => {
  const { ui, path, original } = await recorded();
  const { width, height, data } = decode(original);
  const rgb = data.filter((_, at) => at % 4 < 3);
  const colors = Array.from({ length: width * height }, (_, at) => rgb.subarray(at * 3, at * 3 + 3).join());
  const palette = [...new Set(colors)];
  const indexed = {
    data: Uint8Array.from(colors, (color) => palette.indexOf(color)),
    palette: palette.map((color) => color.split(",").map(Number)),
    channels: 1,
  };
  for (const form of [{ data: rgb, channels: 3 }, indexed]) {
    writeFileSync(path, encode({ width, height, ...form }));
    expect((await matchImage(ui, path, "none")).status).toBe("matched");
  }
});

test.each([
  ["empty", () => Buffer.alloc(0), "not a whole PNG"],
  ["cut short", (png) => png.subarray(0, png.length >> 1), "not a whole PNG"],
  ["damaged", (png) => Buffer.from(png).fill(7, 100, 110), "not a whole PNG"],
  ["a pointer", () => Buffer.from("version https://git-lfs.github.com/spec/v1\n"), "Git LFS pointer"],
])("a snapshot that is %s is reported and kept, even by an update", async (_, spoil, reason) => {
  const { ui, path, original } = await recorded();
  writeFileSync(path, spoil(original));
  await expect(matchImage(ui, path, "all")).rejects.toThrow(reason);
  expect(readFileSync(path)).toEqual(spoil(original));
});

test.each([[{ scale: 99 }], [{ fonts: ["absent.ttf"] }], [{ tolerance: 255 }]])(
  "%j overwrites nothing",
  async (options) => {
    const { ui, path, color, original } = await recorded();
    color.value = "red";
    await expect(matchImage(ui, path, "all", options)).rejects.toThrow(/must be|Cannot read/);
    expect(readFileSync(path)).toEqual(original);
  },
);
