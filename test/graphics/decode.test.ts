import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import fc from "fast-check";
import { encode } from "fast-png";
import { Unzlib } from "fflate";
import jpeg from "jpeg-js";
import { expect, test, vi } from "vitest";
import { crc32 } from "../../src/graphics/media/crc32.js";
import { decodeImage } from "../../src/graphics/media/decode.js";
import { bitmap, ffmpeg, gif, hasFfmpeg, png } from "./pictures.js";

const decode = (bytes) => decodeImage(bytes, 1e6);
const pixels = ({ data }) => Buffer.from(data).toString("hex").match(/.{8}/g).join(" ");

/** What Skia makes of a file. */
async function judged(bytes) {
  const image = await loadImage(Buffer.from(bytes));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

async function expectLikeJudge(bytes, tolerance) {
  const [ours, theirs] = [(await decode(bytes)).frame(0), await judged(bytes)];
  expect([ours.width, ours.height]).toEqual([theirs.width, theirs.height]);
  const error = ours.data.reduce((sum, value, at) => sum + Math.abs(value - theirs.data[at]), 0);
  expect(error / ours.data.length).toBeLessThanOrEqual(tolerance);
}

test
  .skipIf(!hasFfmpeg)
  .each([
    ...["rgb24", "rgba", "rgb48be", "rgba64be", "pal8", "gray", "ya8", "gray16be", "monob"].map((format) => [
      "png",
      format,
      [],
    ]),
    ["png", "rgb24", ["-flags", "+ildct"]],
    ["gif", "rgb8", []],
    ["jpg", "yuvj444p", []],
  ])("a %s in %s %j decodes as it does in Skia", async (extension, format, more) => {
  const path = ffmpeg(
    `${format}.${extension}`,
    "-f",
    "lavfi",
    "-i",
    "testsrc2=s=150x90",
    "-frames:v",
    "1",
    "-pix_fmt",
    format,
    ...more,
  );
  await expectLikeJudge(readFileSync(path), extension === "jpg" ? 2 : 0.5);
});

test("a PNG's palette may be packed, and have clear entries", async () => {
  const palette = [
    [255, 0, 0, 0],
    [0, 0, 255, 255],
  ];
  const bytes = encode({
    width: 3,
    height: 2,
    depth: 2,
    channels: 1,
    palette,
    data: Uint8Array.of(0b00010100, 0b01000000),
  });
  expect(pixels((await decode(bytes)).frame(0))).toBe("ff000000 0000ffff 0000ffff 0000ffff ff000000 ff000000");
});

const words = (...numbers) =>
  Buffer.from(numbers.map((number) => number.toString(16).padStart(8, "0")).join(""), "hex");

/** A PNG file of a header and some other chunks, each a name and its bytes. */
function pngOf({ width, height, depth = 8, type = 0, interlace = 0 }, ...chunks) {
  const header = Buffer.concat([words(width, height), Buffer.of(depth, type, 0, 0, interlace)]);
  const parts = [["IHDR", header], ...chunks, ["IEND", Buffer.alloc(0)]].flatMap(([name, data]) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return [words(data.length), body, words(crc32(body))];
  });
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...parts]);
}

/** Which pass of an interlaced PNG each pixel of an 8×8 tile is in. */
const TILE = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

