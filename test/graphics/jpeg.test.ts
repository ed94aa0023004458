import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import jpeg from "jpeg-js";
import { expect, test } from "vitest";
import { decodeImage } from "../../src/graphics/media/decode.js";
import { checkedHeader } from "../../src/graphics/media/header.js";
import { JpegStream } from "../../src/graphics/media/jpeg/stream.js";
import { addRows, shrinker, turned } from "../../src/graphics/media/shrink.js";
import { sizeAtLevel } from "../../src/graphics/media/sizes.js";
import { bounded, resample } from "../../src/paint/resample.js";

const cjpegTest = test.skipIf(spawnSync("cjpeg", ["-version"]).status !== 0 && !process.env.CI);

const noisy = (x, y) => [(x * y * 2654435761) % 251, x * 3, (x + y) % 16 < 8 ? 255 : 0];

function cjpeg(width, height, args, colorAt = noisy) {
  const samples = Array.from({ length: width * height }, (_, at) => colorAt(at % width, Math.floor(at / width)));
  const input = Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), Buffer.from(samples.flat())]);
  return execFileSync("cjpeg", args.split(" "), { input, stdio: "pipe" });
}

/** With no other decoder to fall back on. */
function streamed(bytes) {
  const header = checkedHeader(bytes, 1e6);
  const sink = shrinker(header, header);
  new JpegStream(bytes, header, sink).decode();
  return sink.finish();
}

const same = (a, b) => Buffer.from(a.data).equals(Buffer.from(b.data));

cjpegTest.each([
  "-sample 1x1",
  "-sample 2x2 -quality 100",
  "-sample 2x1 -optimize",
  "-sample 1x2 -quality 5",
  "-sample 4x1",
  "-sample 3x2",
  "-grayscale",
  "-grayscale -sample 2x2",
  "-restart 3B",
  "-progressive",
  "-progressive -sample 1x1 -quality 100",
  "-progressive -grayscale -quality 20",
  "-progressive -restart 1",
])("%s gives the very pixels that jpeg-js does, with or without its end marker", (args) => {
  for (const [width, height] of [
    [1, 1],
    [67, 45],
    [48, 32],
  ]) {
    const bytes = cjpeg(width, height, args);
    const expected = jpeg.decode(bytes);
    for (const cut of [0, 1, 2]) expect(same(streamed(bytes.subarray(0, bytes.length - cut)), expected)).toBe(true);
  }
});

cjpegTest.each(["-sample 2x2", "-progressive"])("%s that lacks some of its picture is an error", async (args) => {
  const bytes = cjpeg(64, 64, args);
  await expect(decodeImage(bytes.subarray(0, -40), 1e6)).rejects.toThrow("the JPEG cannot be decoded: it is cut short");
});

cjpegTest("a JPEG stored as RGB has its true colours, by Adobe's marker or by its components' names", async () => {
  const marked = cjpeg(8, 8, "-rgb -quality 100", () => [200, 30, 90]);
  const unmarked = Buffer.concat([marked.subarray(0, 2), marked.subarray(18)]);
  expect([marked.includes("Adobe"), unmarked.includes("Adobe")]).toEqual([true, false]);
  for (const bytes of [marked, unmarked, cjpeg(8, 8, "-rgb -progressive -quality 100", () => [200, 30, 90])])
    expect([...(await decodeImage(bytes, 64)).frame(0).data.subarray(0, 4)]).toEqual([200, 30, 90, 255]);
});

cjpegTest("a file of endless scans is refused", async () => {
  const bytes = cjpeg(8, 8, "-progressive");
  const lastScan = bytes.subarray(bytes.lastIndexOf("ffda", undefined, "hex"), -2);
  const padded = Buffer.concat([lastScan, Buffer.alloc(16)]);
  const endless = Buffer.concat([bytes.subarray(0, -2), ...Array(600).fill(padded)]);
  await expect(decodeImage(endless, 64)).rejects.toThrow("more than 500 scans");
});

test("rows that are shrunk as they come give what the painter makes of the upright picture", () => {
  const side = fc.integer({ min: 2, max: 24 });
  const property = fc.property(side, side, side, side, fc.integer({ min: 1, max: 8 }), (a, b, c, d, orientation) => {
    const data = Uint8Array.from({ length: a * b * 4 }, (_, at) => (at * at * 31 + a) % 256);
    const stored = { width: a, height: b, data };
    const upright = addRows(shrinker(stored, turned(stored, orientation), orientation), stored);
    const place = { x: 0, y: 0, width: Math.min(c, upright.width), height: Math.min(d, upright.height) };
    expect(same(addRows(shrinker(stored, place, orientation), stored), resample(upright, place, place))).toBe(true);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

test.each([
  [2400, 1801],
  [9001, 3],
  [100, 100],
])("the largest copy of %d×%d pixels is the one that the painter would make", (width, height) => {
  const image = { width, height, data: new Uint8Array(width * height * 4) };
  const copy = bounded(image);
  expect(sizeAtLevel(image, 0)).toEqual({ width: copy.width, height: copy.height });
});
