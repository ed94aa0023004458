// These tests hold the reasons for our own LZW decoder. If a release of omggif fails them, that decoder can go.

import { runInNewContext } from "node:vm";
import omggif from "omggif";
import { expect, onTestFinished, test, vi } from "vitest";
import { decodeGif } from "../../src/graphics/media/gif.js";

/** A GIF of 4×4 pixels whose one frame has this packed data. */
const gifWith = (...data) =>
  Uint8Array.of(
    ...Buffer.from("GIF89a"),
    ...[4, 0, 4, 0, 0x81, 0, 0],
    ...Array(12).fill(0),
    ...[0x2c, 0, 0, 0, 0, 4, 0, 4, 0, 0],
    ...[2, data.length, ...data, 0, 0x3b],
  );
const withLibrary = (bytes) => new omggif.GifReader(bytes).decodeAndBlitFrameRGBA(0, new Uint8Array(64));

test("a code that is not yet in the table makes omggif loop for ever, and is an error here", () => {
  // The codes are clear, 0, 7, 0 and 7, which makes entry 7 its own prefix.
  const bytes = gifWith(196, 113, 5);
  expect(() => runInNewContext("decode()", { decode: () => withLibrary(bytes) }, { timeout: 200 })).toThrow(
    "timed out",
  );
  expect(() => decodeGif(bytes, 16).frame(0)).toThrow("a frame has a bad code");
});

test("a short frame makes omggif print to the console, and is an error here", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  expect(() => decodeGif(gifWith(4), 16).frame(0)).toThrow("a frame is cut short");
  expect(log).not.toHaveBeenCalled();
  withLibrary(gifWith(4));
  expect(log).toHaveBeenCalledOnce();
});
