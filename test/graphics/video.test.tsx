import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { computed, signal, Video } from "triptych-ui";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { show } from "../support/draw.js";
import { compile, TERMINAL_ENV } from "../support/program.js";
import { bitmap, colorClip, folder, hasFfmpeg, serve } from "./pictures.js";

/** The red of each frame is its time in tenths of a second. */
const frameAt = ({ time }) => bitmap(1, 1, () => [Math.round(time * 10), 0, 0]);
const counter = (frame = frameAt) => ({ width: 64, height: 32, duration: 10, frameRate: 10, frame });
const tenths = (ui) => Number.parseInt(ui.cell(0, 0).color.slice(1, 3), 16);
const video = (props) => show(<Video height="100%" fit="fill" {...props} />, 30, 4);

test("it plays, pauses and seeks through its signals, and holds no timer while paused", async () => {
  const [playing, time] = [signal(true), signal(0)];
  const ui = await video({ src: counter(), playing, time });
  ui.advance(1500);
  expect([tenths(ui), time.value]).toEqual([15, expect.closeTo(1.5)]);
  playing.value = false;
  ui.advance(3000);
  expect([tenths(ui), ui.clock.pending]).toEqual([15, 0]);
  time.value = 7;
  expect(tenths(ui)).toBe(70);
  playing.value = true;
  ui.advance(200);
  expect(tenths(ui)).toBe(72);
});

test("at its end it stops and says so, or loops", async () => {
  const [playing, onEnd] = [signal(true), vi.fn()];
  const once = await video({ src: counter(), playing, onEnd });
  once.advance(12_000);
  expect([tenths(once), playing.value, onEnd.mock.calls.length]).toEqual([99, false, 1]);
  playing.value = true;
  expect(tenths(once)).toBe(0);

  const looping = await video({ src: counter(), loop: true, onEnd });
  looping.advance(12_000);
  expect([tenths(looping), onEnd.mock.calls.length]).toEqual([20, 1]);
});

test("a source that is behind has frames dropped, and time does not wait", async () => {
  const asked = [];
  let answer;
  const slow = (request) => {
    asked.push(Math.round(request.time * 10));
    return request.time === 0 ? frameAt(request) : new Promise((resolve) => (answer = () => resolve(frameAt(request))));
  };
  const ui = await video({ src: counter(slow) });
  ui.advance(2000);
  answer();
  await ui.waitFor(() => expect(tenths(ui)).toBe(1));
  expect(asked).toEqual([0, 1, 20]);
});

test("its controls take keys and the pointer", async () => {
  const ui = await video({ src: counter(), controls: true, autoFocus: true, playing: false });
  ui.press("right");
  expect(ui.text().split("\n")[3]).toBe(" ▶   0:05 ━━━━━━━●─────── 0:10");
  ui.click({ x: 10, y: 3 });
  expect(tenths(ui)).toBe(0);
  ui.press("space");
  ui.advance(1000);
  ui.click({ x: 5, y: 1 });
  ui.advance(1000);
  expect(tenths(ui)).toBe(10);
});

describe.skipIf(!hasFfmpeg)("with ffmpeg", () => {
  const hue = (ui) => ["red", "green", "blue"][[1, 3, 5].findIndex((at) => ui.cell(0, 0).color[at] >= "e")];
  const decoders = () =>
    execFileSync("ps", ["-A", "-o", "ppid=,comm="], { encoding: "utf8" }).match(
      new RegExp(`\\b${process.pid} .*ffmpeg`, "g"),
    );

  test("a file plays, seeks back, and its decoder ends with the view", async () => {
    const [time, onLoad] = [signal(0), vi.fn()];
    const ui = await video({ src: colorClip("-a b:c.mp4"), time, onLoad });
    expect(onLoad).toHaveBeenCalledWith({ width: 64, height: 32, duration: 3 });
    const seen = [hue(ui)];
    for (const step of [
      () => ui.advance(1200),
      () => ui.advance(1700),
      () => (time.value = 1),
      () => (time.value = 0.9),
    ]) {
      step();
      await ui.idle();
      seen.push(hue(ui));
    }
    expect(seen).toEqual(["red", "green", "blue", "green", "red"]);
    expect(decoders()).toHaveLength(1);
    ui.dispose();
    await vi.waitFor(() => expect(decoders()).toBeNull(), 30_000);
  });

  test("into a pipe, a paused video prints its frame and the app ends", () => {
    const program = compile(`import { Video } from "triptych-ui"; import { run } from "triptych-ui/tty";
      await run(() => <Video src={${JSON.stringify(colorClip("piped.mp4"))}} playing={false} />);`);
    expect(
      execFileSync(process.execPath, [program], { encoding: "utf8", env: TERMINAL_ENV, timeout: 100_000 }),
    ).toMatch(/[▀░▒▓]{8}/);
  });

  test("a URL plays", async () => {
    const bytes = readFileSync(colorClip("clip.webm"));
    const ui = await video({ src: await serve((_, response) => response.end(bytes)) });
    expect(hue(ui)).toBe("red");
    ui.dispose();
  });

  test("what cannot be played shows its alt text, and the error names the cause", async () => {
    const cause = async (src) => {
      const onError = vi.fn();
      expect((await video({ src, alt: "A film", onError })).text()).toContain("A film");
      return onError.mock.calls[0][0].message;
    };
    const junk = join(folder, "junk.mp4");
    writeFileSync(junk, "not a video");
    expect(await cause(junk)).toContain("Invalid data");
    expect(await cause(join(folder, "none.mp4"))).toContain("there is no such file");
    vi.stubEnv("PATH", folder);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await cause(junk)).toContain("ffprobe is not on the PATH. Install ffmpeg");
  });
});

test.each([
  ["a function", (get) => get],
  ["a computed signal", computed],
])("%s steers playing and time, and the video still ends once", async (_, wrap) => {
  const [shown, chapter, onEnd] = [signal(false), signal(2), vi.fn()];
  const ui = await video({ src: counter(), playing: wrap(() => shown.value), time: wrap(() => chapter.value), onEnd });
  ui.advance(1000);
  expect(tenths(ui)).toBe(20);
  shown.value = true;
  ui.advance(1000);
  expect(tenths(ui)).toBe(30);
  chapter.value = 8;
  ui.advance(500);
  expect(tenths(ui)).toBe(85);
  ui.advance(5000);
  expect([tenths(ui), onEnd.mock.calls.length]).toEqual([99, 1]);
});
