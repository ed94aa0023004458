// CPU time and memory of a process and its descendants, from Linux's /proc.

import { existsSync, readdirSync, readFileSync } from "node:fs";

const HAS_SCHEDSTAT = existsSync("/proc/self/schedstat");
const MS_PER_TICK = 10;

// Threads and processes may end between being listed and being read.
const orElse = (fallback, attempt) => {
  try {
    return attempt();
  } catch {
    return fallback;
  }
};
const read = (path) => orElse("", () => readFileSync(`/proc/${path}`, "latin1"));
const tasks = (pid) => orElse([], () => readdirSync(`/proc/${pid}/task`)).map((tid) => `${pid}/task/${tid}`);
const children = (pid) => tasks(pid).flatMap((task) => read(`${task}/children`).match(/\d+/g) ?? []);
const family = (pid) => [pid, ...children(pid).flatMap(family)];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

const threadMs = (task) => parseInt(read(`${task}/schedstat`), 10) / 1e6;
function processMs(pid) {
  const fields = read(`${pid}/stat`).split(") ").at(-1).split(" ");
  return (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
}

/** Returns a function giving the CPU ms used so far. Call it often: it remembers threads that have ended. */
export function cpuClock(pid) {
  const seen = new Map();
  const usedMs = HAS_SCHEDSTAT ? threadMs : processMs;
  return () => {
    for (const id of HAS_SCHEDSTAT ? family(pid).flatMap(tasks) : family(pid)) {
      const ms = usedMs(id);
      if (ms > 0) seen.set(id, ms);
    }
    return sum([...seen.values()]);
  };
}

export const peakRssMb = (pid) =>
  sum(family(pid).map((id) => Number(/VmHWM:\s*(\d+)/.exec(read(`${id}/status`))?.[1] ?? 0))) / 1024;