test.each([
  ...[1, 2, 4, 8, 16].map((depth) => [0, depth, 1]),
  ...[1, 2, 4, 8].map((depth) => [3, depth, 1]),
  ...[8, 16].flatMap((depth) => [
    [2, depth, 3],
    [4, depth, 2],
    [6, depth, 4],
  ]),
])(
  "a PNG of type %d and %d bits decodes as in Skia, with any filters and interlacing",
  async (type, depth, channels) => {
    const side = fc.integer({ min: 1, max: 19 });
    const property = fc.asyncProperty(side, side, fc.nat(1), fc.nat(1e6), async (width, height, interlace, seed) => {
      let state = seed + 1;
      const random = (below) => {
        state = (state * 16807) % 2147483647;
        return state % below;
      };
      const noise = (length) => Array.from({ length }, () => random(256));
      const rows = [...(interlace ? "1234567" : "0")].flatMap((pass) =>
        Array.from({ length: height }, (_, y) => {
          const count = Array.from({ length: width }).filter(
            (_, x) => !interlace || TILE[y % 8][x % 8] === pass,
          ).length;
          return count > 0 ? [random(5), ...noise(Math.ceil((count * channels * depth) / 8))] : [];
        }).flat(),
      );
      const palette = type === 3 ? [["PLTE", Buffer.from(noise(3 << depth))]] : [];
      const packed = deflateSync(Buffer.from(rows));
      const cut = random(packed.length);
      const pixels = [packed.subarray(0, cut), packed.subarray(cut)].map((part) => ["IDAT", part]);
      const bytes = pngOf({ width, height, depth, type, interlace }, ...palette, ...pixels);
      const [ours, theirs] = [(await decode(bytes)).frame(0).data, (await judged(bytes)).data];
      // Skia keeps colours multiplied by alpha, and cuts 16 bits where we round them.
      const weight = (at) => (at % 4 === 3 ? 1 : ours[at | 3] / 255);
      expect(Math.max(...[...ours].map((value, at) => Math.abs(value - theirs[at]) * weight(at)))).toBeLessThan(2.5);
    });
    await fc.assert(property, { seed: 4, numRuns: 25 });
  },
);

test.each([
  [{ type: 0, depth: 4 }, "0003", "3f", "33333300 ffffffff"],
  [{ type: 2, depth: 8 }, "000100020003", "010203010204", "01020300 010204ff"],
])("a PNG of %j may name one clear colour", async (form, key, row, expected) => {
  const chunks = [
    ["tRNS", Buffer.from(key, "hex")],
    ["IDAT", deflateSync(Buffer.from(`00${row}`, "hex"))],
  ];
  expect(pixels((await decode(pngOf({ width: 2, height: 1, ...form }, ...chunks))).frame(0))).toBe(expected);
});

test("a PNG is unpacked only as far as its size needs, whatever its pixels and its profile hold", async () => {
  const packed = deflateSync(Buffer.alloc(100e6));
  const profile = Buffer.concat([Buffer.from("name\0\0"), packed]);
  const push = vi.spyOn(Unzlib.prototype, "push");
  const picture = await decode(pngOf({ width: 1, height: 1 }, ["iCCP", profile], ["IDAT", packed]));
  expect(pixels(picture.frame(0))).toBe("000000ff");
  expect(push.mock.calls.map(([bytes]) => bytes.length)).toEqual([16 * 1024]);
  expect(packed.length).toBeGreaterThan(5 * 16 * 1024);
});

test("what follows the end of a PNG's packed pixels is not read through", async () => {
  const packed = Buffer.concat([deflateSync(Buffer.of(0, 0)), Buffer.alloc(1e6)]);
  const push = vi.spyOn(Unzlib.prototype, "push").mockClear();
  await expect(decode(pngOf({ width: 1, height: 2 }, ["IDAT", packed]))).rejects.toThrow("its pixels are cut short");
  expect(push.mock.calls.length).toBeLessThanOrEqual(10);
});

test.each([0, 6])("a PNG of many slices, packed at level %d, comes out whole", async (level) => {
  const image = bitmap(300, 200, (x, y) => [(x * y * 2654435761) % 251, x, y]);
  const { data } = (await decode(encode(image, { zlib: { level } }))).frame(0);
  expect(Buffer.from(data).equals(image.data)).toBe(true);
});

test.each([
  ["its pixels are cut short", { height: 2 }, [0, 0]],
  ["a row has a bad filter", {}, [5, 0]],
  ["a pixel is not in its palette", { type: 3 }, [0, 0]],
  ["its header names a form that PNG does not have", { type: 2, depth: 4 }, [0, 0]],
])("a PNG is refused where %s", async (message, form, rows) => {
  const bytes = pngOf({ width: 1, height: 1, ...form }, ["IDAT", deflateSync(Buffer.from(rows))]);
  await expect(decode(bytes)).rejects.toThrow(`the PNG cannot be decoded: ${message}`);
  bytes[42] ^= 1;
  await expect(decode(bytes)).rejects.toThrow("its IDAT chunk is damaged");
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])("a JPEG with Exif orientation %d is turned upright", async (orientation) => {
  const exifBuffer = Buffer.from(
    `4d4d002a000000080001011200030000000100 0${orientation}000000000000`.replace(" ", ""),
    "hex",
  );
  await expectLikeJudge(jpeg.encode({ ...bitmap(32, 16, (x, y) => [x * 8, y * 16, 0]), exifBuffer }, 95).data, 3);
});

