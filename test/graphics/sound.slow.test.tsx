import { execFileSync, spawn } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Audio, mount, signal, Video } from "triptych-ui";
import { nodeMedia } from "triptych-ui/node";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { cellsOfFrame } from "../../src/contract/common.js";
import { expectIn, openPage, PATIENT } from "../backends/webgl/page.js";
import { ssh, sshServer } from "../serve/support.js";
import { chromiumTest } from "../support/chromium.js";
import { show } from "../support/draw.js";
import { compile, eventually, TERMINAL_ENV } from "../support/program.js";
import { colorClip, ffmpeg, folder, hasFfmpeg } from "./pictures.js";

const RATE = 48_000;
/** SDL's disk driver makes this file ffplay's output device. Each run of ffplay starts it afresh. */
const DEVICE = join(folder, "device.raw");
const TO_FILE = { SDL_AUDIODRIVER: "disk", SDL_DISKAUDIOFILE: DEVICE };
/** 400 Hz for 20 seconds, 800 Hz for the next 20 and then 1,200 Hz, at half of full scale. */
const TONES = "aevalsrc='0.5*sin(2*PI*400*t*(1+floor(t/20)))':c=stereo:s=48000:d=41";
let tones;
let movie;

/** The pitch to 100 Hz and the peak to a twentieth, of samples from -1 to 1. */
function measure(samples, rate = RATE) {
  const rises = samples.filter((value, at) => value >= 0 && samples[at - 1] < 0).length;
  const peak = Math.round(Math.max(...samples) * 20) / 20;
  return { hertz: Math.round((rises * rate) / samples.length / 100) * 100, peak };
}

/** The left channel of all that has reached the device, without the silence before it. */
function played() {
  const bytes = existsSync(DEVICE) ? readFileSync(DEVICE) : Buffer.alloc(0);
  const left = Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readInt16LE(at * 4) / 32768);
  return left.slice(left.findIndex(Boolean), left.findLastIndex(Boolean) + 1);
}
const hears = (sound) => eventually(() => expect(measure(played().slice(-RATE / 10))).toEqual(sound));

const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
const toolsOf = (pid) =>
  execFileSync("ps", ["-eo", "pid=,ppid=,comm="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, parent, name]) => Number(parent) === pid && /^ff/.test(name));

