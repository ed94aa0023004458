import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode } from "fast-png";
import omggif from "omggif";
import { afterAll, onTestFinished } from "vitest";

export const folder = mkdtempSync(join(tmpdir(), "triptych-media-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export function bitmap(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { width, height, data };
}

export const png = (width, height, colorAt) => encode(bitmap(width, height, colorAt));

/** Its palette is red, green, blue and white. A frame is its palette indexes, with omggif's options and its place. */
export function gif(width, height, frames, options = {}) {
  const bytes = new Uint8Array(1024 + width * height * frames.length * 2);
  const writer = new omggif.GifWriter(bytes, width, height, {
    palette: [0xff0000, 0x00ff00, 0x0000ff, 0xffffff],
    ...options,
  });
  for (const { pixels, box = [0, 0, width, height], ...rest } of frames) writer.addFrame(...box, pixels, rest);
  return bytes.slice(0, writer.end());
}

export function ffmpeg(name, ...args) {
  const path = join(folder, name);
  execFileSync("ffmpeg", ["-v", "error", "-y", ...args, `file:${path}`]);
  return path;
}

export const hasFfmpeg = (() => {
  try {
    return Boolean(execFileSync("ffmpeg", ["-version"]));
  } catch {
    return false;
  }
})();

/** Three seconds: one red, one green and one blue. */
export function colorClip(name, ...args) {
  const parts = ["red", "lime", "blue"].map((color) => `color=${color}:s=64x32:r=10:d=1[${color}];`).join("");
  return ffmpeg(name, "-filter_complex", `${parts}[red][lime][blue]concat=n=3`, "-pix_fmt", "yuv420p", ...args);
}

/** A loopback server that ends with the test. */
export async function serve(respond) {
  const server = createServer(respond);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
