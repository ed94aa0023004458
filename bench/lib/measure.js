// One run: one contender on one scene, in lock-step.

import { setTimeout as sleep } from "node:timers/promises";
import { expected } from "../scenes.js";
import { cpuClock, peakRssMb } from "./proc.js";
import { ENV } from "./roster.js";
import { Terminal } from "./terminal.js";

const WARM_UP = { frames: 30, ms: 2000 };
const COUNTED_MS = 4000;
const MIN_FRAMES = 5;
const SETTLE_MS = 200;
const IDLE_MS = 1000;
const QUIT_MS = 3000;
// No quiet period at start-up, where a contender may be waiting for the answer to a query.
const FIRST_FRAME = { quietMs: 0, timeoutMs: 15000 };
const NEXT_FRAME = { quietMs: 3, timeoutMs: 5000 };

const percentile = (values, p) => [...values].sort((a, b) => a - b)[Math.ceil(values.length * p) - 1];

export async function measure({ command, cwd, allowPalette }, scene, frames) {
  let frame = 0;
  let screen = expected(scene, frame);
  const terminal = new Terminal(`${command} ${scene}`, { cwd, env: ENV, allowPalette });
  const cpuMs = cpuClock(terminal.pid);

  async function play(count, budgetMs) {
    const latencies = [];
    const deadline = performance.now() + budgetMs;
    while (latencies.length < count && (latencies.length < MIN_FRAMES || performance.now() < deadline)) {
      screen = expected(scene, ++frame);
      const pressedAt = terminal.press("n");
      const rightAt = await terminal.shows(screen, NEXT_FRAME);
      if (rightAt < pressedAt) throw new Error("drawn before its key was sent");
      latencies.push(rightAt - pressedAt);
      cpuMs();
    }
    return latencies;
  }

  try {
    const startMs = (await terminal.shows(screen, FIRST_FRAME)) - terminal.spawnedAt;
    await sleep(SETTLE_MS);
    await terminal.stillShows(screen);
    const warmUpFrames = (await play(WARM_UP.frames, WARM_UP.ms)).length;

    const before = { cpuMs: cpuMs(), bytes: terminal.bytes };
    const latencies = await play(frames, COUNTED_MS);
    const result = {
      warmUpFrames,
      frames: latencies.length,
      cpuMs: (cpuMs() - before.cpuMs) / latencies.length,
      p50Ms: percentile(latencies, 0.5),
      p99Ms: percentile(latencies, 0.99),
      bytes: (terminal.bytes - before.bytes) / latencies.length,
      startMs,
      rssMb: peakRssMb(terminal.pid),
    };

    await sleep(SETTLE_MS);
    const beforeIdle = cpuMs();
    await sleep(IDLE_MS);
    result.idleMs = cpuMs() - beforeIdle;

    await terminal.stillShows(screen);
    await terminal.quit(QUIT_MS);
    return result;
  } catch (error) {
    return { error: `frame ${frame}: ${error.message}` };
  } finally {
    terminal.close();
  }
}