function useDevice(env = TO_FILE) {
  rmSync(DEVICE, { force: true });
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

/** Runs a view on the real clock, as the process's own terminal does. */
function start(view, env) {
  useDevice(env);
  const frames = [];
  const app = mount(() => view, {
    renderer: { render: (next) => void frames.push(next) },
    size: { width: 40, height: 4 },
    services: { media: nodeMedia, isLocal: true },
  });
  onTestFinished(() => app.exit());
  return Object.assign(app, { text: () => cellsOfFrame(frames.at(-1)).lines().join("\n") });
}

describe.skipIf(!hasFfmpeg && !process.env.CI)("sound", () => {
  beforeAll(() => {
    tones = ffmpeg("tones.flac", "-f", "lavfi", "-i", TONES);
    movie = ffmpeg("movie.mkv", "-f", "lavfi", "-i", "color=red:s=16x16:r=10:d=41", "-i", tones, "-c:a", "copy");
  });

  test("the device gets a video's samples at two volumes and after a seek, and the picture keeps to them", async () => {
    const [volume, time] = [signal(1), signal(0)];
    const app = start(<Video src={movie} height={3} volume={volume} time={time} />);
    await hears({ hertz: 400, peak: 0.5 });
    volume.value = 0.3;
    await hears({ hertz: 400, peak: 0.15 });
    time.value = 25;
    await hears({ hertz: 800, peak: 0.15 });
    await eventually(() => {
      expect(time.value).toBeGreaterThan(25.3);
      expect(Math.abs(time.value - 25 - played().length / RATE)).toBeLessThan(0.15);
    });
    app.exit();
    await eventually(() => expect(toolsOf(process.pid)).toEqual([]));
  });

  test("an Audio plays to its last sample, and ends", async () => {
    const [onEnd, onLoad] = [vi.fn(), vi.fn()];
    const app = start(<Audio src={tones} time={40.5} onLoad={onLoad} onEnd={onEnd} />);
    await eventually(() => expect(onEnd).toHaveBeenCalledOnce());
    expect(onLoad).toHaveBeenCalledWith({ duration: 41 });
    expect(measure(played())).toEqual({ hertz: 1200, peak: 0.5 });
    expect(played().length / RATE).toBeGreaterThan(0.45);
    expect(app.text().trim()).toBe("");
  });

  test("a video is silent until it is unmuted, and pausing ends the player", async () => {
    const [muted, playing, time] = [signal(true), signal(true), signal(0)];
    const onSilent = vi.fn();
    start([<Video src={movie} height={1} />, <Video src={movie} height={1} {...{ muted, playing, time, onSilent }} />]);
    await eventually(() => expect(time.value).toBeGreaterThan(0.3));
    expect(existsSync(DEVICE)).toBe(false);
    muted.value = false;
    await hears({ hertz: 400, peak: 0.5 });
    playing.value = false;
    await eventually(() => expect(toolsOf(process.pid).flat()).not.toContain("ffplay"));
    expect(onSilent).not.toHaveBeenCalled();
  });

  test("with no device, or no sound in the file, it plays on and says so", async () => {
    const [time, onSilent] = [signal(0), vi.fn()];
    const app = start(
      [
        <Audio src={tones} time={time} onSilent={onSilent} />,
        <Video src={colorClip("mute.mp4")} height={1} volume={1} onSilent={onSilent} />,
        <Video src={movie} height={2} muted={false} />,
      ],
      { ...TO_FILE, SDL_DISKAUDIOFILE: join(folder, "no", "device") },
    );
    await eventually(() => expect([time.value > 0.2, onSilent.mock.calls.length]).toEqual([true, 2]));
    expect(onSilent.mock.calls.map(([error]) => error.message.split(": ")[1]).sort()).toEqual([
      "it holds no sound.",
      "there is no audio device.",
    ]);
    await eventually(() => expect(app.text()).toContain("no sound"));
  });

  test("an app sounds on its own terminal, and its tools end even if it is killed", async () => {
    useDevice();
    const program = compile(`import { Audio } from "triptych-ui"; import { run } from "triptych-ui/tty";
      await run(() => <Audio src=${JSON.stringify(tones)} />);`);
    const child = spawn(process.execPath, [program], { env: { ...TERMINAL_ENV, ...TO_FILE } });
    onTestFinished(() => child.kill("SIGKILL"));
    await hears({ hertz: 400, peak: 0.5 });
    const tools = toolsOf(child.pid).map(([pid]) => pid);
    expect(tools).toHaveLength(2);
    child.kill("SIGKILL");
    await eventually(() => expect(tools.filter(isRunning)).toEqual([]));
  });

  test("a served app keeps time, and never sounds on the server", async () => {
    useDevice();
    const time = signal(0);
    const client = ssh(await sshServer({}, () => <Audio src={tones} time={time} controls />));
    await client.shows("no sound");
    await eventually(() => expect(time.value).toBeGreaterThan(0.3));
    expect([existsSync(DEVICE), toolsOf(process.pid)]).toEqual([false, []]);
  });

  test("in a test a video says that it has no sound, for each source in turn", async () => {
    const src = signal(movie);
    const ui = await show(<Video src={src} volume={1} height={2} />);
    expect(ui.text()).toContain("no sound");
    src.value = undefined;
    expect(ui.text()).toBe("");
    src.value = movie;
    await ui.waitFor(() => ui.text().includes("no sound"));
  });

  test("the bar of an Audio seeks, pauses and sets the volume, and a bad file is an error", async () => {
    const [volume, src] = [signal(0.5), signal(tones)];
    const ui = await show(<Audio src={src} playing={false} volume={volume} controls autoFocus />, 40, 1);
    ui.press("right", "up");
    expect([ui.text(), volume.value]).toEqual([" ▶   0:05 ━━●──────────── 0:41   vol 60%", 0.6]);
    ui.click({ x: 38, y: 0 });
    ui.press("space");
    ui.advance(2500);
    expect(ui.text()).toMatch(/❚❚ +0:07 .* muted$/);
    ui.press("m");
    expect(ui.text()).toMatch(/no sound$/);
    src.value = "none.mp3";
    await ui.waitFor(() => ui.text().includes('Cannot load the sound "none.mp3"'));
  });

  chromiumTest("a page's output has the samples at two volumes and after a seek", async () => {
    const url = `data:audio/ogg;base64,${readFileSync(ffmpeg("tones.ogg", "-i", tones)).toString("base64")}`;
    // The element's output is led through an analyser on its way to the device.
    const before = `const Element = Audio; window.Audio = function () {
      const [audio, context] = [new Element(), new AudioContext({ sampleRate: ${RATE} })];
      window.analyser = new AnalyserNode(context, { fftSize: 4096 });
      context.createMediaElementSource(audio).connect(analyser).connect(context.destination);
      return audio;
    }`;
    const page = await openPage(
      `const state = (window.state = { src: ui.signal(), volume: ui.signal(1), time: ui.signal(0) });
      addEventListener("click", () => (state.src.value = "${url}"));
      window.stop = new AbortController();
      run(() => <ui.Audio {...state} onSilent={(error) => log.push(error.message)} />, { container, signal: stop.signal });`,
      { before },
    );
    const samples = "window.analyser ? (analyser.getFloatTimeDomainData(a = new Float32Array(4096)), [...a]) : [0]";
    const output = () => expect.poll(async () => measure(await page.evaluate(samples)), PATIENT);
    await page.mouse.click(5, 5);
    await output().toEqual({ hertz: 400, peak: 0.5 });
    await page.evaluate("state.volume.value = 0.3");
    await output().toEqual({ hertz: 400, peak: 0.15 });
    await page.evaluate("state.time.value = 25");
    await output().toEqual({ hertz: 800, peak: 0.15 });
    await expectIn(page, "state.time.value").toBeGreaterThan(25);
    await page.evaluate("stop.abort()");
    await output().toEqual({ hertz: 0, peak: 0 });
    expect(await page.evaluate("log")).toEqual([]);
  });
});