test("a GIF's frames are laid over each other as their disposal says, in any order", async () => {
  const picture = await decode(
    gif(2, 1, [
      { pixels: [0, 0], disposal: 1 },
      { pixels: [1], box: [0, 0, 1, 1], disposal: 3 },
      { pixels: [2], box: [1, 0, 1, 1], disposal: 2 },
      { pixels: [3, 3], transparent: 3 },
    ]),
  );
  expect([3, 0, 1, 2].map((index) => pixels(picture.frame(index)))).toEqual([
    "ff0000ff 00000000",
    "ff0000ff ff0000ff",
    "00ff00ff ff0000ff",
    "ff0000ff 0000ffff",
  ]);
});

test("a GIF that is interlaced, and long enough to fill its table of codes", async () => {
  const noise = fc.sample(fc.nat(3), { seed: 9, numRuns: 200 * 201 });
  const bytes = gif(200, 201, [{ pixels: noise }]);
  await expectLikeJudge(bytes, 0);
  bytes[bytes.indexOf(0x2c) + 9] |= 0x40;
  await expectLikeJudge(bytes, 0);
});

const SAMPLES = {
  png: () => png(8, 8, (x, y) => [x * 30, y * 30, 0]),
  jpeg: () => Uint8Array.from(jpeg.encode(bitmap(16, 16, (x, y) => [x * 15, y * 15, 0])).data),
  gif: () => gif(8, 8, [{ pixels: Array.from({ length: 64 }, (_, at) => (at * at) % 4) }]),
};

test("a size past the limit is refused from the header, though nothing after it fits", async () => {
  const [a, b, c] = [SAMPLES.png(), SAMPLES.jpeg(), SAMPLES.gif()].map((bytes) => Buffer.from(bytes));
  for (const at of [16, 20]) a.writeUInt32BE(60_000, at);
  for (const at of [5, 7]) b.writeUInt16BE(60_000, b.indexOf("ffc0", 0, "hex") + at);
  for (const at of [6, 8]) c.writeUInt16LE(60_000, at);
  for (const bytes of [a, b, c])
    await expect(decode(bytes)).rejects.toThrow("it is 60000×60000, and the limit is 1000000 pixels");
});

test.each([
  ["", "it is empty"],
  ["RIFF\0\0\0\0WEBPVP8 ", "it is WebP, not PNG, JPEG or GIF"],
  ["<!DOCTYPE html><p>Sign in", "it is a web page"],
  ["\x89PNG\r\n\x1a\n\0\0", "it is cut short"],
])("%j is refused with its cause", async (text, message) => {
  await expect(decode(Buffer.from(text, "latin1"))).rejects.toThrow(message);
});

test.each(Object.keys(SAMPLES))(
  "a damaged %s gives a whole picture or an error, and prints nothing",
  async (format) => {
    const log = vi.spyOn(console, "log");
    const sample = SAMPLES[format]();
    const { length } = sample;
    const damage = fc.array(fc.tuple(fc.nat(length - 1), fc.nat(255)), { maxLength: 3 });
    const property = fc.asyncProperty(damage, fc.option(fc.nat(length)), async (changes, end) => {
      const bytes = sample.slice(0, end ?? length);
      for (const [at, value] of changes) bytes[at] = value;
      const result = await decodeImage(bytes, 1000)
        .then((picture) => picture.frame(0))
        .catch((error) => error);
      expect(result instanceof Error || result.data.length === result.width * result.height * 4).toBe(true);
    });
    await fc.assert(property, { seed: 9, numRuns: 200 });
    expect(log).not.toHaveBeenCalled();
  },
);
